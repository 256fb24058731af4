import type { EnvironmentInjector } from '@angular/core';
import type { ActivatedRouteSnapshot, Data, Navigation, Route, RouterState } from '@angular/router';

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

/** The same for a navigation. Angular writes this before it activates the routes. */
export interface NavigationWithState extends Navigation {
  targetRouterState?: RouterState;
}

/** A route's eager children, or else its lazy ones once this app has loaded them. */
export function childrenOf(route: LazyRoute): Route[] | undefined {
  return route.children ?? route._loadedRoutes;
}

/** Tells whether a route has lazy children that are yet to load. */
export function isUnloaded(route: Route): boolean {
  return !!route.loadChildren && !childrenOf(route);
}

/** The listeners of each watched field, by its setter. Several parts may watch one field. */
const listenersOf = new WeakMap<object, Set<(value: never) => void>>();

/**
 * Calls `listener` right after each write to a field, for the few moments that the router has no
 * event for. Gives the way to stop.
 */
export function afterWrite<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: (value: Owner[Key]) => void,
): () => void {
  const setter = Object.getOwnPropertyDescriptor(owner, key)?.set;
  const listeners = (setter && listenersOf.get(setter)) ?? watch(owner, key);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function watch<Owner extends object>(owner: Owner, key: keyof Owner): Set<(value: never) => void> {
  const listeners = new Set<(value: never) => void>();
  let value = owner[key];
  const set = (written: never): void => {
    value = written;
    for (const listener of [...listeners]) listener(written);
  };
  Object.defineProperty(owner, key, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set,
  });
  listenersOf.set(set, listeners);
  return listeners;
}
