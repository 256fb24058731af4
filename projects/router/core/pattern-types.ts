import type { BuiltInValues } from './param-types';
import type { RdtRouteShape } from './route-types';

/** One param of a pattern, as its name (with `?` if it is optional) and its value. */
type ParamOf<Segment> = Segment extends `${':' | '*'}${infer Name}`
  ? Name extends '*'
    ? never
    : [Name, string]
  : Segment extends `{${infer Name}:${infer Type extends keyof BuiltInValues}}`
    ? [Name, BuiltInValues[Type]]
    : Segment extends `{${infer Name}}`
      ? [Name, string]
      : never;

type SegmentsOf<Path> = Path extends `${infer Head}/${infer Tail}` ? Head | SegmentsOf<Tail> : Path;

type Required<Params extends [string, unknown]> = {
  [Param in Params as Param[0] extends `${string}?` ? never : Param[0]]: Param[1];
};

type Optional<Params extends [string, unknown]> = {
  [Param in Params as Param[0] extends `${infer Name}?` ? Name : never]?: Param[1];
};

/**
 * The params that a pattern declares, and `unknown` for a pattern that is no literal.
 *
 * @example
 * type Params = RdtPathParams<'shelves/{id:number}/:slug?'>; // { id: number; slug?: string }
 */
export type RdtPathParams<Path extends string> = Path extends `${string}${':' | '{' | '*'}${string}`
  ? Path extends `${string}?${string}`
    ? RdtMerge<Required<ParamOf<SegmentsOf<Path>>>, Optional<ParamOf<SegmentsOf<Path>>>>
    : { [Param in ParamOf<SegmentsOf<Path>> as Param[0]]: Param[1] }
  : string extends Path
    ? unknown
    : Record<never, never>;

/** The fields of both types as one object type; those of `Top` win. */
export type RdtMerge<Base, Top> = keyof Base extends never
  ? Top
  : keyof Top extends never
    ? Base
    : Omit<Base, keyof Top> & Top extends infer Both
      ? { [Key in keyof Both]: Both[Key] }
      : never;

/** The params of a pattern, with the types that were declared beside it. */
export type RdtTypedParams<PathParams, Types> = keyof Types extends never
  ? unknown extends PathParams
    ? Record<never, never>
    : PathParams
  : unknown extends PathParams
    ? Types
    : { [Key in keyof PathParams]: Key extends keyof Types ? Types[Key] : PathParams[Key] };

/** The shape of a route that was declared with these types, below a route of shape `Parent`. */
export interface RdtDeclaredShape<
  Path extends string,
  Own,
  Parent extends RdtRouteShape,
  Query,
  Exact extends boolean,
> {
  path: Path;
  own: Own;
  params: RdtMerge<Parent['params'], Own>;
  query: Query;
  required: RequiredKeys<Own> | Parent['required'];
  exact: Exact;
}

/** The shape of what lies above a route that has no known parent. */
export interface RdtRootShape {
  path: '';
  own: unknown;
  params: unknown;
  query: Record<never, never>;
  required: never;
  exact: true;
}

type RequiredKeys<Params, Key extends keyof Params = keyof Params> = Key extends unknown
  ? undefined extends Params[Key]
    ? never
    : Key
  : never;
