import type { EnvironmentProviders, Provider, Type } from '@angular/core';
import type { LoadChildren, ResolveData, Route } from '@angular/router';
import type { RdtParams, RdtParamsOf, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { CanMatchGuards } from '../../support/can-match';
import { modelOf, type RouteModel } from '../../support/core';
import { angularTitle } from '../../decisions/page/titles';
import { hasComponent, type BoundRoute, type Redirect } from '../../state/binding';
import { checkChildren, checkContent } from './binding-checks';
import { lazyChildren } from './lazy-children';
import { canMatchRoute } from '../../decisions/gate/route-gate';
import { pathOrMatcher } from './route-path';

type ListField = 'canActivate' | 'canActivateChild' | 'canDeactivate' | 'canLoad' | 'providers';

/**
 * Binds a declared route to components, guards and lazy code. `build()` gives a plain `Route`.
 *
 * @example
 * AUTHORS.toAngularRoute()
 *   .setIndexComponent(AuthorList)
 *   .setChildren(AUTHOR.toAngularRoute().setComponent(AuthorPage).build())
 *   .build();
 */
export class RdtAngularRoute<Declared extends RdtRouteLike = RdtRoute> {
  readonly #model: RouteModel;
  readonly #options: Route = {};
  readonly #canMatch: CanMatchGuards[] = [];
  #index: Type<unknown> | undefined;
  #redirect: Redirect | undefined;

  /** The same as `toAngularRoute(route)`. */
  constructor(route: Declared) {
    this.#model = modelOf(route);
  }

  /** Sets the component. It stays on screen for the children, which show in its outlet. */
  setComponent(component: Type<unknown>): this {
    return this.setOptions({ component });
  }

  /** Sets a component that is loaded when the route is first entered. */
  setLoadComponent(loadComponent: NonNullable<Route['loadComponent']>): this {
    return this.setOptions({ loadComponent });
  }

  /** Sets the component for the route's own URL. A child replaces it. */
  setIndexComponent(component: Type<unknown>): this {
    this.#index = component;
    return this;
  }

  /** Sets the built bindings of the route's children, in any order, and any plain routes. */
  setChildren(...children: Route[]): this {
    return this.setOptions({ children: children[0] && children });
  }

  /** Loads routes or an NgModule on demand. They may bind the children or this route itself. */
  setLoadChildren(loadChildren: LoadChildren): this {
    return this.setOptions({ loadChildren });
  }

  /**
   * Sends the route's own URL on to another route, with the query and the fragment. The params
   * carry over by name, unless `mapParams` gives the target's.
   */
  setRedirect<Target extends RdtRouteLike, Keys extends PropertyKey = never>(
    to: Target,
    mapParams?: (
      params: RdtParamsOf<Declared> & Record<string, unknown>,
    ) => RdtParams<Target, Keys>,
  ): this {
    modelOf(to);
    this.#redirect = { to, mapParams };
    return this;
  }

  /** Adds `canActivate` guards. */
  addCanActivate(...guards: NonNullable<Route['canActivate']>): this {
    return this.#add('canActivate', guards);
  }

  /** Adds `canActivateChild` guards. */
  addCanActivateChild(...guards: NonNullable<Route['canActivateChild']>): this {
    return this.#add('canActivateChild', guards);
  }

  /** Adds `canDeactivate` guards. */
  addCanDeactivate(...guards: NonNullable<Route['canDeactivate']>): this {
    return this.#add('canDeactivate', guards);
  }

  /** Adds `canMatch` guards. They run one after another, before the route's permission. */
  addCanMatch(...guards: NonNullable<Route['canMatch']>): this {
    this.#canMatch.push(...guards.map((guard) => [guard]));
    return this;
  }

  /** Adds providers for the route and its descendants, such as NgRx state and effects. */
  addProviders(...providers: (Provider | EnvironmentProviders)[]): this {
    return this.#add('providers', providers);
  }

  /** Sets the resolvers. */
  setResolve(resolve: ResolveData): this {
    return this.setOptions({ resolve });
  }

  /** Passes on any other field of Angular's `Route`. Guards and providers add to those so far. */
  setOptions(options: Omit<Route, 'path' | 'matcher' | 'redirectTo'>): this {
    const { canMatch, ...others } = options;
    if (canMatch?.length) this.#canMatch.push(canMatch);
    for (const [field, value] of Object.entries(others)) {
      if (!/^can|^providers$/.test(field)) Object.assign(this.#options, { [field]: value });
      else if (value) this.#add(field as ListField, value as unknown[]);
    }
    return this;
  }

  /** Gives the `Route`. In development, it throws an `RdtError` for a binding that cannot work. */
  build(): Route {
    const model = this.#model;
    const { children: given, loadChildren, ...options } = this.#options;
    const pattern = pathOrMatcher(model);
    const route: BoundRoute = {
      ...angularTitle(model),
      ...options,
      ...pattern,
      canMatch: [canMatchRoute],
      '~binding': { model, ...pattern, canMatch: [...this.#canMatch], redirect: this.#redirect },
    };

    const children = [
      ...(this.#index ? [{ path: '', component: this.#index }] : []),
      ...(given ?? []),
    ];
    if (loadChildren) {
      const holder = children[0] ? lazyHolder(route) : route;
      holder.loadChildren = lazyChildren(model, loadChildren, !given?.[0]);
      const catchAll = children.findIndex((child) => child.path === '**');
      if (holder !== route) children.splice(catchAll < 0 ? children.length : catchAll, 0, holder);
    }
    // Angular asks for `children` on a route that only redirects, be it by a guard.
    if (children[0] || !(loadChildren || hasComponent(route))) route.children = children;

    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      checkContent(route, !!given);
      checkChildren(model, children, !loadChildren);
    }
    return route;
  }

  #add(field: ListField, items: readonly unknown[]): this {
    this.#options[field] = [...(this.#options[field] ?? []), ...items] as never;
    return this;
  }
}

/**
 * Angular takes eager children or lazy ones, so beside eager ones the lazy go a level down. Their
 * route has what Angular and a preloading strategy read from a route that they load.
 */
function lazyHolder({ canLoad, data, resolve = {} }: Route): Route {
  // Its own `data` would outrank what the parent has resolved.
  const fields = data && Object.entries(data).filter(([key]) => !(key in resolve));
  return {
    path: '',
    ...(canLoad && { canLoad }),
    ...(fields && { data: Object.fromEntries(fields) }),
  };
}

/** Starts binding a route, or a node of a `defineRoutes` tree, to components and guards. */
export function toAngularRoute<Declared extends RdtRouteLike>(
  route: Declared,
): RdtAngularRoute<Declared> {
  return new RdtAngularRoute(route);
}
