import {
  createNgModule,
  runInInjectionContext,
  type EnvironmentInjector,
  type NgModuleFactory,
  type Type,
} from '@angular/core';
import { ROUTES, type LoadChildren, type Route } from '@angular/router';
import { firstValueFrom, isObservable } from 'rxjs';

export interface LoadedChildren {
  readonly routes: readonly Route[];
  /** The injector that the routes would get. */
  readonly injector: EnvironmentInjector;
}

/** Loads lazy routes or a lazy NgModule as the router does, but leaves no trace on the route. */
export async function loadChildren(
  load: LoadChildren,
  parent: EnvironmentInjector,
): Promise<LoadedChildren> {
  // This keeps a binding's loader from throwing at its first misplaced child.
  const result = runInInjectionContext(parent, () => (load as (checked: false) => unknown)(false));
  const file = (await (isObservable(result) ? firstValueFrom(result) : result)) as {
    default?: unknown;
  };
  const loaded = (file.default ?? file) as Route[] | Type<unknown> | NgModuleFactory<unknown>;
  if (Array.isArray(loaded)) return { routes: loaded, injector: parent };
  const { injector } =
    'moduleType' in loaded ? loaded.create(parent) : createNgModule(loaded, parent);
  return { routes: injector.get(ROUTES, [], { self: true }).flat(), injector };
}
