import { trimBase, withoutBase } from '../text/base';
import { pathIn } from '../text/url-text';
import { RdtError } from '../errors/error';
import type { RdtMatch } from '../reading/match';
import type { RdtRoute, RdtRouteLike, RdtUrlOptions } from './route';
import { RouteIndex } from '../reading/route-index';
import { lastJoin, type Join } from '../model/joins';
import { modelOf, type RouteModel } from '../model/route-model';
import type { RdtLinkable, RdtParams } from '../types/route-types';
import { INDEX, MODEL, ROUTE } from '../model/keys';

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
  href<Route extends RdtRouteLike, Keys extends PropertyKey = never>(
    route: RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys>,
    options?: RdtUrlOptions<Route>,
  ): string;

  /** Every route in the table, each parent before its children. */
  readonly routes: readonly RdtRoute[];

  /** Not part of the API. */
  readonly [INDEX]: RouteIndex;
}

function collect(routes: unknown, models: RouteModel[]): RouteModel[] {
  // A list, or a plain object such as a tree. An instance of any class has to be a route.
  const isGroup =
    Array.isArray(routes) ||
    (routes &&
      !(routes as Partial<RdtRouteLike>)[MODEL] &&
      !(Object.getPrototypeOf(routes) instanceof Object));
  if (isGroup) for (const item of Object.values(routes)) collect(item, models);
  else models.push(modelOf(routes as RdtRouteLike));
  return models;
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
  const index = new RouteIndex(collect(routes, []));
  const base = trimBase(options?.base ?? index.listed[0]?.declaration.base);

  const all = (): RouteModel[] => {
    const models: RouteModel[] = [];
    const visit = (model: RouteModel): void => {
      models.push(model);
      model.children.forEach(visit);
    };
    index.findRoots().forEach(visit);
    return models;
  };

  const ids = new Map<string, RouteModel>();
  let seen: Join | undefined;
  const indexIds = (): void => {
    for (const model of all()) {
      const { id } = model.declaration;
      if (id === undefined) continue;
      if ((ids.get(id) ?? model) !== model) {
        throw new RdtError('DUPLICATE_ID', model.label, undefined, id);
      }
      ids.set(id, model);
    }
    seen = lastJoin;
  };
  indexIds();

  const match = (url: string): RdtMatch | null => {
    const relative = base ? withoutBase(base, url) : url;
    return relative === undefined ? null : index.match(relative);
  };

  return {
    [INDEX]: index,
    get routes() {
      return all().map((model) => model.route);
    },
    match,
    has(url, { tag } = {}) {
      const found = match(url);
      return !!found && (tag === undefined || found.route.tags.includes(tag));
    },
    get(id) {
      // A lazy file may have declared the route since.
      if (!ids.has(id) && seen !== lastJoin) indexIds();
      const model = ids.get(id);
      if (!model) throw new RdtError('UNKNOWN_ID', `"${id}"`);
      return model.route;
    },
    href(route: unknown, params: object | undefined, urlOptions?: object) {
      const model = modelOf(route as RdtRouteLike);
      const url = (route as RdtRouteLike)[ROUTE].url(params, urlOptions);
      index.assertReadsBack(model, pathIn(url));
      return base + url;
    },
  };
}
