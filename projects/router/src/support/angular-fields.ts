import type { EnvironmentInjector } from '@angular/core';
import type { ActivatedRouteSnapshot, Data, Route } from '@angular/router';

/** What Angular keeps on this app's copy of a route, and has no getters for. */
export interface LazyRoute extends Route {
  _loadedRoutes?: Route[];
  /** That of the route's `providers`, and that of its lazy NgModule. */
  _injector?: EnvironmentInjector;
  _loadedInjector?: EnvironmentInjector;
}

/** The same for a snapshot. */
export interface RouteSnapshot extends ActivatedRouteSnapshot {
  /** Where the route's guards and resolvers run. */
  _environmentInjector?: EnvironmentInjector;
  _resolvedData?: Data;
}

/** A route's eager children, or else its lazy ones once this app has loaded them. */
export function childrenOf(route: LazyRoute): Route[] | undefined {
  return route.children ?? route._loadedRoutes;
}

/** Tells whether a route has lazy children that are yet to load. */
export function isUnloaded(route: Route): boolean {
  return !!route.loadChildren && !childrenOf(route);
}

/**
 * Calls `listener` right after each write to a field, for the few moments that the router has no
 * event for. Gives the way to stop.
 */
export function afterWrite<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: (value: Owner[Key]) => void,
): () => void {
  let value = owner[key];
  Object.defineProperty(owner, key, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set: (written: Owner[Key]) => listener((value = written)),
  });
  return () => Object.defineProperty(owner, key, { value, writable: true });
}
