import {
  computed,
  inject,
  Injectable,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import {
  Router,
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
  type Data,
} from '@angular/router';
import { RdtError } from 'rdt-router/core';
import type { Subject } from 'rxjs';
import { MatchReader } from '../../state/match-reader';
import { allRoutes } from '../../state/paths';
import { RouterState } from '../../state/router-state';
import type { RouteSnapshot } from '../../support/angular-fields';
import type { RouteModel } from '../../support/core';
import { Titles } from '../page/titles';
import type { Batch } from './batch';
import { loadersIn, type Loader } from './loader';
import type { Run, Site } from './run';

/** The data of one loader on a page. It lasts until a navigation runs the loader again. */
export interface Slot {
  /** The last run that has given a value. A reload replaces it. */
  readonly run: WritableSignal<Run>;
  readonly reload: WritableSignal<Reload | undefined>;
}

export interface Reload {
  readonly batch: Batch;
  /** Settles when this reload has, or the one that has overtaken it. */
  done?: Promise<void>;
}

/** Knows which data each of Angular's snapshots stands for, also that of a page that has been left. */
@Injectable({ providedIn: 'root' })
export class PageData {
  readonly #router = inject(Router);
  readonly #reader = inject(MatchReader);
  readonly #slots = new WeakMap<ActivatedRouteSnapshot, ReadonlyMap<Loader, Slot>>();

  constructor() {
    const state = inject(RouterState);
    const onScreen = computed(() => this.slotsIn(state.snapshot().root));
    inject(Titles).useLoaded((model: RouteModel) => {
      const titled = [...onScreen()].filter(([loader]) => loader.model === model && loader.title);
      const [loader, slot] = titled.at(-1) ?? [];
      return loader?.title!(slot!.run().value as never);
    });
  }

  /** The loaders of a router state, from the root down. */
  sitesIn(root: ActivatedRouteSnapshot): Site[] {
    return allRoutes(root).flatMap((route: RouteSnapshot) =>
      loadersIn(route.routeConfig).flatMap(([, loader]) => {
        const path = this.#reader.pathTo(loader.model, route.pathFromRoot);
        if (path === undefined) return [];
        const reach = route.pathFromRoot.flatMap(({ routeConfig }) =>
          loadersIn(routeConfig).map(([, other]) => other),
        );
        return { loader, path, reach, injector: route._environmentInjector! };
      }),
    );
  }

  slotsIn(root: ActivatedRouteSnapshot): ReadonlyMap<Loader, Slot> {
    return this.#slots.get(root) ?? new Map();
  }

  /** The slot of a loader that is bound at or above a route. */
  slotOf(loader: Loader, route: ActivatedRouteSnapshot | undefined): Slot {
    const isAbove = route?.pathFromRoot.some(({ routeConfig }) =>
      loadersIn(routeConfig).some(([, other]) => other === loader),
    );
    const slot = isAbove && this.slotsIn(route!.root).get(loader);
    if (!slot) throw new RdtError('LOADER_NOT_BOUND', loader.model.label);
    return slot;
  }

  /** Notes the runs of the state that a navigation leads to. Those that stay keep their slots. */
  assign(root: ActivatedRouteSnapshot, runs: readonly Run[], kept: ReadonlyMap<Run, Slot>): void {
    const slotFor = (run: Run): Slot =>
      kept.get(run) ?? { run: signal(run), reload: signal(undefined) };
    this.#slots.set(root, new Map(runs.map((run) => [run.site.loader, slotFor(run)])));
  }

  /**
   * Brings Angular's `data` up to date with a reload, so that inputs follow.
   *
   * @param page A route that may not be on screen.
   */
  publish(page?: ActivatedRoute): void {
    const routesBelow = (route: ActivatedRoute): ActivatedRoute[] => [
      route,
      ...route.children.flatMap(routesBelow),
    ];
    for (const route of [...routesBelow(this.#router.routerState.root), ...(page ? [page] : [])]) {
      const snapshot: RouteSnapshot = route.snapshot;
      const changes = this.#changesFor(snapshot);
      if (!Object.keys(changes)[0]) continue;
      snapshot.data = { ...snapshot.data, ...changes };
      // Angular works out `data` from this again when a route above reruns its resolvers.
      for (const [key] of loadersIn(snapshot.routeConfig)) {
        snapshot._resolvedData = { ...snapshot._resolvedData, [key]: snapshot.data[key] };
      }
      (route.data as Subject<Data>).next(snapshot.data);
    }
  }

  /** The keys of a route's `data`, own or inherited, whose loaders have a newer value. */
  #changesFor(route: ActivatedRouteSnapshot): Data {
    const loaders = new Map<string, Loader>();
    for (const { routeConfig } of route.pathFromRoot) {
      for (const key in { ...routeConfig?.data, ...routeConfig?.resolve }) loaders.delete(key);
      for (const [key, loader] of loadersIn(routeConfig)) loaders.set(key, loader);
    }
    const changes = [...loaders].flatMap(([key, loader]) => {
      const slot = this.slotsIn(route.root).get(loader);
      const value = slot && untracked(slot.run).value;
      return slot && key in route.data && !Object.is(route.data[key], value) ? [[key, value]] : [];
    });
    return Object.fromEntries(changes);
  }
}
