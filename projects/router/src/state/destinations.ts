import { LocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import {
  DefaultUrlSerializer,
  Router,
  ROUTER_CONFIGURATION,
  UrlSerializer,
  type Params,
  type QueryParamsHandling,
  type UrlTree,
} from '@angular/router';
import { RdtError, type RdtRoute, type RdtRouteLike, type RdtUrlOptions } from 'rdt-router/core';
import type { RouteModel } from '../support/core';
import { ROUTE_TABLE } from './route-table';
import { RouterState } from './router-state';

/** What a URL holds besides its path. */
export interface RdtUrlExtras<Route extends RdtRouteLike = RdtRoute> extends RdtUrlOptions<Route> {
  /** Query params that the route does not declare, as Angular takes them. */
  queryParams?: Params | null;
  /** Whether to keep the current query: `'merge'` or `'preserve'`, as in Angular. */
  queryParamsHandling?: QueryParamsHandling | null;
  /** Keeps the current fragment. */
  preserveFragment?: boolean;
}

/** Where a link or a navigation leads. */
export interface Destination {
  readonly model: RouteModel;
  /** In core's spelling; `''` is the root. */
  readonly path: string;
  /** The URL as the browser needs it, with the base href or the hash. */
  readonly href: string;
  /** Made on demand, as most links are never followed. */
  readonly tree: () => UrlTree;
}

/** Turns a route and its params into what Angular's router and the browser take. */
@Injectable({ providedIn: 'root' })
export class Destinations {
  readonly #router = inject(Router);
  readonly #state = inject(RouterState);
  readonly #table = inject(ROUTE_TABLE);
  readonly #locationStrategy = inject(LocationStrategy);
  readonly #defaultHandling = inject(ROUTER_CONFIGURATION).defaultQueryParamsHandling;
  readonly #serializer = inject(UrlSerializer);

  /** Takes a route or its id. In a reactive context, it follows the current URL where it uses it. */
  resolve(
    target: RdtRouteLike | string,
    params?: object | null,
    extras: RdtUrlExtras = {},
  ): Destination {
    const route = typeof target === 'string' ? this.#table.get(target) : target;
    const url = this.#table.href(route as RdtRoute, params ?? undefined, extras);
    const model = route['~model'];
    const path = url.split(/[?#]/, 1)[0];
    const queryParamsHandling = extras.queryParamsHandling ?? this.#defaultHandling;

    // Core writes Angular's default spelling, so its text is mostly final as it is.
    let tree: UrlTree | undefined;
    const parse = (): UrlTree => (tree ??= new DefaultUrlSerializer().parse(url));
    if (queryParamsHandling || extras.queryParams) {
      parse().queryParams = this.#combine(
        route['~route'],
        parse().queryParams,
        extras,
        queryParamsHandling,
      );
    }
    if (extras.preserveFragment) parse().fragment = this.#state.snapshot().root.fragment || null;
    const final = !tree && this.#serializer.constructor === DefaultUrlSerializer;

    return {
      model,
      path: path === '/' ? '' : path,
      href: this.#locationStrategy.prepareExternalUrl(
        final ? url : this.#serializer.serialize(parse()),
      ),
      tree: parse,
    };
  }

  /** Joins the declared query with the undeclared one, and with the current one if that is kept. */
  #combine(
    route: RdtRoute,
    declared: Params,
    extras: RdtUrlExtras,
    queryParamsHandling: QueryParamsHandling | undefined,
  ): Params {
    // Angular reads the current query from the router, which is no signal.
    if (queryParamsHandling) this.#state.search();
    // A declared key that was given but left out, such as a default, must not be merged back in.
    const given = Object.keys({ ...route['~preset'].query, ...extras.query });
    const cleared = Object.fromEntries(given.map((name) => [name, null]));
    const queryParams = { ...extras.queryParams, ...cleared, ...declared };
    try {
      return this.#router.createUrlTree(['/'], { queryParams, queryParamsHandling }).queryParams;
    } catch {
      throw new RdtError('INVALID_PARAM', route['~model'].label, 'queryParams', [
        extras.queryParams,
      ]);
    }
  }
}
