// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- see `adoptingFactory`
import * as core from '@angular/core';
import { ROUTES, type LoadChildren, type Route } from '@angular/router';
import { firstValueFrom } from 'rxjs';
import { angularTitle } from '../../decisions/page/titles';
import { bindingOf, type BoundRoute } from '../../state/binding';
import { observe } from '../../support/answer';
import type { RouteModel } from '../../support/core';
import { checkChildren } from './binding-checks';

type Factory = core.NgModuleFactory<unknown>;

/** A binding's `loadChildren`. `verifyRoutes` passes `false`, and checks the routes itself. */
export type LazyChildren = (checked?: boolean) => Promise<Route[] | Factory>;

/** Wraps `loadChildren`, so that the lazy file may bind the children or the route itself. */
export function lazyChildren(
  model: RouteModel,
  load: LoadChildren,
  complete: boolean,
): LazyChildren {
  return async (checked = true) => {
    const adopt = (routes: Route[]): Route[] => {
      const adopted = nested(routes, model);
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && checked) {
        checkChildren(model, adopted, complete);
      }
      return adopted;
    };
    const file = (await firstValueFrom(observe(load()))) as { default?: unknown };
    const loaded = (file.default ?? file) as Route[] | core.Type<unknown> | Factory;
    if (Array.isArray(loaded)) return adopt(loaded);
    return adoptingFactory('moduleType' in loaded ? loaded.moduleType : loaded, adopt);
  };
}

/** Empties the path of a route that is bound below itself, as the outer binding has consumed it. */
function nested(routes: Route[], model: RouteModel): Route[] {
  return routes.map((route): BoundRoute => {
    const binding = bindingOf(route);
    if (binding?.model !== model) {
      const isLayout = !binding && route.path === '' && route.children;
      return isLayout ? { ...route, children: nested(route.children!, model) } : route;
    }
    // The outer binding has the declared title too, unless the app has set its own there.
    const title = route.title === angularTitle(model).title ? undefined : route.title;
    const emptyPath = { path: '', matcher: undefined };
    return {
      ...route,
      ...emptyPath,
      title,
      '~binding': { ...binding, ...emptyPath, nested: true },
    };
  });
}

/**
 * A factory is the only way to get between the creation of a lazy NgModule and the router. Angular
 * has deprecated the class, so it is looked up only here, by an app that loads an NgModule.
 */
function adoptingFactory(
  moduleType: core.Type<unknown>,
  adopt: (routes: Route[]) => Route[],
): Factory {
  const create = (parent: core.Injector): core.NgModuleRef<unknown> => {
    const module = core.createNgModule(moduleType, parent);
    const lists = module.injector.get(ROUTES, [], { self: true });
    lists.push(adopt(lists.splice(0).flat()));
    return module;
  };
  return Object.assign(Object.create(core.NgModuleFactory.prototype), { moduleType, create });
}
