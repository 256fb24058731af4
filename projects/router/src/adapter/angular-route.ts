import { inject, type EnvironmentProviders, type Provider, type Type } from '@angular/core';
import type { CanMatchFn, LoadChildren, ResolveData, Route } from '@angular/router';
import type { RdtParams, RdtParamsOf, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { RouteModel } from '../core-types';
import { modelOf } from '../model-of';
import { angularTitle } from '../titles/titles';
import { register, type Binding, type BoundRoute, type Redirect } from './binding';
import { checkChildren, checkContent } from './binding-checks';
import { lazyChildren } from './lazy-children';
import { canMatchRoute, RouteGate } from './route-gate';
import { pathOrMatcher } from './route-path';

type ListField = 'canActivate' | 'canActivateChild' | 'canDeactivate' | 'canMatch' | 'providers';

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
    return this.setOptions({ children });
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
    return this.#add('canMatch', guards);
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
    for (const [field, value] of Object.entries(options)) {
      if (/^can|^providers$/.test(field)) this.#add(field as ListField, (value ?? []) as unknown[]);
      else Object.assign(this.#options, { [field]: value });
    }
    return this;
  }

  /** Gives the `Route`. In development, it throws an `RdtError` for a binding that cannot work. */
  build(): Route {
    const model = this.#model;
    const { canMatch = [], children: given = [], loadChildren, ...options } = this.#options;
    const route: BoundRoute = {
      ...angularTitle(model),
      ...options,
      ...pathOrMatcher(model),
      canMatch: [canMatchRoute],
    };
    const binding: Binding = {
      model,
      route,
      canMatch: canMatch as CanMatchFn[],
      redirect: this.#redirect,
    };
    route['~binding'] = binding;

    const children = this.#index ? [{ path: '', component: this.#index }, ...given] : [...given];
    if (loadChildren) {
      // Angular takes eager children or lazy ones, so beside eager ones the lazy go a level down.
      const holder: Route = children[0] ? { path: '' } : route;
      holder.loadChildren = lazyChildren(binding, loadChildren, !given[0]);
      const catchAll = children.findIndex((child) => child.path === '**');
      if (holder !== route) children.splice(catchAll < 0 ? children.length : catchAll, 0, holder);
    }
    if (children[0] || (this.#redirect && !loadChildren)) route.children = children;

    // In input binding, resolved data wins over params, so components get the parsed values.
    for (const segment of model.own.segments) {
      if (typeof segment === 'string') continue;
      const { name } = segment;
      route.resolve = { [name]: () => inject(RouteGate).param(model, name), ...route.resolve };
    }

    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      checkContent(model, route, !!this.#redirect);
      checkChildren(model, children, !loadChildren);
    }
    register(binding);
    return route;
  }

  #add(field: ListField, items: readonly unknown[]): this {
    this.#options[field] = [...(this.#options[field] ?? []), ...items] as never;
    return this;
  }
}

/** Starts binding a route, or a node of a `defineRoutes` tree, to components and guards. */
export function toAngularRoute<Declared extends RdtRouteLike>(
  route: Declared,
): RdtAngularRoute<Declared> {
  return new RdtAngularRoute(route);
}
