import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injectable,
} from '@angular/core';
import { Router } from '@angular/router';
import type { Destination } from '../../state/destinations';
import { LiveAnswers } from '../../state/live-answers';
import { pathUpTo } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { ROUTE_TABLE } from '../../state/route-table';
import type { LazyRoute } from '../../support/angular-fields';
import { expectedPlace } from '../choice/expected-place';
import { Batch } from './batch';
import { loadersIn, type PreloadedWay } from './loader';
import { PageData } from './page-data';
import type { Run, Site } from './run';

/** Enough for a pointer that rests on each row of a list. */
const MAX_RUNS = 30;

interface Preload {
  readonly run: Run;
  readonly expires: number;
  /** `RdtHistory.refresh()` starts a new round. */
  readonly round: number;
}

/** Starts loaders for a link that the user is about to follow, and keeps their runs for the click. */
@Injectable({ providedIn: 'root' })
export class Preloads {
  readonly #router = inject(Router);
  readonly #injector = inject(EnvironmentInjector);
  readonly #index = inject(ROUTE_TABLE);
  readonly #config = inject(RouteConfig);
  readonly #data = inject(PageData);
  readonly #answers = inject(LiveAnswers);
  /** The oldest first. */
  #preloads: Preload[] = [];
  /** The runs of the last navigation. */
  #handedOver: readonly Run[] = [];

  constructor() {
    inject(DestroyRef).onDestroy(() => this.clear());
  }

  start(way: PreloadedWay, to: Destination): void {
    const sites = this.#sitesOn(way, to);
    const slots = this.#data.slotsIn(this.#router.routerState.snapshot.root);
    const earlier = [...[...slots.values()].map((slot) => slot.run()), ...this.fresh()];
    if (this.#router.currentNavigation()) earlier.push(...this.#handedOver);
    const round = this.#answers.round();
    for (const { loader } of sites) {
      if (loader.freshFor === undefined) continue;
      const expires = Date.now() + loader.freshFor;
      // What a loader takes by `load`, now or later, is kept for the click too.
      const batch = new Batch(sites, to.tree().queryParams, earlier, (run) => {
        earlier.push(run);
        this.#keepOnly([...this.#preloads, { run, expires, round }].slice(-MAX_RUNS));
      });
      if (!batch.reusable(loader)) batch.runOf(loader);
    }
  }

  /** The runs that a navigation may use. */
  fresh(): Run[] {
    const isFresh = ({ run, expires, round }: Preload): boolean =>
      run.state !== 'failed' && Date.now() <= expires && round === this.#answers.round();
    this.#keepOnly(this.#preloads.filter(isFresh));
    return this.#preloads.map(({ run }) => run);
  }

  /** Hands runs over to a navigation. Each is used once, so the next visit loads anew. */
  forget(runs: readonly Run[]): void {
    this.#handedOver = runs;
    this.#preloads = this.#preloads.filter(({ run }) => !runs.includes(run));
  }

  clear(): void {
    // A navigation that is still in its guards has already been handed these.
    for (const { run } of this.#preloads) run.discard();
    this.#preloads = [];
  }

  #keepOnly(kept: Preload[]): void {
    for (const preload of this.#preloads) if (!kept.includes(preload)) preload.run.abort();
    this.#preloads = kept;
  }

  /** Creates the routes' injectors where Angular would, and leaves them for it to find. */
  #sitesOn({ routes, keep }: PreloadedWay, to: Destination): Site[] {
    const sites: Site[] = [];
    const linked = expectedPlace(to.tree(), this.#index, this.#config);
    let injector = this.#injector;
    const isPreloaded = (route: LazyRoute): boolean =>
      loadersIn(route).some(([, loader]) => loader.freshFor !== undefined);
    const last = routes.map(isPreloaded).lastIndexOf(true);
    for (const route of routes.slice(0, last + 1) as LazyRoute[]) {
      if (route.providers && !route._injector) {
        route._injector = createEnvironmentInjector(route.providers, injector);
        keep(route);
      }
      injector = route._injector ?? injector;
      const own = loadersIn(route)
        .map(([, loader]) => loader)
        .filter(({ model }) => to.model.layout.chain.includes(model));
      const reach = [...sites.map((site) => site.loader), ...own];
      for (const loader of own) {
        sites.push({ loader, path: pathUpTo(loader.model, to.path), injector, reach, linked });
      }
      injector = route._loadedInjector ?? injector;
    }
    return sites;
  }
}
