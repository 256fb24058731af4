import {
  createNgModule,
  NgModuleFactory,
  type Injector,
  type NgModuleRef,
  type Type,
} from '@angular/core';
import { ROUTES, type LoadChildren, type Route } from '@angular/router';
import { firstValueFrom } from 'rxjs';
import { observe } from '../answers/answer';
import type { RouteModel } from '../core-types';
import { angularTitle } from '../titles/titles';
import { bindingOf, type Binding, type BoundRoute } from './binding';
import { checkChildren } from './binding-checks';

/** Wraps `loadChildren`, so that the lazy file may bind the children or the route itself. */
export function lazyChildren(
  binding: Binding,
  load: LoadChildren,
  complete: boolean,
): LoadChildren {
  const adopt = (routes: Route[]): Route[] => {
    const adopted = (binding.loaded = nested(routes, binding.model));
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      checkChildren(binding.model, adopted, complete);
    return adopted;
  };

  return async () => {
    const file = (await firstValueFrom(observe(load()))) as { default?: unknown };
    const loaded = (file.default ?? file) as Route[] | Type<unknown> | NgModuleFactory<unknown>;
    if (Array.isArray(loaded)) return adopt(loaded);
    return new AdoptingFactory('moduleType' in loaded ? loaded.moduleType : loaded, adopt);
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
    return {
      ...route,
      path: '',
      matcher: undefined,
      title,
      '~binding': { ...binding, nested: true },
    };
  });
}

/** A factory is the only way to get between the creation of a lazy NgModule and the router. */
class AdoptingFactory extends NgModuleFactory<unknown> {
  constructor(
    readonly moduleType: Type<unknown>,
    private readonly adopt: (routes: Route[]) => Route[],
  ) {
    super();
  }

  create(parent: Injector): NgModuleRef<unknown> {
    const module = createNgModule(this.moduleType, parent);
    const lists = module.injector.get(ROUTES, [], { self: true });
    lists.push(this.adopt(lists.splice(0).flat()));
    return module;
  }
}
