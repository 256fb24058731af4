import type { SHAPE } from './keys';
import type { None, RdtMerge } from './pattern-types';

/** Params or query values about which the compiler knows nothing. */
export type Values = Record<string, unknown>;

/** What the compiler knows about a route. It exists in types only. */
export interface RdtRouteShape {
  /** Holds the whole pattern, as far as the type knows the ancestors. See `PatternOf`. */
  pattern?: unknown;
  /** The route's own path as it was written, which tells similar routes apart. */
  path: string;
  /** The params in the route's own path. */
  own: unknown;
  /** Those and the params of every ancestor that the type knows. */
  params: unknown;
  /** The declared query params, inherited ones included, as they are read. */
  query: unknown;
  /** The params that are not fixed yet; `string` where that is unknown. */
  open: PropertyKey;
  /** Whether other keys are an error in a literal, which they are for a route without a model. */
  exact: boolean;
}

/** The shape of a route of which only the model is known, as in `RdtRoute<Book>`. */
export interface RdtLooseShape<Model> extends RdtRouteShape {
  own: object extends Model ? Values : Partial<Model>;
  params: object extends Model ? Values : Partial<Model>;
  query: Values;
  open: string;
}

/** The shape of a route after the params named `Keys` were fixed. */
export interface RdtFixedShape<Shape extends RdtRouteShape, Keys> {
  path: Shape['path'];
  own: Shape['own'];
  params: Shape['params'];
  query: Shape['query'];
  open: Exclude<Shape['open'], Keys>;
  exact: Shape['exact'];
  pattern: Shape['pattern'];
}

/**
 * The shape of a declared route, which is what an editor shows of it. It holds all that is known
 * and not the ancestors' shapes, so it stays short at any depth.
 */
export interface RdtShape<
  Url extends [pattern: string, query: unknown],
  Params,
  Path extends string,
  OwnNames,
  Open extends PropertyKey,
  Exact extends boolean,
> {
  pattern: AsKey<Url[0]>;
  path: Path;
  own: { [Key in keyof Params as Key & OwnNames]: Params[Key] };
  params: Params;
  query: Url[1];
  open: Open;
  exact: Exact;
}

/** The shape of a route that was declared with these types, below a route of shape `Parent`. */
export type RdtDeclaredShape<
  Path extends string,
  Own,
  Parent extends RdtRouteShape,
  Query,
  Exact extends boolean,
  Open extends PropertyKey = keyof Own,
> = [
  RdtShape<
    UrlBelow<Parent, Path, Query>[0],
    ParamsBelow<Parent['params'], Own>,
    Path,
    keyof Own,
    Open | Parent['open'],
    Exact
  >,
][0];

/** The shape of what lies above a route that has no known parent. */
export interface RdtRootShape {
  pattern: AsKey<''>;
  path: '';
  own: unknown;
  params: unknown;
  query: None;
  open: never;
  exact: true;
}

/**
 * A route's pattern and query. The inner tuple is only worked out when it is needed, which for most
 * routes is never. Taking it out with `[0]` has an editor show it, and not the name of this type.
 */
export type UrlBelow<Parent extends RdtRouteShape, Path extends string, Query> = [
  [
    Path extends '' | `/${string}` ? `${PatternOf<Parent>}${Path}` : `${PatternOf<Parent>}/${Path}`,
    RdtMerge<Parent['query'], Query>,
  ],
];

/** An intersection is cheaper to check than a merge, which only a name that is used twice needs. */
export type ParamsBelow<Above, Own> = keyof Own extends never
  ? unknown extends Above
    ? Own
    : Above
  : keyof Above & keyof Own extends never
    ? Above & Own
    : RdtMerge<Above, Own>;

/** As an optional key, a pattern does not stop one route from being assigned to another's type. */
type AsKey<Pattern extends string> = { [Key in Pattern]?: unknown } & object;

/** The whole pattern of a route as it was written, or `string`. */
export type PatternOf<Shape extends RdtRouteShape> = Shape extends unknown
  ? unknown extends Shape['pattern']
    ? string
    : keyof Shape['pattern'] & string
  : never;

export interface Shaped {
  readonly [SHAPE]: RdtRouteShape;
}

/** The parsed params of a route, those of its known ancestors included. */
export type RdtParamsOf<Route extends Shaped> = Route[SHAPE]['params'];

/** The parsed query of a route. */
export type RdtQueryOf<Route extends Shaped> = Route[SHAPE]['query'];
