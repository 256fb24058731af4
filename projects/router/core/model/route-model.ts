import { RdtError } from '../errors/error';
import { assertCanJoin } from './declaration-checks';
import { recordJoin } from './joins';
import { createLayout, type Layout } from './layout';
import type { PathTemplate } from '../writing/path-template';
import { parsePattern, type ParamDeclaration, type Pattern } from './pattern';
import { QueryParam, type QueryDeclaration, type QueryEntries } from './query';
import type { RdtRoute, RdtRouteLike } from '../declaring/route';
import type { RouteIndex } from '../reading/route-index';
import type { Values } from '../types/route-types';
import { MODEL } from './keys';

/** Everything that the builder or a `defineRoutes` node says about one route. */
export interface RouteDeclaration {
  path?: string;
  params?: Record<string, ParamDeclaration>;
  query?: Record<string, QueryDeclaration>;
  parent?: RdtRouteLike;
  children?: readonly RdtRouteLike[];
  name?: string;
  id?: string;
  tags?: readonly string[];
  data?: object;
  /** The key of a node, and the base of its tree. */
  key?: string;
  base?: string;
  title?: string | ((context: { params: never; query: never }) => unknown);
  canBeEntered?: (context: { params: never }) => unknown;
}

declare const ngDevMode: unknown;

const NONE: readonly never[] = [];

/** The identity of a route and its place in a tree. A route and all its copies share one. */
export class RouteModel {
  readonly own: Pattern;
  readonly ownQuery: readonly QueryParam[];
  readonly children: RouteModel[] = [];
  parent: RouteModel | undefined;
  /** The original, as opposed to its copies. */
  route!: RdtRoute;

  /** Where `indexOf` and `templateOf` keep their work. */
  cachedIndex: RouteIndex | undefined;
  cachedTemplate: PathTemplate | undefined;

  /** Where a `defineRoutes` node finds its children by their keys. */
  declare childByKey?: ReadonlyMap<unknown, RouteModel>;

  /** What `toServerRoute` has said of the route. */
  declare serverRoute?: { renderMode: number; status?: number; headers?: Record<string, string> };

  #layout: Layout | undefined;

  constructor(readonly declaration: Readonly<RouteDeclaration>) {
    const { path = '', params, query, name } = declaration;
    const label = (): string => describe(`"${path}"`, name);
    this.own = parsePattern(path, params, label);
    this.ownQuery = query
      ? Object.keys(query).map((key) => new QueryParam(key, query[key], label()))
      : NONE;

    // An import cycle can leave a check undefined, which must not open the route.
    const { canBeEntered } = declaration;
    if ('canBeEntered' in declaration && typeof canBeEntered !== 'function') {
      throw new RdtError('INVALID_PERMISSION', label(), undefined, canBeEntered);
    }

    // Check every join before making any, so that a failed `build()` changes no other route.
    const parent = 'parent' in declaration ? modelOf(declaration.parent) : undefined;
    const children = declaration.children?.map(modelOf) ?? NONE;
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertCanJoin(this, parent, children, label);

    this.parent = parent;
    parent?.children.push(this);
    for (const child of children) {
      if (!child.parent) this.children.push(child);
      child.parent = this;
      child.#moved();
    }
    if (parent || children.length) recordJoin(children[0] ? undefined : this);
  }

  /** What follows from the route's ancestors. Worked out on first use, as parents may come later. */
  get layout(): Layout {
    return (this.#layout ??= createLayout(this));
  }

  get root(): RouteModel {
    return this.parent?.root ?? this;
  }

  /** Names the route in a message. */
  get label(): string {
    return describe(this.layout.pattern, this.declaration.name);
  }

  /** Gives the texts of each key in `values`; a key that is to be left out has none. */
  writeQuery(values: object): QueryEntries {
    return Object.entries(values as Values).flatMap(([name, value]) => {
      const param = this.layout.query.find((declared) => declared.name === name);
      if (!param && value != null) throw new RdtError('UNKNOWN_QUERY_PARAM', this.label, name);
      return param?.write(value, this.label) ?? [];
    });
  }

  #moved(): void {
    // A layout is built from the parent's, so nothing below has one unless this route has.
    if (this.#layout) this.children.forEach((child) => child.#moved());
    this.#layout = this.cachedIndex = undefined;
  }
}

function describe(path: string, name: string | undefined): string {
  return name ? `${path} (${name})` : path;
}

/** Gives a route's model, and a clear error for what is no route, as after an import cycle. */
export function modelOf(route: RdtRouteLike | undefined): RouteModel {
  const model = route?.[MODEL];
  if (!model) throw new RdtError('NOT_A_ROUTE', undefined, undefined, route);
  return model;
}
