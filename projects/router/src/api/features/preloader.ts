import type { EnvironmentInjector } from '@angular/core';
import type { Route } from '@angular/router';
import { firstValueFrom } from 'rxjs';
import type { PreloadedWay } from '../../decisions/loaders/loader';
import { bindingOf, hasNamedOutlet, isGuarded } from '../../state/binding';
import { RouteConfig } from '../../state/route-config';
import { childrenOf, isUnloaded } from '../../support/angular-fields';
import { callIn, observe } from '../../support/answer';
import type { RouteModel } from '../../support/core';

/**
 * Fetches the lazy code on the way to a route, each file once. That fills the browser's module cache
 * and nothing else: no injector is created and no provider runs.
 */
export class Preloader {
  readonly #injector: EnvironmentInjector;
  readonly #started = new WeakMap<object, Promise<unknown>>();
  /** This app's own copies of the lazy routes that Angular has not loaded yet. */
  readonly #fetched = new WeakMap<Route, Route[]>();

  constructor(injector: EnvironmentInjector) {
    this.#injector = injector;
  }

  /** Resolves when the routes on the way are known. Components may still be loading. */
  async fetch(target: RouteModel): Promise<PreloadedWay> {
    const routes: Route[] = [];
    let list = this.#injector.get(RouteConfig).listIn();
    let ahead = target.layout.chain;
    for (let route; (route = this.#next(list, ahead, ahead === target.layout.chain));) {
      routes.push(route);
      if (ahead[0] && bindingOf(route)?.model === ahead[0]) ahead = ahead.slice(1);
      // A failure is for the click to report, should there be one.
      this.#load(route.loadComponent)?.catch(() => undefined);
      list = childrenOf(route) ?? (await this.#fetchChildren(route));
    }
    const keep = (kept: Route): void => {
      for (const route of routes.slice(0, routes.indexOf(kept)).filter(isUnloaded)) {
        const children = this.#fetched.get(route);
        if (children) route.loadChildren = () => children;
      }
    };
    return { routes, keep };
  }

  /** @param ahead The declared routes that are still to come, down to the target. */
  #next(
    list: readonly Route[],
    ahead: readonly RouteModel[],
    isTopLevel: boolean,
  ): Route | undefined {
    const isOnTheWay = (route: Route): boolean => {
      const binding = bindingOf(route);
      if (binding) return !!binding.nested || binding.model === ahead[0];
      if (route.path !== '' || hasNamedOutlet(route)) return false;
      // An index is only on the way to the route's own URL, and lazy children only to others.
      if (!ahead[0]) return !route.loadChildren;
      return !!childrenOf(route)?.some(isOnTheWay);
    };
    const mayHoldIt = (route: Route): boolean =>
      !isTopLevel && !!ahead[0] && route.path === '' && !bindingOf(route) && isUnloaded(route);
    const route = list.find(isOnTheWay) ?? list.find(mayHoldIt);
    // Only a navigation can tell what a guard would say.
    return route && !isGuarded(route) && !route.canLoad ? route : undefined;
  }

  /** A lazy NgModule keeps its routes to itself until it is created. */
  async #fetchChildren(route: Route): Promise<readonly Route[]> {
    const file = await this.#load(route.loadChildren);
    const routes = (file as { default?: unknown } | undefined)?.default ?? file;
    if (Array.isArray(routes) && !this.#fetched.has(route))
      this.#fetched.set(route, routes.map(copy));
    return childrenOf(route) ?? this.#fetched.get(route) ?? [];
  }

  #load(loader: (() => unknown) | undefined): Promise<unknown> | undefined {
    if (loader && !this.#started.has(loader)) {
      this.#started.set(
        loader,
        (async () => firstValueFrom(observe(callIn(this.#injector, loader))))(),
      );
    }
    return loader && this.#started.get(loader);
  }
}

function copy(route: Route): Route {
  return { ...route, ...(route.children && { children: route.children.map(copy) }) };
}
