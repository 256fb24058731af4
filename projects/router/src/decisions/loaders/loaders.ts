import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationEnd,
  RedirectCommand,
  ResolveStart,
  Router,
  type ActivatedRouteSnapshot,
  type Route,
  type RouterStateSnapshot,
} from '@angular/router';
import { RdtError } from 'rdt-router/core';
import { allRoutes } from '../../state/paths';
import { NotFoundPages } from '../not-found/not-found-pages';
import { isRedirect, Redirects } from '../redirects';
import { isEnd, onRouterEvent } from '../../support/router-events';
import { Batch } from './batch';
import { loadersIn, type Loader } from './loader';
import { PageData, type Slot } from './page-data';
import { Preloads } from './preloads';
import type { Run } from './run';

/** The loaders of the navigation under way. */
interface Loading {
  readonly root: ActivatedRouteSnapshot;
  readonly batch: Batch;
  readonly loaders: readonly Loader[];
  /** The slots on screen whose routes stay, by the run that each had when the navigation began. */
  readonly staying: ReadonlyMap<Run, Slot>;
  started: boolean;
}

/**
 * Runs the loaders of each navigation. Angular calls resolvers level by level, so this starts them
 * all when the guards have passed, and each resolver only waits for its result.
 */
@Injectable({ providedIn: 'root' })
export class Loaders {
  readonly #router = inject(Router);
  readonly #data = inject(PageData);
  readonly #preloads = inject(Preloads);
  readonly #redirects = inject(Redirects);
  readonly #notFound = inject(NotFoundPages);

  #loading: Loading | undefined;
  /** What the last navigation had loaded when it ended early, should it start over. */
  #abandoned: Run[] = [];
  #onScreen: Slot[] = [];
  #stopForcing: (() => void) | undefined;

  constructor() {
    onRouterEvent((event) => {
      this.#stopForcing?.();
      this.#stopForcing = undefined;
      if (event instanceof GuardsCheckStart) this.#forceStaleRoutes(event.state);
      else if (event instanceof ResolveStart) this.#start(event.state.root);
      // Resolvers may not follow, and the data that stays belongs to the new state too.
      else if (event instanceof GuardsCheckEnd) this.#assign(this.#plan(event.state.root));
      else if (event instanceof NavigationEnd) this.#arrive();
      else if (isEnd(event)) this.#abandon();
    });
    inject(DestroyRef).onDestroy(() => this.#abandon());
  }

  /** What a loader's resolver gives Angular. */
  async resolve(loader: Loader, route: ActivatedRouteSnapshot): Promise<unknown> {
    const { batch, loaders } = this.#start(route.root);
    if (!loaders.includes(loader)) throw new RdtError('LOADER_NOT_BOUND', loader.model.label);
    try {
      return await batch.runOf(loader).result;
    } catch (error) {
      // The navigation is over, and Angular no longer listens.
      if (this.#loading?.batch !== batch) return undefined;
      const answer = this.redirectFor(error) ?? this.#notFound.recoverAt(error, route);
      if (answer === undefined) throw error;
      return answer;
    }
  }

  /** The runs of the navigation under way. */
  runsUnderWay(): Run[] {
    return this.#loading?.batch.runs ?? [];
  }

  /** The command for a loader that has given a redirect in place of data. */
  redirectFor(outcome: unknown): RedirectCommand | false | undefined {
    if (!isRedirect(outcome)) return outcome instanceof RedirectCommand ? outcome : undefined;
    return this.#redirects.follow(outcome);
  }

  #plan(root: ActivatedRouteSnapshot): Loading {
    if (this.#loading?.root === root) return this.#loading;
    const before = this.#router.routerState.snapshot.root;
    const configsOf = (state: ActivatedRouteSnapshot): (Route | null)[] =>
      allRoutes(state).map(({ routeConfig }) => routeConfig);
    const staying = new Map<Run, Slot>();
    for (const config of configsOf(root).filter((each) => configsOf(before).includes(each))) {
      for (const [, loader] of loadersIn(config)) {
        const slot = this.#data.slotsIn(before).get(loader);
        if (slot) staying.set(slot.run(), slot);
      }
    }

    const navigation = this.#router.currentNavigation()!;
    const earlier = [
      ...(this.#asksForEverything(root) ? [] : staying.keys()),
      ...(this.#redirects.ruledOutFor(navigation) ? this.#abandoned : []),
      ...this.#preloads.fresh(),
    ];
    const sites = this.#data.sitesIn(root);
    const batch = new Batch(sites, root.queryParams, earlier);
    const loaders = sites.map((site) => site.loader);
    return (this.#loading = { root, batch, loaders, staying, started: false });
  }

  /** Angular's own way to load a page anew: the same URL again, on a route that always resolves. */
  #asksForEverything(root: ActivatedRouteSnapshot): boolean {
    const { finalUrl } = this.#router.currentNavigation()!;
    return (
      this.#router.serializeUrl(finalUrl!) === this.#router.url &&
      allRoutes(root).some(({ routeConfig }) => routeConfig?.runGuardsAndResolvers === 'always')
    );
  }

  /**
   * Angular would not resolve a route again for a change of the query. Right after this event, it
   * reads `runGuardsAndResolvers` from this app's copy of each route.
   */
  #forceStaleRoutes({ root }: RouterStateSnapshot): void {
    const { batch, staying } = this.#plan(root);
    const stale = allRoutes(root).filter(({ routeConfig }) =>
      loadersIn(routeConfig).some(([, loader]) => !staying.has(batch.reusable(loader)!)),
    );
    const onScreen = allRoutes(this.#router.routerState.snapshot.root);
    const undo = stale.map((next) => {
      const route = next.routeConfig!;
      const { runGuardsAndResolvers, canDeactivate } = route;
      // Angular asks this whenever it resolves again, though nobody leaves the page.
      if (onScreen.some((now) => staysAsItIs(now, next))) route.canDeactivate = undefined;
      route.runGuardsAndResolvers = 'always';
      return () => Object.assign(route, { runGuardsAndResolvers, canDeactivate });
    });
    this.#stopForcing = () => undo.reverse().forEach((each) => each());
  }

  #start(root: ActivatedRouteSnapshot): Loading {
    const loading = this.#plan(root);
    if (!loading.started) {
      loading.started = true;
      this.#preloads.forget(loading.loaders.map((loader) => loading.batch.runOf(loader)));
      this.#assign(loading);
    }
    return loading;
  }

  #assign({ root, batch, loaders, staying, started }: Loading): void {
    const runs = started ? batch.runs : loaders.flatMap((loader) => batch.reusable(loader) ?? []);
    this.#data.assign(root, runs, staying);
  }

  #arrive(): void {
    this.#loading = undefined;
    const slots = [...this.#data.slotsIn(this.#router.routerState.snapshot.root).values()];
    for (const left of this.#onScreen.filter((slot) => !slots.includes(slot))) {
      left.reload()?.batch.runOf(left.run().site.loader).abort();
      left.reload.set(undefined);
    }
    this.#onScreen = slots;
    // A reload may have ended while the navigation was carrying the old data over.
    if (slots[0]) this.#data.publish();
  }

  #abandon(): void {
    const batch = this.#loading?.batch;
    this.#loading = undefined;
    this.#abandoned = batch?.runs.filter((run) => run.state === 'done') ?? [];
    batch?.abort();
  }
}

/** Tells whether Angular, left to itself, is sure to keep a route without running its guards. */
function staysAsItIs(now: ActivatedRouteSnapshot, next: ActivatedRouteSnapshot): boolean {
  const mode = next.routeConfig!.runGuardsAndResolvers ?? 'paramsChange';
  const segmentsOf = ({ pathFromRoot }: ActivatedRouteSnapshot): string =>
    pathFromRoot.flatMap(({ url }) => url).join('/');
  return (
    now.routeConfig === next.routeConfig &&
    (mode === 'paramsChange' || mode === 'pathParamsChange') &&
    segmentsOf(now) === segmentsOf(next)
  );
}
