import type * as ts from 'typescript';
import type { AppRoutes } from '../routes/app-routes';
import type { AppRoute } from '../routes/route';
import { ensure, groupBy } from '../source/collections';
import type { Classes } from '../values/classes';
import type { Component } from './components';
import type { Element } from './template';

type Class = ts.ClassLikeDeclaration;

/** Where a component shows: its `ActivatedRoute`, which is `undefined` outside every outlet. */
export interface Place {
  readonly route: AppRoute | undefined;
  /** Whether a template on the way there shows it only under a condition. */
  readonly conditional: boolean;
}

/** Finds where components show: on their own routes, and within the templates of others. */
export class Places {
  readonly #routes: AppRoutes;
  readonly #classes: Classes;
  readonly #routed: Map<Class | undefined, AppRoute[]>;
  readonly #bySelector = new Map<string, Component[]>();
  readonly #hosts = new Map<Class, { host: Class; conditional: boolean }[]>();

  constructor(routes: AppRoutes, components: readonly Component[], classes: Classes) {
    this.#routes = routes;
    this.#classes = classes;
    this.#routed = groupBy(routes.all, (route) => route.component);
    for (const component of components) {
      for (const selector of component.selector?.split(',') ?? []) {
        ensure(this.#bySelector, selector.trim(), () => []).push(component);
      }
    }
    for (const { node: host, view } of components) {
      for (const element of view?.elements ?? []) {
        for (const { node } of this.componentsOn(element)) {
          ensure(this.#hosts, node, () => []).push({ host, conditional: element.conditional });
        }
      }
    }
  }

  /** The app's components and directives on an element. A selector that two share finds neither. */
  componentsOn({ name: tag, attributes }: Element): Component[] {
    const selectors = [tag, ...attributes.flatMap(({ name }) => [`[${name}]`, `${tag}[${name}]`])];
    return selectors.flatMap((selector) => {
      const found = this.#bySelector.get(selector);
      return found?.length === 1 ? found : [];
    });
  }

  /** A class, and every class that brings it on screen: its subclasses, their hosts, and so on. */
  carriersOf(owner: Class): Map<Class, { conditional: boolean }> {
    const carriers = new Map([[owner, { conditional: false }]]);
    for (const [one, { conditional }] of carriers) {
      const subclasses = this.#classes.subclasses(one).map((host) => ({ host, conditional }));
      for (const next of [...subclasses, ...(this.#hosts.get(one) ?? [])]) {
        if (!carriers.has(next.host)) {
          carriers.set(next.host, { conditional: conditional || next.conditional });
        }
      }
    }
    return carriers;
  }

  of(owner: Class): Place[] {
    return [...this.carriersOf(owner)].flatMap(([carrier, { conditional }]) => {
      const atRoot = this.#routes.bootstrapped.includes(carrier) ? [undefined] : [];
      const routes = [...atRoot, ...(this.#routed.get(carrier) ?? [])];
      return routes.map((route) => ({ route, conditional }));
    });
  }
}
