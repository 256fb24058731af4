import type { PrerenderFallback, RenderMode, ServerRoute } from '@angular/ssr';
import { RdtError, type RdtParams, type RdtRoute, type RdtRouteLike } from 'rdt-router/core';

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
      fallback?: PrerenderFallback;
    }
);

/**
 * Makes the `ServerRoute` of a route. Its prerender params are checked and written as `url()` does.
 *
 * @example
 * toServerRoute(BOOK, { renderMode: RenderMode.Prerender, params: () => inject(Books).all() });
 */
export function toServerRoute<Route extends RdtRouteLike, Keys extends PropertyKey = never>(
  route: Route,
  options: RdtServerRouteOptions<Route, Keys>,
): ServerRoute {
  const model = route?.['~model'];
  if (!model) throw new RdtError('NOT_A_ROUTE', undefined, undefined, route);
  const { params, ...rest } = options;
  const { segments, named, params: pathParams } = model.layout;

  // Angular's server knows a route that needs a `matcher` as `**` below its parent.
  const needsMatcher = pathParams.some((param) => param.optional || param.rest);
  const pattern = needsMatcher ? `${model.parent?.layout.pattern ?? ''}/**` : model.layout.pattern;
  const path = pattern.replace(/^\/+/, '');
  if (!params || !pathParams.length) return { ...rest, path } as ServerRoute;

  const unfit = pathParams.find((param) => param.optional || param.rest || !named.includes(param));
  if (unfit) throw new RdtError('CANNOT_PRERENDER', model.label, unfit.name);

  const textsOf = (values: object): Record<string, string> => {
    const parts = (route['~route'] as RdtRoute).url(values).split(/[?#]/)[0].split('/');
    return Object.fromEntries(
      pathParams.map((param) => [param.name, parts[segments.indexOf(param) + 1]]),
    );
  };
  const getPrerenderParams = async (): Promise<Record<string, string>[]> =>
    (await (typeof params === 'function' ? params() : params)).map(textsOf);
  return { ...rest, path, getPrerenderParams } as ServerRoute;
}
