// What the compiler asks of a link. These types run for every link of an app, so they are written
// to be cheap: `npm run test:budgets` counts their instantiations.

import type { BRAND, SHAPE } from './keys';
import type { RdtPathParams } from './pattern-types';
import type { PatternOf, RdtParamsOf, RdtQueryOf, RdtRouteShape, Shaped } from './route-types';

/**
 * Leaves out of `Open` the params that a link shares with its `relativeTo`. `Relative` is
 * `From & [Route]`, which is `never` for most links, so that they share their types.
 */
type Unshared<Open, Relative> = [Relative] extends [never]
  ? Open
  : NotSharedWith<Open, (Relative & [Shaped])[0][SHAPE], (Relative & Shaped)[SHAPE]>;

/** Two routes share the params of the segments that both of their patterns start with. */
type NotSharedWith<Open, Target extends RdtRouteShape, From extends RdtRouteShape> =
  | Exclude<Open, keyof From['params']>
  | (Open & NamesIn<AfterCommonStart<PatternOf<Target>, `${PatternOf<From>}/`>>);

type NamesIn<Pattern> = Pattern extends string ? keyof RdtPathParams<Pattern> : never;

type AfterCommonStart<Pattern extends string, Other> = Pattern extends `${infer Head}/${infer Tail}`
  ? Other extends `${Head}/${infer OtherTail}`
    ? AfterCommonStart<Tail, OtherTail>
    : Pattern
  : Other extends `${Pattern}/${string}`
    ? ''
    : Pattern;

/** The params that a link has to give besides `Keys`. Of a loose shape, none is known. */
type Missing<Params, Open, Keys> = Open extends Keys
  ? never
  : string extends Open
    ? never
    : undefined extends Params[Open & keyof Params]
      ? never
      : Open;

/** The params that a link has to give if it gives none. */
export type MissingIn<Route extends Shaped, From extends Shaped = never> = Missing<
  RdtParamsOf<Route>,
  Unshared<Route[SHAPE]['open'], From & [Route]>,
  never
> &
  string;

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
    : Requiring<
        SomeParams<Params, Exact, Keys>,
        Params,
        Missing<Params, Unshared<Open, Relative>, Keys> & keyof Params & string
      >
  : never;

type Requiring<Some, Params, Names extends keyof Params & string> = [Names] extends [never]
  ? Some
  : Incomplete<`Missing param: ${Names}`, Some, { [Key in Names]: Params[Key] }>;

/** The compiler prints this type by its name, so its error starts with the message. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Incomplete<Message, Some, Rest> = Some & Rest;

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
export type RdtLinkable<Route extends Shaped, Keys> = [Keys] extends [never]
  ? Route[SHAPE]['open'] extends never
    ? Route
    : [MissingIn<Route>] extends [never]
      ? Route
      : `Missing param: ${MissingIn<Route>}`
  : Route;

/**
 * The same check as a rest argument, which is `[]` for a link that lacks nothing. An error about
 * the route argument would print the route's whole type before the message, and this one does not.
 *
 * A function takes `route: Given | RdtLinkable<Route, Keys>` and ends with `ParamsCheck<Given, Keys>`.
 * A route is then inferred as `Given`, while a wrapper can still pass its `RdtLinkable` on.
 */
export type ParamsCheck<Route extends Shaped, Keys, From extends Shaped = never> = [Keys] extends [
  never,
]
  ? Route[SHAPE]['open'] extends never
    ? []
    : [MissingIn<Route, From>] extends [never]
      ? []
      : `Missing param: ${MissingIn<Route, From>}` & []
  : [];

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
