import type { RdtAnswer, RdtTitleAnswer } from './answer-types';
import type { RdtParamType, RdtParamValue, RdtQueryValue } from './param-types';
import type { RdtQuery } from './link-types';
import type { None, RdtPathParams, RdtTypedParams } from './pattern-types';
import type { ParamDeclaration } from '../model/pattern';
import type { QueryDeclaration } from '../model/query';
import type { RdtRoute, RdtRouteLike } from '../declaring/route';
import type {
  RdtDeclaredShape,
  RdtFixedShape,
  RdtRootShape,
  RdtRouteShape,
  Values,
} from './route-types';
import type { SHAPE } from './keys';

/** One node of a `defineRoutes` tree. It takes what `RdtRouteBuilder` takes. */
export interface RdtRouteDefinition {
  /** The node's own pattern; by default its key. */
  readonly path?: string;
  /** Path params, each a type or `{ type, sticky, default? }`. */
  readonly params?: Readonly<Record<string, RdtParamType | ParamDeclaration>>;
  /** Query params, each a type or `{ type, default?, array?, sticky? }`. Descendants inherit them. */
  readonly query?: Readonly<Record<string, RdtParamType | QueryDeclaration>>;
  readonly children?: RdtRouteDefinitions;
  readonly name?: string;
  /** By default the dotted keys from the root down. */
  readonly id?: string;
  readonly tags?: readonly string[];
  readonly data?: object;
  /** Text, or a function that may answer later. Annotate its argument to type the params. */
  readonly title?: string | Callbacks['title'];
  /** The route may be entered when this gives `true`. Annotate its argument to type the params. */
  readonly canBeEntered?: Callbacks['canBeEntered'];
}

/** Methods, because their arguments may be annotated more narrowly. */
interface Callbacks {
  title(context: { params: Values; query: Values }): RdtTitleAnswer;
  canBeEntered(context: { params: Values }): RdtAnswer<boolean>;
}

/** Nodes by key. A string stands for `{ path }`. */
export type RdtRouteDefinitions = Readonly<Record<string, string | RdtRouteDefinition>>;

export type PathOf<Key, Definition> = Definition extends string
  ? Definition
  : Definition extends { path: infer Path extends string }
    ? Path
    : `${Key & (string | number)}`;

type TypeIn<Declared> = Declared extends RdtParamType
  ? Declared
  : Declared['type' & keyof Declared];

/** The params that a link has to give, which sticky ones are not. */
type OpenParams<Own, Definition> = Definition extends { params: infer Types }
  ? Exclude<
      keyof Own,
      { [Key in keyof Types]: Types[Key] extends { sticky: true } ? Key : never }[keyof Types]
    >
  : keyof Own;

type OwnParams<Path extends string, Definition> = Definition extends { params: infer Types }
  ? RdtTypedParams<
      RdtPathParams<Path>,
      { -readonly [Key in keyof Types]: RdtParamValue<TypeIn<Types[Key]>> }
    >
  : RdtTypedParams<RdtPathParams<Path>, unknown>;

type QueryValue<Declared> = Declared extends RdtParamType
  ? RdtQueryValue<Declared, unknown>
  : RdtQueryValue<Declared['type' & keyof Declared], Declared>;

type OwnQuery<Definition> = Definition extends { query: infer Query }
  ? { -readonly [Key in keyof Query]: QueryValue<Query[Key]> }
  : None;

/** The nodes that `defineRoutes` makes of its definitions. */
export type RdtRouteTree<Definitions, Parent extends RdtRouteShape = RdtRootShape> = {
  readonly [Key in keyof Definitions]: NodeOf<
    Definitions[Key],
    RdtDeclaredShape<
      PathOf<Key, Definitions[Key]>,
      OwnParams<PathOf<Key, Definitions[Key]>, Definitions[Key]>,
      Parent,
      OwnQuery<Definitions[Key]>,
      true,
      OpenParams<OwnParams<PathOf<Key, Definitions[Key]>, Definitions[Key]>, Definitions[Key]>
    >
  >;
};

type NodeOf<Definition, Shape extends RdtRouteShape> = Definition extends {
  children: infer Children;
}
  ? RdtRouteTree<Children, Shape> & Callable<Children, Shape>
  : Callable<unknown, Shape>;

type Callable<Children, Shape extends RdtRouteShape> = keyof Shape['own'] extends never
  ? RdtRouteNode<Shape>
  : RdtParamNode<Children, Shape>;

/** A node of a `defineRoutes` tree. As a string, it is its URL with the tree's base. */
export interface RdtRouteNode<Shape extends RdtRouteShape> extends RdtRouteLike {
  readonly [SHAPE]: Shape;
  /** The node's route, with the params, query and fragment that were given so far. */
  readonly route: RdtRoute<never, Shape>;
  /** Gives the node with this query. */
  query(query: RdtQuery<{ [SHAPE]: Shape }>): this;
  /** Gives the node with this fragment. */
  hash(fragment: string | null): this;
}

/** The value of a node's only param, or `never` if it has several. */
type OnlyParam<Own, Key extends keyof Own = keyof Own> = Key extends unknown
  ? keyof Own extends Key
    ? NonNullable<Own[Key]>
    : never
  : never;

/** A node whose path has params. Call it with them: one by position, or an object. */
export interface RdtParamNode<Children, Shape extends RdtRouteShape> extends RdtRouteNode<Shape> {
  (
    params: Shape['own'] | OnlyParam<Shape['own']>,
  ): RdtRouteTree<Children, RdtFixedShape<Shape, keyof Shape['own']>> &
    RdtRouteNode<RdtFixedShape<Shape, keyof Shape['own']>>;
}
