import { RdtError } from '../errors/error';
import type { RdtMatch } from '../reading/match';
import { indexOf } from '../reading/route-index';
import { field, PathTemplate, templateOf } from '../writing/path-template';
import type { PathParam } from '../model/pattern';
import { modelOf, type RouteModel } from '../model/route-model';
import type {
  ParamsAbove,
  ParamsCheck,
  RdtParams,
  RdtQuery,
  SomeParams,
} from '../types/link-types';
import type { RdtFixedShape, RdtLooseShape, RdtRouteShape, Values } from '../types/route-types';
import { RouteBase } from './route-base';
import { writeUrl, type Preset } from '../writing/url-writer';
import { MODEL, PRESET, ROUTE, WITH } from '../model/keys';
import type { SHAPE } from '../types/keys';

/**
 * A route, or a node of a `defineRoutes` tree; whatever takes the one takes the other.
 */
export interface RdtRouteLike {
  readonly [SHAPE]: RdtRouteShape;
  readonly [MODEL]: RouteModel;
  readonly [ROUTE]: RdtRoute;
}

/** What follows the path in a URL. */
export interface RdtUrlOptions<Route extends RdtRouteLike = RdtRoute> {
  /** Values for declared query params. One that equals its default is left out. */
  query?: RdtQuery<Route> | null;
  /** The text after `#`, not yet encoded. */
  fragment?: string | null;
}

export interface WriteOptions extends RdtUrlOptions {
  from?: RdtRouteLike;
  /** How an app gives the params that a link takes from where the app is. */
  '~carried'?: (param: PathParam) => unknown;
}

/**
 * One declared route. `RdtRouteBuilder` and `defineRoutes` make them.
 *
 * Leave a route's type to inference, which keeps every check. Write `RdtRoute<Book>` for any
 * route with that model, and `RdtRoute` for any route at all.
 */
export class RdtRoute<
  out Model extends object = object,
  out Shape extends RdtRouteShape = RdtLooseShape<Model>,
>
  extends RouteBase<Model, Shape>
  implements RdtRouteLike
{
  private constructor(model: RouteModel, preset: Preset) {
    super(model, preset);
  }

  /** The label for menus, breadcrumbs and the document's title. */
  get name(): string | undefined {
    return this[MODEL].declaration.name;
  }

  /** The stable id by which a table or a link finds the route. */
  get id(): string | undefined {
    return this[MODEL].declaration.id;
  }

  /** The tags of the route's ancestors, then its own. */
  get tags(): readonly string[] {
    return [...new Set(this[MODEL].layout.chain.flatMap((step) => step.declaration.tags ?? []))];
  }

  /** The app's own fields. */
  get data(): Readonly<Record<string, unknown>> {
    return (this[MODEL].declaration.data ?? {}) as Values;
  }

  /** The route above this one, or `null` at the top. */
  get parent(): RdtRoute | null {
    return this[MODEL].parent?.route ?? null;
  }

  /** The routes directly below this one, in the order of declaration. */
  get children(): readonly RdtRoute[] {
    return this[MODEL].children.map((child) => child.route);
  }

  /** The route's own part of the pattern: `book/:bookId`. */
  get path(): string {
    return this[MODEL].own.path;
  }

  /** The whole pattern: `/authors/:authorId/book/:bookId`. */
  get pattern(): string {
    return this[MODEL].layout.pattern;
  }

  /**
   * Writes the route's URL, relative to the app. With `from`, writes only the part below that
   * ancestor. Throws an `RdtError` rather than write a URL that would not read back.
   *
   * @example
   * SHELF.url({ shelfId: 3 }, { query: { page: 2 } }); // '/shelves/3?page=2'
   */
  url<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    From extends RdtRouteLike = never,
  >(
    this: Route,
    params?: RdtParams<Route, Keys | ParamsAbove<Route, From>>,
    options?: RdtUrlOptions<Route> & { from?: From },
    ..._check: ParamsCheck<Route, Keys | ParamsAbove<Route, From>>
  ): string;
  url(params?: Values, options?: WriteOptions): string {
    const { [MODEL]: model, [PRESET]: preset } = this;
    const start = options?.from && this.#ancestor(options.from).layout.segments.length;
    const path = (start ? new PathTemplate(model, start) : templateOf(model)).write(
      params,
      preset.params,
      options?.['~carried'],
    );
    return writeUrl(
      model,
      preset.below ? path + preset.below : path,
      options?.query ? { ...preset.query, ...options.query } : preset.query,
      options?.fragment === undefined ? preset.fragment : options.fragment,
      preset.otherQuery,
    );
  }

  /** Reads a URL that is relative to the app. Gives `null` unless it is this route's. */
  parse<Route extends RdtRouteLike>(this: Route, url: string): RdtMatch<Route> | null {
    const model = this[MODEL];
    return indexOf(model).matchAs(model, url) as RdtMatch<never> | null;
  }

  /**
   * Gives a copy in which these params are fixed; they win over any that are passed later.
   * The copy counts as the same route everywhere.
   */
  withStaticParams<Own extends RdtRouteShape, Keys extends PropertyKey, Entity extends object>(
    this: RdtRoute<Entity, Own>,
    params: SomeParams<Own['params'], Own['exact'], Keys>,
  ): RdtRoute<Entity, RdtFixedShape<Own, Keys>>;
  /** Gives a copy in which the params of an ancestor are fixed. */
  withStaticParams<
    Own extends RdtRouteShape,
    Ancestor extends RdtRouteLike,
    Keys extends PropertyKey,
    Entity extends object,
  >(
    this: RdtRoute<Entity, Own>,
    ancestor: Ancestor,
    params: SomeParams<Ancestor[SHAPE]['params'], Ancestor[SHAPE]['exact'], Keys>,
  ): RdtRoute<Entity, RdtFixedShape<Own, Exclude<Keys, keyof Own['own']>>>;
  withStaticParams(first: object, second?: object): RdtRoute {
    const ofAncestor = second !== undefined || !!(first as Partial<RdtRouteLike> | null)?.[MODEL];
    const owner = ofAncestor ? this.#ancestor(first as RdtRouteLike) : this[MODEL];
    const params = new Map(this[PRESET].params);
    for (const param of owner.layout.named) {
      const value = field(ofAncestor ? second : first, param.name);
      if (value != null) params.set(param, value);
    }
    return this[WITH]({ params });
  }

  /** Gives a copy that carries this query. A query that is passed later wins, key by key. */
  withQuery<Route extends RdtRoute>(this: Route, query: RdtQuery<Route>): Route {
    return this[WITH]({ query: { ...this[PRESET].query, ...query } }) as Route;
  }

  /** Gives a copy that carries this fragment. */
  withFragment<Route extends RdtRoute>(this: Route, fragment: string | null): Route {
    return this[WITH]({ fragment }) as Route;
  }

  /** Gives the model of a route that must be this one or lie above it. */
  #ancestor(route: RdtRouteLike): RouteModel {
    const model = this[MODEL];
    const ancestor = modelOf(route);
    if (model.layout.chain.includes(ancestor)) return ancestor;
    throw new RdtError('NOT_AN_ANCESTOR', model.label, undefined, ancestor.label);
  }
}
