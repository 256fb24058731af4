import type { PrerenderFallback, RenderMode, ServerRoute } from '@angular/ssr';
import {
  RdtError,
  ɵmodelOf,
  ɵpathIn,
  ɵROUTE as ROUTE,
  type RdtParams,
  type RdtRoute,
  type RdtRouteLike,
} from 'rdt-router/core';
import { prerenderParams, type PrerenderParams } from './prerender-params';

// Written out, so that a sitemap needs no `@angular/ssr`. The compiler checks the numbers.
const PRERENDER: RenderMode.Prerender = 2;
const NO_FALLBACK: PrerenderFallback.None = 2;

/** How the server treats a route: the fields of Angular's `ServerRoute`, with typed `params`. */
export type RdtServerRouteOptions<Route extends RdtRouteLike, Keys extends PropertyKey> = {
  headers?: Record<string, string>;
} & (
  | { renderMode: RenderMode.Server | RenderMode.Client; status?: number; params?: never }
  | {
      renderMode: RenderMode.Prerender;
      /** The params of each page to prerender. A function runs in an injection context. */
      params?:
        | readonly RdtParams<Route, Keys>[]
        | (() => readonly RdtParams<Route, Keys>[] | Promise<readonly RdtParams<Route, Keys>[]>);
      /** What serves a page that was not prerendered. By default, the server renders it. */
      fallback?: PrerenderFallback;
    }
);

/**
 * Makes the `ServerRoute` of a route. Its prerender params are checked and written as `url()` does.
 * A page that Angular cannot prerender, such as one with `%` in a param, is left to the fallback.
 *
 * @example
 * toServerRoute(BOOK, { renderMode: RenderMode.Prerender, params: () => inject(Books).all() });
 */
export function toServerRoute<Route extends RdtRouteLike, Keys extends PropertyKey = never>(
  route: Route,
  options: RdtServerRouteOptions<Route, Keys>,
): ServerRoute {
  const model = ɵmodelOf(route);
  const { params, ...fields } = options;
  model.serverRoute = fields;
  const { pattern, named, params: pathParams } = model.layout;
  const needsMatcher = pathParams.find((param) => param.optional || param.rest);
  // Angular's server knows a route with a `matcher` as `**` below its parent.
  const path = needsMatcher ? `${model.parent?.layout.pattern ?? ''}/**` : pattern;
  const serverRoute = { ...fields, path: path.replace(/^\/+/, '') } as ServerRoute;
  if (options.renderMode !== PRERENDER) return serverRoute;

  const unfit = needsMatcher ?? pathParams.find((param) => !named.includes(param));
  if (unfit) throw new RdtError('CANNOT_PRERENDER', model.label, unfit.name);
  if (!params || !pathParams.length) return serverRoute;

  const getPrerenderParams = async (): Promise<PrerenderParams[]> => {
    const pages = await (typeof params === 'function' ? params() : params);
    return pages.flatMap((page) => prerender(route[ROUTE], page, options.fallback));
  };
  return { ...serverRoute, getPrerenderParams } as ServerRoute;
}

function prerender(route: RdtRoute, page: object, fallback?: PrerenderFallback): PrerenderParams[] {
  const path = ɵpathIn(route.url(page));
  const params = prerenderParams(route, path);
  if (params.length) return params;
  if (fallback === NO_FALLBACK) throw new RdtError('CANNOT_PRERENDER', path);
  console.warn(`rdt-router: Angular cannot prerender ${path}, so the route's fallback serves it.`);
  return [];
}
