import type { BuiltInValues } from './param-types';
import type { OwnersOf, RdtRouteShape } from './route-types';

/** The param in one segment, if there is one. */
type ParamOf<Segment> = Segment extends `{${infer Name}:${infer Type extends keyof BuiltInValues}}`
  ? Param<Name, BuiltInValues[Type]>
  : Segment extends '**'
    ? None
    : Segment extends `${':' | '*'}${infer Name}` | `{${infer Name}}`
      ? Param<Name, string>
      : None;

type Param<Name extends string, Value> = Name extends `${infer Bare}?`
  ? { [Key in Bare]?: Value }
  : { [Key in Name]: Value };

type None = Record<never, never>;

/**
 * The params that a pattern declares, and `unknown` for a pattern that is no literal.
 *
 * @example
 * type Params = RdtPathParams<'shelves/{id:number}/:slug?'>; // { id: number; slug?: string }
 */
export type RdtPathParams<Path extends string> = Path extends `${infer Head}/${infer Tail}`
  ? Head extends `${':' | '{'}${string}`
    ? RdtMerge<ParamOf<Head>, RdtPathParams<Tail>>
    : RdtPathParams<Tail>
  : string extends Path
    ? unknown
    : ParamOf<Path>;

/** The fields of both types as one object type; those of `Top` win. */
export type RdtMerge<Base, Top> = keyof Base extends never
  ? Top
  : keyof Top extends never
    ? Base
    : { [Key in keyof (Base & Top)]: Key extends keyof Top ? Top[Key] : (Base & Top)[Key] };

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
  Open extends PropertyKey = keyof Own,
> {
  path: Path;
  own: Own;
  // An intersection is cheaper to check than a merge, which only a name that is used twice needs.
  params: keyof Own extends never
    ? unknown extends Parent['params']
      ? Own
      : Parent['params']
    : keyof Parent['params'] & keyof Own extends never
      ? Parent['params'] & Own
      : RdtMerge<Parent['params'], Own>;
  query: RdtMerge<Parent['query'], Query>;
  open: Open | Parent['open'];
  exact: Exact;
  /** The paths from the root down, and each param with the one that it is in: `/users/:id#id`. */
  trail: `${Parent extends { trail: infer Above extends string } ? Above : ''}/${Path}`;
  owners: `${this['trail']}#${keyof Own & string}` | OwnersOf<Parent>;
}

/** The shape of what lies above a route that has no known parent. */
export interface RdtRootShape {
  path: '';
  own: unknown;
  params: unknown;
  query: Record<never, never>;
  open: never;
  exact: true;
}
