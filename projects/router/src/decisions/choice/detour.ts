import { EnvironmentInjector, inject } from '@angular/core';
import { PRIMARY_OUTLET, type CanMatchFn, type GuardResult, type Route } from '@angular/router';
import { afterWrite, type LazyRoute } from '../../support/angular-fields';
import { runCanMatch } from '../../support/can-match';

/**
 * Puts up signs in the configuration that lead Angular past some routes, and report what it finds
 * at others. Angular works on this app's own copies of the routes, so no other app sees them. Each
 * sign is taken down when Angular has passed it, or else when the URL is recognized.
 */
export class Detour {
  readonly #guards = new Map<Route, Route['canMatch']>();
  readonly #loads = new Map<Route, () => void>();
  readonly #checkpoints = new Map<Route, Route[]>();

  /** Makes Angular skip a route, without asking its guards. */
  close(route: Route): void {
    this.#replaceGuards(route, () => false);
  }

  /** Lets `onRefusal` answer in their place if the route's guards say no. */
  watchGuards(route: Route, onRefusal: () => GuardResult): void {
    this.#replaceGuards(route, async (...args) => {
      const result = await runCanMatch(route.canMatch!, args, inject(EnvironmentInjector));
      return result === false ? onRefusal() : result;
    });
  }

  /** Asks `onLoad` before Angular tries the lazy children of a route. `false` lets it go on. */
  watchLoad(route: LazyRoute, onLoad: () => GuardResult): void {
    if (this.#loads.has(route)) return;
    const stop = afterWrite(route, '_loadedRoutes', (routes) => {
      if (!routes) return;
      stop();
      let passed = false;
      // Angular may only come for an outlet that has an empty-path route.
      const outlets = routes.flatMap(({ path, outlet }) => (path === '' && outlet ? outlet : []));
      for (const outlet of [PRIMARY_OUTLET, ...outlets]) {
        const checkpoint: Route = {
          outlet,
          matcher: () => (passed ? null : { consumed: [] }),
          canMatch: [() => ((passed = true), onLoad())],
          children: [],
        };
        routes.unshift(checkpoint);
        this.#checkpoints.set(checkpoint, routes);
      }
      this.#loads.delete(route);
    });
    this.#loads.set(route, stop);
  }

  /** Takes down the signs that Angular has not reached. */
  clear(): void {
    for (const route of this.#guards.keys()) this.#restoreGuards(route);
    for (const stop of this.#loads.values()) stop();
    this.#loads.clear();
  }

  /** Leaves the configuration as it was. Angular must no longer be going through it. */
  remove(): void {
    this.clear();
    for (const [checkpoint, routes] of this.#checkpoints) {
      routes.splice(routes.indexOf(checkpoint), 1);
    }
    this.#checkpoints.clear();
  }

  #replaceGuards(route: Route, guard: CanMatchFn): void {
    if (this.#guards.has(route)) return;
    const { canMatch } = route;
    this.#guards.set(route, canMatch);
    const once: CanMatchFn = (...args) => {
      // `resetConfig` has copied the route, with the sign on it.
      if (args[0] !== route) return runCanMatch(canMatch ?? [], args, inject(EnvironmentInjector));
      this.#restoreGuards(route);
      return guard(...args);
    };
    route.canMatch = [once];
  }

  #restoreGuards(route: Route): void {
    route.canMatch = this.#guards.get(route);
    if (!route.canMatch) delete route.canMatch;
    this.#guards.delete(route);
  }
}
