import { PRIMARY_OUTLET, type ActivatedRouteSnapshot, type Route } from '@angular/router';
import type { RdtRouteLike } from 'rdt-router/core';
import { childrenOf } from '../support/angular-fields';
import type { CanMatchGuards } from '../support/can-match';
import type { RouteModel } from '../support/core';

/** What one `RdtAngularRoute` has said. It travels on the built `Route`, and never changes. */
export interface Binding extends Readonly<Pick<Route, 'path' | 'matcher'>> {
  readonly model: RouteModel;
  /** The app's own guards. Those of one list start together, after the list before. */
  readonly canMatch: readonly CanMatchGuards[];
  readonly redirect?: Redirect;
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

export function bindingOf(route: BoundRoute | null | undefined): Binding | undefined {
  return route?.['~binding'];
}

/** Tells whether the app has given a route `canMatch` guards. The gate does not count. */
export function isGuarded(route: Route): boolean {
  return !!(bindingOf(route) ?? route).canMatch?.length;
}

/** The nearest route, from this one up, whose own path has a param of this name. */
export function ownerOfParam(
  route: ActivatedRouteSnapshot,
  name: string,
): ActivatedRouteSnapshot | undefined {
  const declares = ({ routeConfig }: ActivatedRouteSnapshot): boolean | undefined =>
    bindingOf(routeConfig)?.model.own.segments.some(
      (segment) => typeof segment !== 'string' && segment.name === name,
    ) ?? routeConfig?.path?.split('/').includes(':' + name);
  return route.pathFromRoot.filter(declares).at(-1);
}

export function hasNamedOutlet({ outlet }: Route): boolean {
  return !!outlet && outlet !== PRIMARY_OUTLET;
}

export function hasComponent(route: Route): boolean {
  return !!(route.component ?? route.loadComponent);
}

/** Tells whether a link to a route's own URL shows anything. One that is not bound is taken on trust. */
export function isLinkable(route: Route | undefined): boolean {
  return !route || opensAtOwnUrl(route);
}

/** Tells whether the user can go up to a route, and will then be there. */
export function isPage(route: Route | undefined): boolean {
  return isLinkable(route) && !(route && redirects(route));
}

/** Tells whether a route redirects its own URL, or shows something there. */
function opensAtOwnUrl(route: Route): boolean {
  if (bindingOf(route)?.redirect || hasComponent(route)) return true;
  const children = childrenOf(route);
  return children?.length
    ? children.some((child) => child.path === '' && opensAtOwnUrl(child))
    : !!(route.loadChildren ?? route.redirectTo);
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
