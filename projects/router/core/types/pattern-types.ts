import type { BuiltInValues } from './param-types';

/** The param in one segment, if there is one. */
type ParamOf<Segment> = Segment extends `{${infer Name}:${infer Type extends keyof BuiltInValues}}`
  ? Param<Name, BuiltInValues[Type]>
  : Segment extends '**'
    ? None
    : Segment extends `${':' | '*'}${infer Name}` | `{${infer Name}}`
      ? Param<Name, string>
      : None;

type Param<Name extends string, Value> = Name extends `${string}?`
  ? { [Key in Name extends `${infer Bare}?` ? Bare : never]?: Value }
  : { [Key in Name]: Value };

/** No params, or no query. An editor shows it as `{}`. */
export type None = NonNullable<unknown>;

/**
 * The params that a pattern declares, and `unknown` for a pattern that is no literal.
 *
 * @example
 * type Params = RdtPathParams<'shelves/{id:number}/:slug?'>; // { id: number; slug?: string }
 */
export type RdtPathParams<Path extends string> = Path extends `${string}/${string}`
  ? ParamsOfSegments<Path>
  : string extends Path
    ? unknown
    : ParamOf<Path>;

type ParamsOfSegments<Path> = Path extends `${infer Head}/${infer Tail}`
  ? Head extends `${':' | '{'}${string}`
    ? RdtMerge<ParamOf<Head>, RdtPathParams<Tail>>
    : RdtPathParams<Tail>
  : never;

/** The fields of both types as one object type; those of `Top` win. */
export type RdtMerge<Base, Top> = keyof Base extends never
  ? Top
  : keyof Top extends never
    ? Base
    : { [Key in keyof (Base & Top)]: Key extends keyof Top ? Top[Key] : (Base & Top)[Key] };

/** The params of a pattern, with the types that were declared beside it. */
export type RdtTypedParams<PathParams, Types> = keyof Types extends never
  ? unknown extends PathParams
    ? None
    : PathParams
  : unknown extends PathParams
    ? Types
    : [keyof PathParams, PathParams] extends [keyof Types, Record<keyof Types, unknown>]
      ? Types
      : { [Key in keyof PathParams]: Key extends keyof Types ? Types[Key] : PathParams[Key] };
