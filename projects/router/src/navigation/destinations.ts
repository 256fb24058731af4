import { LocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import {
  DefaultUrlSerializer,
  Router,
  ROUTER_CONFIGURATION,
  type Params,
  type QueryParamsHandling,
  type UrlTree,
} from '@angular/router';
import { RdtError, type RdtRoute, type RdtRouteLike, type RdtUrlOptions } from 'rdt-router/core';
import type { RouteModel } from '../core-types';
import { ROUTE_TABLE } from '../providers/route-table';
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
  readonly tree: UrlTree;
}

/** Turns a route and its params into what Angular's router and the browser take. */
@Injectable({ providedIn: 'root' })
export class Destinations {
  readonly #router = inject(Router);
  readonly #state = inject(RouterState);
  readonly #table = inject(ROUTE_TABLE);
  readonly #locationStrategy = inject(LocationStrategy);
  readonly #defaultHandling = inject(ROUTER_CONFIGURATION).defaultQueryParamsHandling;
  /** Reads what core writes. The app's own serializer only gets to see the tree. */
  readonly #serializer = new DefaultUrlSerializer();

  /** Takes a route or its id. In a reactive context, it follows the current URL where it uses it. */
  resolve(
    target: RdtRouteLike | string,
    params?: object | null,
    extras: RdtUrlExtras = {},
  ): Destination {
    const route = typeof target === 'string' ? this.#table.get(target) : target;
    const url = this.#table.href(route as RdtRoute, params ?? undefined, extras);
    const model = route['~model'];
    const tree = this.#serializer.parse(url);

    const queryParamsHandling = extras.queryParamsHandling ?? this.#defaultHandling;
    if (queryParamsHandling || extras.queryParams) {
      if (queryParamsHandling) this.#state.search();
      // A declared key that was given but left out, such as a default, must not be merged back in.
      const given = Object.keys({ ...route['~route']['~preset'].query, ...extras.query });
      const cleared = Object.fromEntries(given.map((name) => [name, null]));
      const queryParams = { ...extras.queryParams, ...cleared, ...tree.queryParams };
      try {
        tree.queryParams = this.#router.createUrlTree(['/'], {
          queryParams,
          queryParamsHandling,
        }).queryParams;
      } catch {
        throw new RdtError('INVALID_PARAM', model.label, 'queryParams', extras.queryParams);
      }
    }
    if (extras.preserveFragment) tree.fragment = this.#state.snapshot().root.fragment || null;

    return { model, path: url.replace(/\/?(?:[?#].*)?$/, ''), tree };
  }

  /** The URL as the browser needs it, with the base href or the hash. */
  href(tree: UrlTree): string {
    return this.#locationStrategy.prepareExternalUrl(this.#router.serializeUrl(tree));
  }
}
