import { LocationStrategy } from '@angular/common';
import { inject, Injectable } from '@angular/core';
import {
  ActivatedRoute,
  DefaultUrlSerializer,
  Router,
  ROUTER_CONFIGURATION,
  UrlSerializer,
  type Params,
  type QueryParamsHandling,
  type Route,
  type UrlTree,
} from '@angular/router';
import { RdtError, type RdtRoute, type RdtRouteLike, type RdtUrlOptions } from 'rdt-router/core';
import {
  MODEL,
  modelOf,
  pathIn,
  PRESET,
  ROUTE,
  type RouteModel,
  type Segment,
  type WriteOptions,
} from '../support/core';
import { Arrival } from './arrival';
import { CarriedParams } from './carried-params';
import { MatchReader } from './match-reader';
import { keepOutlets } from './open-outlets';
import { parseUrl, readAs } from './paths';
import { RouteConfig } from './route-config';
import { ROUTE_TABLE } from './route-table';
import { RouterState } from './router-state';
import { primaryGroupIn, waysThrough } from './ways';

/** What a URL holds besides its path. */
export interface RdtUrlExtras<
  Route extends RdtRouteLike = RdtRoute,
  From extends RdtRouteLike = never,
> extends RdtUrlOptions<Route> {
  /** Query params that the route does not declare, as Angular takes them. */
  queryParams?: Params | null;
  /** Whether to keep the current query: `'merge'` or `'preserve'`, as in Angular. */
  queryParamsHandling?: QueryParamsHandling | null;
  /** Keeps the current fragment. */
  preserveFragment?: boolean;
  /**
   * A route on screen. The params that the target shares with it need not be given. An
   * `ActivatedRoute` is ignored, so that Angular's own extras can be passed on.
   */
  relativeTo?: From | ActivatedRoute | null;
  /** Keeps the named outlets that are open, where the target has a place for them. */
  preserveOutlets?: boolean;
}

/** The extras of any link. */
export type UrlExtras = RdtUrlExtras<RdtRoute, RdtRouteLike>;

/** Where a link is followed from, if that is not simply what is on screen. */
export interface Origin {
  /** It is a redirect within the navigation under way. */
  readonly arriving?: boolean;
  /** The path that `relativeTo` has on the link's own page. */
  readonly relativePath?: string;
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
  readonly #config = inject(RouteConfig);
  readonly #reader = inject(MatchReader);
  readonly #arrival = inject(Arrival);
  readonly #carried = inject(CarriedParams);
  readonly #table = inject(ROUTE_TABLE);
  readonly #locationStrategy = inject(LocationStrategy);
  readonly #defaultHandling = inject(ROUTER_CONFIGURATION).defaultQueryParamsHandling;
  readonly #serializer = inject(UrlSerializer);

  /** Takes a route or its id. In a reactive context, it follows the current URL where it uses it. */
  resolve(
    target: RdtRouteLike | string,
    params?: object | null,
    extras: UrlExtras = {},
    origin: Origin = {},
  ): Destination {
    const route = typeof target === 'string' ? this.#table.get(target) : target;
    const model = modelOf(route);
    const from = extras.relativeTo instanceof ActivatedRoute ? undefined : extras.relativeTo;
    const shared = from && this.#shared(model, modelOf(from), origin);
    const options: WriteOptions = {
      query: this.#withStickyQuery(route[ROUTE], extras, origin),
      fragment: extras.fragment,
      '~carried': (param) =>
        shared?.get(param) ??
        (param.sticky ? this.#carried.path(param, model, origin.arriving) : undefined),
    };
    const url = this.#table.url(route, params ?? undefined, options);
    const path = pathIn(url);
    const queryParamsHandling = extras.queryParamsHandling ?? this.#defaultHandling;

    // Core writes Angular's default spelling, so its text is mostly final as it is.
    let tree: UrlTree | undefined;
    const parse = (): UrlTree => (tree ??= parseUrl(url));
    if (queryParamsHandling || extras.queryParams) {
      parse().queryParams = this.#combine(
        route[ROUTE],
        parse().queryParams,
        extras,
        queryParamsHandling,
      );
    }
    if (extras.preserveFragment) parse().fragment = this.#state.snapshot().root.fragment || null;
    if (extras.preserveOutlets) this.#keepOutlets(parse(), model);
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

  /** Gives the values on screen for the segments that the patterns of two routes both start with. */
  #shared(target: RouteModel, from: RouteModel, origin: Origin): Map<Segment, unknown> {
    const path =
      origin.relativePath ??
      this.#reader.pathIn(from, origin.arriving ? this.#arrival.places() : []) ??
      this.#state.pathTo(from);
    if (path === undefined)
      throw new RdtError('NOT_ON_SCREEN', `${target.label} relative to ${from.label}`);
    const match = readAs(from, path);
    const { chain, segments } = from.layout;
    const values = new Map<Segment, unknown>();
    for (const [i, own] of target.layout.segments.entries()) {
      const other = segments[i];
      if (spell(own) !== spell(other)) break;
      const owner = chain.find((step) => step.own.segments.includes(other));
      if (typeof own !== 'string') values.set(own, match?.get(owner!.route)?.[own.name]);
    }
    return values;
  }

  /** Adds each sticky query param for which the link says nothing. */
  #withStickyQuery(route: RdtRoute, extras: UrlExtras, { arriving }: Origin): UrlExtras['query'] {
    let { query } = extras;
    for (const param of route[MODEL].layout.query) {
      if (!param.sticky) continue;
      const sources = [extras.query, extras.queryParams, route[PRESET].query] as Params[];
      if (sources.some((source) => source?.[param.name] !== undefined)) continue;
      query = { ...query, [param.name]: this.#carried.query(param, arriving) };
    }
    return query;
  }

  #keepOutlets(tree: UrlTree, target: RouteModel): void {
    const bound = target.layout.chain.flatMap((model) => this.#state.routeOf(model) ?? []).at(-1);
    const chain = bound ? this.#config.chainTo(bound) : [];
    const ways = waysThrough(this.#config.listIn(), primaryGroupIn(tree.root));
    // Below the target's bound routes, only the path tells whether it leads through a plain one.
    const stays = (route: Route): boolean => {
      const own = chain[this.#config.chainTo(route).length - 1];
      return own ? own === route : ways.some((way) => way.routes.includes(route));
    };
    keepOutlets(tree, this.#router.parseUrl(this.#state.url()), this.#state.activated(), stays);
  }

  /** Joins the declared query with the undeclared one, and with the current one if that is kept. */
  #combine(
    route: RdtRoute,
    declared: Params,
    extras: UrlExtras,
    queryParamsHandling: QueryParamsHandling | undefined,
  ): Params {
    if (queryParamsHandling === 'preserve') return { ...this.#state.query() };
    const current = queryParamsHandling === 'merge' && this.#state.query();
    // A declared key that was given but left out, such as a default, must not be merged back in.
    const given = route[MODEL].writeQuery({ ...route[PRESET].query, ...extras.query });
    const cleared = Object.fromEntries(given.map(([key]) => [key, null]));
    const queryParams = { ...current, ...extras.queryParams, ...cleared, ...declared };
    try {
      return this.#router.createUrlTree(['/'], { queryParams, queryParamsHandling: 'replace' })
        .queryParams;
    } catch {
      throw new RdtError('INVALID_PARAM', route[MODEL].label, 'queryParams', [extras.queryParams]);
    }
  }
}

function spell(segment: Segment | undefined): string | undefined {
  return typeof segment === 'object' ? ':' + segment.name : segment;
}
