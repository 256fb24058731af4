// One route tree, declared in each library.

import { BaseRootRoute, BaseRoute, RouterCore } from '@tanstack/router-core';
import findMyWay from 'find-my-way';
import { defineRoutes } from 'rdt-router/core';
import { addRoute, createRouter } from 'rou3';
import { spell, typedPath } from './route-tree.mjs';

/** What an app would write for `defineRoutes`. A route's id is its number. */
export function definitionsOf(routes) {
  const nodes = (siblings) =>
    Object.fromEntries(
      siblings.map((route) => [
        `r${route.id}`,
        {
          path: typedPath(route),
          id: String(route.id),
          ...(route.children[0] && { children: nodes(route.children) }),
        },
      ]),
    );
  return nodes(routes.filter((route) => !route.parent));
}

export const rdtTree = (routes) => defineRoutes(definitionsOf(routes));

/** The whole pattern of each route, as the flat routers take it. */
export const patternsOf = (routes) => routes.map((route) => '/' + spell(route.segments));

export function rou3Router(patterns) {
  const router = createRouter();
  patterns.forEach((pattern, id) => addRoute(router, 'GET', pattern, id));
  return router;
}

export function findMyWayRouter(patterns) {
  const router = findMyWay();
  patterns.forEach((pattern, id) => router.on('GET', pattern, () => undefined, { id }));
  return router;
}

/** Gives the router, and its routes by number. */
export function tanStackRouter(routes) {
  const root = new BaseRootRoute();
  const nodes = [];
  for (const { id, parent, own } of routes) {
    nodes[id] = new BaseRoute({
      getParentRoute: () => (parent ? nodes[parent.id] : root),
      path: spell(own, ({ name }) => `$${name}`),
      staticData: { id },
    });
  }
  const nodesOf = (list) => list.map((route) => nodes[route.id]);
  for (const route of routes) nodes[route.id].addChildren(nodesOf(route.children));
  root.addChildren(nodesOf(routes.filter((route) => !route.parent)));
  return { router: new RouterCore({ routeTree: root, isServer: true }), nodes };
}
