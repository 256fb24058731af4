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
import { bindingOf, type Binding, type BoundRoute } from './binding';
import { checkChildren } from './binding-checks';

/** Wraps `loadChildren`, so that the lazy file may bind the children or the route itself. */
export function lazyChildren(
  binding: Binding,
  load: LoadChildren,
  complete: boolean,
): LoadChildren {
  const adopt = (routes: Route[]): Route[] => {
    const isSelf = (route: Route): boolean => bindingOf(route)?.model === binding.model;
    // The outer binding has consumed the route's own segments.
    const nest = (route: Route): BoundRoute => ({
      ...route,
      path: '',
      matcher: undefined,
      '~binding': { ...bindingOf(route)!, nested: true },
    });
    const adopted = (binding.loaded = routes.map((route) => (isSelf(route) ? nest(route) : route)));
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const children = routes.filter((route) => !isSelf(route));
      checkChildren(binding.model, children, complete && children.length === routes.length);
    }
    return adopted;
  };

  return async () => {
    const file = (await firstValueFrom(observe(load()))) as { default?: unknown };
    const loaded = (file.default ?? file) as Route[] | Type<unknown> | NgModuleFactory<unknown>;
    if (Array.isArray(loaded)) return adopt(loaded);
    return new AdoptingFactory('moduleType' in loaded ? loaded.moduleType : loaded, adopt);
  };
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
