import { inject, Injectable, InjectionToken } from '@angular/core';
import {
  DefaultUrlSerializer,
  Router,
  type Navigation,
  type RedirectCommand,
  type UrlTree,
} from '@angular/router';
import { isPage } from '../../state/binding';
import type { RouteModel } from '../../support/core';
import { pathUpTo } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { Redirects } from '../redirects';

/** Gives the place to send a refused navigation to, unless the refused route lies on the way. */
export const DENIED_REDIRECT = new InjectionToken<
  (refused: RouteModel, url: string) => UrlTree | undefined
>('');

/** Decides what becomes of a navigation that a permission has refused. */
@Injectable({ providedIn: 'root' })
export class Refusals {
  readonly #router = inject(Router);
  readonly #config = inject(RouteConfig);
  readonly #redirects = inject(Redirects);
  readonly #deniedRedirect = inject(DENIED_REDIRECT, { optional: true });
  /** The pages above the routes that were refused along one trail of redirects, nearest first. */
  readonly #pagesAbove = new WeakMap<string[], string[]>();

  handle(navigation: Navigation, refused: RouteModel, path: string): RedirectCommand | false {
    const { trail } = this.#redirects;
    const pages = refused.layout.chain
      .slice(0, -1)
      .filter((model) => isPage(this.#config.routeOf(model)))
      .reverse();
    const above = [
      ...(this.#pagesAbove.get(trail) ?? []),
      ...pages.map((page) => pathUpTo(page, path)),
    ];
    this.#pagesAbove.set(trail, above);

    // With no page on screen, or the refused one itself, the user cannot simply stay.
    const stranded = !navigation.previousNavigation || trail[0] === this.#router.url;
    const targets = [
      this.#deniedRedirect?.(refused, trail.at(-1)!),
      ...(stranded ? [...above, ''] : []).map((url) => new DefaultUrlSerializer().parse(url)),
    ];
    const target = targets.find((tree) => tree && !this.#redirects.visited(tree));
    return target ? this.#redirects.to(target) : this.#redirects.cancel();
  }
}
