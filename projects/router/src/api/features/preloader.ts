import type { EnvironmentInjector } from '@angular/core';
import type { Route } from '@angular/router';
import { firstValueFrom } from 'rxjs';
import { bindingOf, hasNamedOutlet, isGuarded } from '../../state/binding';
import { RouteConfig } from '../../state/route-config';
import { childrenOf, isUnloaded } from '../../support/angular-fields';
import { callIn, observe } from '../../support/answer';
import type { RouteModel } from '../../support/core';

/**
 * Calls the loaders on the way to a route, each once. That fills the browser's module cache and
 * nothing else: no injector is created and no provider runs until the user really goes there.
 */
export function createPreloader(
  injector: EnvironmentInjector,
): (target: RouteModel) => Promise<void> {
  const started = new WeakMap<object, Promise<unknown>>();
  const load = (loader: (() => unknown) | undefined): Promise<unknown> | undefined => {
    if (loader && !started.has(loader)) {
      started.set(loader, (async () => firstValueFrom(observe(callIn(injector, loader))))());
    }
    return loader && started.get(loader);
  };

  /** A lazy NgModule keeps its routes to itself until it is created. */
  const loadChildren = async (route: Route): Promise<readonly Route[]> => {
    const file = childrenOf(route) ?? (await load(route.loadChildren));
    const routes = (file as { default?: unknown } | undefined)?.default ?? file;
    return Array.isArray(routes) ? routes : [];
  };

  /** @param ahead The declared routes that are still to come, down to the target. */
  const visit = async (
    routes: readonly Route[],
    ahead: readonly RouteModel[],
    isTopLevel: boolean,
  ): Promise<void> => {
    const isOnTheWay = (route: Route): boolean => {
      const binding = bindingOf(route);
      if (binding) return !!binding.nested || binding.model === ahead[0];
      if (route.path !== '' || hasNamedOutlet(route)) return false;
      // An index is only on the way to the route's own URL, and lazy children only to others.
      if (!ahead[0]) return !route.loadChildren;
      return isUnloaded(route) ? !isTopLevel : !!childrenOf(route)?.some(isOnTheWay);
    };
    // Only a navigation can tell what a guard would say.
    const open = routes.filter((route) => isOnTheWay(route) && !isGuarded(route) && !route.canLoad);
    await Promise.all(
      open.flatMap((route) => {
        const rest = bindingOf(route)?.model === ahead[0] ? ahead.slice(1) : ahead;
        const below = (children: readonly Route[]): Promise<void> =>
          visit(children, rest, isTopLevel && rest === ahead);
        return [load(route.loadComponent), loadChildren(route).then(below)];
      }),
    );
  };

  return (target) => visit(injector.get(RouteConfig).listIn(undefined), target.layout.chain, true);
}
