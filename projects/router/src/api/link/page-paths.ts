import { computed, inject, Injectable, untracked, type Injector, type Signal } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import type { RdtRouteLike } from 'rdt-router/core';
import { placesAround } from '../../state/arrival';
import { MatchReader } from '../../state/match-reader';
import { RouterState } from '../../state/router-state';
import { modelOf, type RouteModel } from '../../support/core';

type Paths = Map<RouteModel, Signal<string | null | undefined>>;

/** Tells relative links the path that a route has on their own page. The links of a page share it. */
@Injectable({ providedIn: 'root' })
export class PagePaths {
  readonly #state = inject(RouterState);
  readonly #reader = inject(MatchReader);
  readonly #paths = new WeakMap<object, Paths>();

  /** `null` until the first page shows, and `undefined` if the route is not there. Reactive. */
  of(route: RdtRouteLike, link: Injector): string | null | undefined {
    const model = modelOf(route);
    const page = untracked(() => this.#state.pageOf(link.get(ActivatedRoute, null)));
    const paths: Paths = this.#paths.get(page) ?? new Map();
    const path =
      paths.get(model) ??
      computed(() =>
        this.#state.snapshot().url ? this.#reader.pathIn(model, placesAround(page())) : null,
      );
    this.#paths.set(page, paths.set(model, path));
    return path();
  }
}
