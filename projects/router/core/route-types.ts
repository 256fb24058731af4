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
  /** The params that a link still has to give; `string` where that is unknown. */
  required: PropertyKey;
  /** Whether other keys are an error in a literal, which they are for a route without a model. */
  exact: boolean;
}

/** The shape of a route of which only the model is known, as in `RdtRoute<Book>`. */
export interface RdtLooseShape<Model> extends RdtRouteShape {
  own: object extends Model ? Values : Partial<Model>;
  params: object extends Model ? Values : Partial<Model>;
  query: Values;
  required: string;
}

/** The shape of a route after the params named `Keys` were fixed. */
export interface RdtFixedShape<Shape extends RdtRouteShape, Keys> {
  path: Shape['path'];
  own: Shape['own'];
  params: Shape['params'];
  query: Shape['query'];
  required: Exclude<Shape['required'], Keys>;
  exact: Shape['exact'];
}

export interface Shaped {
  readonly '~shape': RdtRouteShape;
}

/** The parsed params of a route, those of its known ancestors included. */
export type RdtParamsOf<Route extends Shaped> = Route['~shape']['params'];

/** The parsed query of a route. */
export type RdtQueryOf<Route extends Shaped> = Route['~shape']['query'];

/** The required params that are not among `Keys`. */
type Missing<Required, Keys> = Required extends Keys
  ? never
  : string extends Required
    ? never
    : Required;

/** Makes the compiler check for unknown keys even where a route has no params at all. */
interface NoOtherKeys {
  readonly '~none'?: never;
}

/** Any of a route's params. The second branch is also where the compiler infers `Keys`. */
export type SomeParams<Shape extends RdtRouteShape, Keys extends PropertyKey> = Shape extends {
  exact: true;
}
  ? Partial<Shape['params']> & NoOtherKeys & object
  : string extends keyof Shape['params']
    ? { [Key in Keys]?: unknown } & object
    : Partial<Shape['params']> & { [Key in Keys]?: unknown } & object;

/**
 * The params argument of a link. `Keys` is inferred as the keys of what is passed, so a literal
 * with a gap is an error, while a `Partial` of the model passes and is checked at run time.
 * `Given` names params that need not be passed.
 */
export type RdtParams<Route extends Shaped, Keys extends PropertyKey, Given = never> = [
  Missing<Route['~shape']['required'], Keys | Given>,
] extends [never]
  ? SomeParams<Route['~shape'], Keys>
  : SomeParams<Route['~shape'], Keys> & {
      [
        Key in Missing<Route['~shape']['required'], Keys | Given> & keyof RdtParamsOf<Route>
      ]: RdtParamsOf<Route>[Key];
    };

/** The route argument of a link: an error when the params argument is needed but left out. */
export type RdtLinkable<Route extends Shaped, Keys, Given = never> = [Keys] extends [never]
  ? [Missing<Route['~shape']['required'], Given>] extends [never]
    ? Route
    : `Missing param: ${Missing<Route['~shape']['required'], Given> & string}`
  : Route;

type Writable<Value> = Value extends (infer Item)[] ? readonly Item[] : Value;

/** The query argument of a link. `null` and `undefined` leave a key out. */
export type RdtQuery<Route extends Shaped> = string extends
  keyof RdtQueryOf<Route> | (unknown extends RdtQueryOf<Route> ? string : never)
  ? object
  : { [Key in keyof RdtQueryOf<Route>]?: Writable<RdtQueryOf<Route>[Key]> | null } & NoOtherKeys;

/** The params that lie at or above `From`, as seen from `Route`. */
export type ParamsAbove<Route extends Shaped, From extends Shaped> = [From] extends [never]
  ? never
  : Exclude<keyof RdtParamsOf<From>, keyof Route['~shape']['own']>;
