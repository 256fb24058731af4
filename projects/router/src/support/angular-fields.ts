import type { Route } from '@angular/router';

/** Angular keeps a route's lazy children on this app's copy of the route, and has no getter. */
export interface LazyRoute extends Route {
  _loadedRoutes?: Route[];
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
