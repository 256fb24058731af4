import type { Type } from '@angular/core';
import type { Route } from '@angular/router';
import type { RdtParams, RdtParamsOf, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import { toAngularRoute } from './angular-route';
import { MODEL } from '../../support/core';

/** What `bindRoute` takes: the fields of Angular's `Route` that do not say a path, and two more. */
export interface RdtBindingOptions<
  Declared extends RdtRouteLike = RdtRoute,
  Target extends RdtRouteLike = RdtRouteLike,
  Keys extends PropertyKey = never,
> extends Omit<Route, 'path' | 'matcher' | 'redirectTo'> {
  /** The component for the route's own URL. A child replaces it. */
  index?: Type<unknown>;
  /**
   * Sends the route's own URL on to another route. The params carry over by name, unless `params`
   * gives the target's.
   */
  redirect?:
    | Target
    | {
        to: Target;
        params?: (
          params: RdtParamsOf<Declared> & Record<string, unknown>,
        ) => RdtParams<Target, Keys>;
      };
}

/**
 * Binds a declared route to components, guards and lazy code, and gives Angular's `Route`.
 *
 * @example
 * bindRoute(AUTHORS, { index: AuthorList, children: [bindRoute(AUTHOR, { component: AuthorPage })] });
 */
export function bindRoute<
  Declared extends RdtRouteLike,
  Target extends RdtRouteLike = RdtRouteLike,
  Keys extends PropertyKey = never,
>(route: Declared, options: RdtBindingOptions<Declared, Target, Keys>): Route {
  const { index, redirect, ...fields } = options;
  const binding = toAngularRoute(route).setOptions(fields);
  if (index) binding.setIndexComponent(index);
  if ('redirect' in options) {
    // A tree node may have a child named `to`, so a route is known by its model.
    const isRoute = !redirect || (redirect as Partial<RdtRouteLike>)[MODEL];
    const { to, params } = (isRoute ? { to: redirect } : redirect) as Exclude<
      typeof redirect,
      Target | undefined
    >;
    binding.setRedirect<Target, Keys>(to, params);
  }
  return binding.build();
}
