import type { CanMatchFn, Route } from '@angular/router';
import type { RdtRouteLike } from 'rdt-router/core';
import type { RouteModel } from '../core-types';

/** What the library remembers of one `RdtAngularRoute`. It travels on the built `Route`. */
export interface Binding {
  readonly model: RouteModel;
  /** The app's own guards, which run after the route is chosen and before its permission. */
  readonly canMatch: readonly CanMatchFn[];
  readonly redirect?: Redirect;
  /** The `Route` that was built. */
  readonly route: Route;
  /** The lazy children, once they are loaded. */
  loaded?: readonly Route[];
  /** Set where a lazy file binds the route a second time, below itself. */
  readonly nested?: boolean;
}

export interface Redirect {
  readonly to: RdtRouteLike;
  readonly mapParams?: (params: never) => object;
}

export interface BoundRoute extends Route {
  '~binding'?: Binding;
}

export function bindingOf(route: BoundRoute | null): Binding | undefined {
  return route?.['~binding'];
}

/** A route's eager children, or else a binding's lazy ones once they are loaded. */
export function childrenOf(route: Route): readonly Route[] | undefined {
  return route.children ?? bindingOf(route)?.loaded;
}

/** Configuration only, so a server's requests may share it. */
const latest = new WeakMap<RouteModel, Binding>();

export function register(binding: Binding): void {
  latest.set(binding.model, binding);
}

/** The last binding that was built for a route. A lazy file's appear when it has loaded. */
export function latestBinding(model: RouteModel): Binding | undefined {
  return latest.get(model);
}

/** Tells whether a route redirects its own URL, or shows something in its innermost outlet there. */
export function opensAtOwnUrl(route: Route): boolean {
  if (bindingOf(route)?.redirect) return true;
  const children = childrenOf(route);
  return children?.length
    ? children.some((child) => child.path === '' && opensAtOwnUrl(child))
    : !!(route.component ?? route.loadComponent ?? route.loadChildren ?? route.redirectTo);
}

/** Tells whether a route sends its own URL on to another, as to a default tab. */
function redirects(route: Route): boolean {
  const index = childrenOf(route)?.find(
    (child) => child.path === '' && !child.outlet && opensAtOwnUrl(child),
  );
  return (
    !!bindingOf(route)?.redirect || route.redirectTo !== undefined || (!!index && redirects(index))
  );
}

/** Tells whether a link to a route's own URL shows anything. One that is not bound is taken on trust. */
export function isLinkable(binding: Binding | undefined): boolean {
  const route = binding?.route;
  return !route || !!(route.component ?? route.loadComponent) || opensAtOwnUrl(route);
}

/** Tells whether the user can go up to a route, and will then be there. */
export function isPage(binding: Binding | undefined): boolean {
  return isLinkable(binding) && !(binding && redirects(binding.route));
}
