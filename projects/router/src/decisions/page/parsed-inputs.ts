import { inject, reflectComponentType } from '@angular/core';
import {
  GuardsCheckEnd,
  GuardsCheckStart,
  ResolveEnd,
  ResolveStart,
  Router,
  type ActivatedRouteSnapshot,
  type Data,
} from '@angular/router';
import { bindingOf, ownerOfParam } from '../../state/binding';
import { pathThrough } from '../../state/match-reader';
import { allRoutes, readAs } from '../../state/paths';
import { afterWrite } from '../../support/angular-fields';
import type { RouteModel } from '../../support/core';
import { onRouterEvent } from '../../support/router-events';

/**
 * Gives components their path params parsed, under `withComponentInputBinding()`. Only a route's
 * `data` outranks the text in its `params`, so that gets the value for each input that needs one.
 * This happens after the resolvers, so that no other route inherits it.
 */
export function bindParsedInputs(): void {
  const router = inject(Router);
  /** The keys of a snapshot's `data` that are not the app's, by the snapshot or by that `data`. */
  const added = new WeakMap<object, string[] | undefined>();
  /** Kept so that a `Date` does not look new to its input after each change of the query. */
  const lastRead = new WeakMap<RouteModel, { path: string; params: Data }>();

  const ownParams = (model: RouteModel, { pathFromRoot }: ActivatedRouteSnapshot): Data => {
    const path = pathThrough(pathFromRoot);
    if (lastRead.get(model)?.path !== path) {
      lastRead.set(model, { path, params: readAs(model, path)?.get(model.route) ?? {} });
    }
    return lastRead.get(model)!.params;
  };

  /** The entry for an input, if Angular would otherwise give it other than the parsed param. */
  const entryFor = (route: ActivatedRouteSnapshot, name: string): [string, unknown][] => {
    const owner = ownerOfParam(route, name);
    const model = bindingOf(owner?.routeConfig)?.model;
    if (!model || name in route.data) return [];
    const value = ownParams(model, owner!)[name];
    // A query key must not stand in for an optional param that was left out.
    if (value === undefined) return name in route.queryParams ? [[name, value]] : [];
    const text = route.params[name];
    return text === owner!.params[name] && text !== value ? [[name, value]] : [];
  };

  const add = (route: ActivatedRouteSnapshot): void => {
    const inputs = (route.component && reflectComponentType(route.component)?.inputs) ?? [];
    const entries = inputs.flatMap(({ templateName }) => entryFor(route, templateName));
    if (entries[0]) route.data = { ...route.data, ...Object.fromEntries(entries) };
    added.set(
      route,
      entries.map(([name]) => name),
    );
  };

  const remove = (route: ActivatedRouteSnapshot, names: string[] = []): void => {
    if (!names[0]) return;
    route.data = { ...route.data };
    for (const name of names) Reflect.deleteProperty(route.data, name);
  };

  onRouterEvent((event) => {
    if (event instanceof GuardsCheckStart) {
      // A route that stays now takes over the `data` on screen, which a late title may yet replace.
      for (const route of allRoutes(router.routerState.snapshot.root))
        added.set(route.data, added.get(route));
    } else if (event instanceof GuardsCheckEnd) {
      // Resolvers may not follow.
      for (const route of allRoutes(event.state.root)) {
        remove(route, added.get(route.data));
        add(route);
        // A lazy component loads after the last event.
        if (!route.component && route.routeConfig?.loadComponent) {
          const stop = afterWrite(route, 'component', () => (stop(), add(route)));
        }
      }
    } else if (event instanceof ResolveStart) {
      for (const route of allRoutes(event.state.root)) remove(route, added.get(route));
    } else if (event instanceof ResolveEnd) {
      allRoutes(event.state.root).forEach(add);
    }
  });
}
