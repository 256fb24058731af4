import { inject, Injectable, untracked } from '@angular/core';
import { Router, type Route } from '@angular/router';
import { afterWrite, childrenOf, isUnloaded } from '../support/angular-fields';
import type { RouteModel } from '../support/core';
import { bindingOf } from './binding';

/** Looks things up in this app's `router.config`, as far as the app has loaded it. */
@Injectable({ providedIn: 'root' })
export class RouteConfig {
  readonly #router = inject(Router);

  /** By navigation, the routes that it began with, if `resetConfig` has replaced them since. */
  readonly #replaced = new WeakMap<object, Route[]>();
  #indexed: readonly Route[] | undefined;
  readonly #parents = new Map<Route, Route | undefined>();
  readonly #bound = new Map<RouteModel, Route>();
  #unloaded: Route[] = [];

  constructor() {
    let { config } = this.#router;
    afterWrite(this.#router, 'config', (next) => {
      const navigation = untracked(this.#router.currentNavigation);
      if (navigation && !this.#replaced.has(navigation)) this.#replaced.set(navigation, config);
      config = next;
    });
  }

  /**
   * The children of a route, or without one the top level. A navigation keeps to the routes that it
   * began with, as Angular does.
   */
  listIn(parent?: Route): readonly Route[] {
    if (parent) return childrenOf(parent) ?? [];
    return this.#replaced.get(untracked(this.#router.currentNavigation)!) ?? this.#router.config;
  }

  /** The routes from the top level down to this one. */
  chainTo(route: Route): Route[] {
    // An app may also change its configuration in place.
    if (this.#isStale() || !this.#parents.has(route)) this.#index();
    const chain = [];
    for (let step: Route | undefined = route; step; step = this.#parents.get(step)) {
      chain.unshift(step);
    }
    return chain;
  }

  /** The place of each route of a chain in its list. Angular tries routes in this order. */
  positionOf(chain: readonly Route[]): number[] {
    return chain.map((route, depth) => this.listIn(chain[depth - 1]).indexOf(route));
  }

  /** The route that a declared one is bound to; of several, the last. */
  routeOf(model: RouteModel): Route | undefined {
    if (this.#isStale()) this.#index();
    return this.#bound.get(model);
  }

  #isStale(): boolean {
    return this.#indexed !== this.listIn() || !this.#unloaded.every(isUnloaded);
  }

  #index(): void {
    const visit = (parent: Route | undefined): void => {
      for (const route of this.listIn(parent)) {
        const binding = bindingOf(route);
        if (binding) this.#bound.set(binding.model, route);
        if (isUnloaded(route)) this.#unloaded.push(route);
        this.#parents.set(route, parent);
        visit(route);
      }
    };
    this.#indexed = this.listIn();
    this.#parents.clear();
    this.#bound.clear();
    this.#unloaded = [];
    visit(undefined);
  }
}
