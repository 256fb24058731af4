import type { BRAND, SHAPE } from './keys';

/** Params or query values about which the compiler knows nothing. */
export type Values = Record<string, unknown>;

/** What the compiler knows about a route. It exists in types only. */
export interface RdtRouteShape {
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
  trail: Shape['trail' & keyof Shape];
  owners: OwnersOf<Shape>;
}

export type OwnersOf<Shape> = Shape extends { owners: infer Owners } ? Owners : never;

export interface Shaped {
  readonly [SHAPE]: RdtRouteShape;
}

/** The parsed params of a route, those of its known ancestors included. */
export type RdtParamsOf<Route extends Shaped> = Route[SHAPE]['params'];

/** The parsed query of a route. */
export type RdtQueryOf<Route extends Shaped> = Route[SHAPE]['query'];

/**
 * Leaves out of `Open` the params that a link shares with its `relativeTo`. `Relative` is
 * `From & [Route]`, which is `never` for most links, so that they share their types.
 */
type Unshared<Open, Relative> = [Relative] extends [never]
  ? Open
  : Open &
      NameIn<
        Exclude<OwnersOf<(Relative & [Shaped])[0][SHAPE]>, OwnersOf<(Relative & Shaped)[SHAPE]>>
      >;

type NameIn<Owner> = Owner extends `${string}#${infer Name}` ? Name : never;

/** The params that a link has to give besides `Keys`. Of a loose shape, none is known. */
type Missing<Params, Open, Keys> = Open extends Keys
  ? never
  : string extends Open
    ? never
    : undefined extends Params[Open & keyof Params]
      ? never
      : Open;

/** Makes the compiler check for unknown keys even where a route has no params at all. */
interface NoOtherKeys {
  readonly [BRAND]?: never;
}

/** Any of these params. The last branches are also where the compiler infers `Keys`. */
export type SomeParams<Params, Exact, Keys extends PropertyKey> = Exact extends true
  ? { [Key in keyof Params]?: Params[Key] } & NoOtherKeys & object
  : string extends keyof Params
    ? { [Key in Keys]?: unknown } & object
    : Partial<Params> & { [Key in Keys]?: unknown } & object;

/**
 * Takes the parts of a shape one by one, so that routes with the same params share one result.
 * The outer condition always holds. It stops the compiler from working through the mapped types
 * for each key of a literal before the route is known, which would double the cost of a link.
 */
type AllParams<Params, Exact, Open, Keys extends PropertyKey, Relative> = Params extends unknown
  ? [Open] extends [Keys]
    ? SomeParams<Params, Exact, Keys>
    : SomeParams<Params, Exact, Keys> & {
        [Key in Missing<Params, Unshared<Open, Relative>, Keys> & keyof Params]: Params[Key];
      }
  : never;

/**
 * The params argument of a link. `Keys` is inferred as the keys of what is passed, so a literal
 * with a gap is an error, while a `Partial` of the model passes and is checked at run time.
 */
export type RdtParams<
  Route extends Shaped,
  Keys extends PropertyKey,
  From extends Shaped = never,
> = AllParams<
  Route[SHAPE]['params'],
  Route[SHAPE]['exact'],
  Route[SHAPE]['open'],
  Keys,
  From & [Route]
>;

/** The route argument of a link: an error when the params argument is needed but left out. */
export type RdtLinkable<Route extends Shaped, Keys, From extends Shaped = never> = [Keys] extends [
  never,
]
  ? Route[SHAPE]['open'] extends never
    ? Route
    : [MissingIn<Route, From>] extends [never]
      ? Route
      : `Missing param: ${MissingIn<Route, From> & string}`
  : Route;

type MissingIn<Route extends Shaped, From extends Shaped> = Missing<
  RdtParamsOf<Route>,
  Unshared<Route[SHAPE]['open'], From & [Route]>,
  never
>;

type Writable<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** The query argument of a link. `null` and `undefined` leave a key out. */
export type RdtQuery<Route extends Shaped> = string extends
  keyof RdtQueryOf<Route> | (unknown extends RdtQueryOf<Route> ? string : never)
  ? object
  : { [Key in keyof RdtQueryOf<Route>]?: Writable<RdtQueryOf<Route>[Key]> | null } & NoOtherKeys;

/** The params that lie at or above `From`, as seen from `Route`. */
export type ParamsAbove<Route extends Shaped, From extends Shaped> = [From] extends [never]
  ? never
  : Exclude<keyof RdtParamsOf<From>, keyof Route[SHAPE]['own']>;
