import type { RdtRoute, RdtRouteLike, RdtRoutes } from 'rdt-router';
import { isRoot } from './is-root';
import type { RdtMenuItem } from './menu-item';
import {
  ɵMODEL as MODEL,
  ɵPRESET as PRESET,
  ɵROUTE as ROUTE,
  ɵWITH as WITH,
} from 'rdt-router/core';

/**
 * Derives menu items from routes and their descendants. A route is an item if it has a name and
 * needs no params but sticky ones; the children of one without a name take its place, and those of `/` follow it.
 *
 * @param options `filter` leaves out a route together with its descendants.
 * @example
 * menuFromRoutes([AUTHORS, ADMIN], { filter: (route) => !route.tags.includes('hidden') });
 */
export function menuFromRoutes(
  routes: RdtRoutes,
  options?: { filter?: (route: RdtRoute) => boolean },
): RdtMenuItem[] {
  const itemsOf = (route: RdtRoute): RdtMenuItem[] => {
    const { [MODEL]: model, [PRESET]: preset } = route;
    const needsParams = model.layout.params.some(
      (param) => !param.optional && !param.sticky && !preset.params?.has(param),
    );
    if (needsParams || model.own.catchAll || options?.filter?.(route) === false) return [];
    const items = route.children.flatMap((child) =>
      itemsOf(child[WITH]({ params: preset.params })),
    );
    if (route.name === undefined) return items;
    // A home route around the whole app must not fold the whole menu into one group.
    if (isRoot(route)) return [{ label: route.name, routerLink: route }, ...items];
    return [{ label: route.name, routerLink: route, ...(items.length && { items }) }];
  };

  // The list may be all of an app's routes, each child beside its parent.
  const listed = flatten(routes);
  const models = new Set(listed.map((route) => route[MODEL]));
  return listed
    .filter((route) => !route[MODEL].layout.chain.slice(0, -1).some((above) => models.has(above)))
    .flatMap(itemsOf);
}

function flatten(routes: RdtRoutes): RdtRoute[] {
  const route = (routes as Partial<RdtRouteLike>)[ROUTE];
  return route ? [route] : Object.values(routes).flatMap(flatten);
}
