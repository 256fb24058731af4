import type { RdtMatch } from '../reading/match';
import { trimBase, withoutBase } from '../text/base';
import type { ParamsCheck, RdtLinkable, RdtParams } from '../types/link-types';
import type { RdtRoute, RdtRouteLike, RdtUrlOptions } from './route';
import { RouteSet } from './route-set';

/**
 * The routes of an app: a list of routes, a `defineRoutes` tree, or a list of both.
 * The ancestors and descendants of a listed route count as listed.
 */
export type RdtRoutes = RdtRouteLike | readonly RdtRoutes[] | { readonly [key: string]: RdtRoutes };

/** Reads and writes the URLs of a set of routes. It needs no Angular and no browser. */
export interface RdtRouteTable {
  /** Gives the most specific route that fits a URL, or `null`. Never throws. */
  match(url: string): RdtMatch | null;

  /** Tells whether a URL has a route, and optionally one with this tag, own or inherited. */
  has(url: string, options?: { tag?: string }): boolean;

  /** Gives the route with this id, or throws an `RdtError` that names the id. */
  get(id: string): RdtRoute;

  /** Writes a route's URL with the table's base. */
  href<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    Given extends RdtRouteLike = never,
  >(
    route: Given | RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys>,
    options?: RdtUrlOptions<Route>,
    ..._check: ParamsCheck<Given, Keys>
  ): string;

  /** Every route in the table, each parent before its children. */
  readonly routes: readonly RdtRoute[];
}

/**
 * Indexes routes for matching.
 *
 * @param options `base` is a path, or an origin and a path. By default it is the tree's base.
 * @example
 * const table = createRouteTable(routes, { base: '/app' });
 * table.match('/app/authors/3')?.params; // { authorId: 3 }
 */
export function createRouteTable(routes: RdtRoutes, options?: { base?: string }): RdtRouteTable {
  const set = new RouteSet(routes);
  const base = trimBase(options?.base ?? set.listed[0]?.declaration.base);

  const match = (url: string): RdtMatch | null => {
    const relative = base ? withoutBase(base, url) : url;
    return relative === undefined ? null : set.match(relative);
  };

  return {
    get routes() {
      return set.models().map((model) => model.route);
    },
    match,
    has(url, { tag } = {}) {
      const found = match(url);
      return !!found && (tag === undefined || found.route.tags.includes(tag));
    },
    get: (id) => set.get(id),
    href: (route: unknown, params?: object, urlOptions?: object) =>
      base + set.url(route as RdtRouteLike, params, urlOptions),
  };
}
