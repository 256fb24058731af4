import type * as ts from 'typescript';
import { ANGULAR_CORE } from '../../../cli/values/foreign';
import { camelCase } from '../editing/code';
import type { Export } from '../editing/imports';
import { pathTo, pathWithin, type Declared, type RouteSet } from '../routes/declared';
import type { Workshop } from '../workshop';

/** How a link names a route: by a constant, or by a token that gives the set of the link's place. */
export interface Handle {
  readonly root: Export;
  readonly isToken: boolean;
  readonly members: readonly string[];
}

/** With a set, it gives `undefined` for a route that the set does not lead to. */
export function handleOf(declared: Declared, set?: RouteSet): Handle | undefined {
  if (!set) {
    const { root, members } = pathTo(declared);
    return { root: { name: root.name, from: root.from }, isToken: false, members };
  }
  const members = pathWithin(set, declared);
  return members && set.token && { root: set.token, isToken: true, members };
}

/** Writes handles in one class or in its template, and adds the fields and imports that they need. */
export class HandleWriter {
  /** @param reserved For a template, the names that it declares itself. */
  constructor(
    private readonly workshop: Workshop,
    private readonly at: ts.Node,
    private readonly owner: ts.ClassLikeDeclaration | undefined,
    private readonly reserved?: { has(name: string): boolean },
  ) {}

  route({ root, isToken, members }: Handle): string {
    const value = this.#rootValue(root, isToken);
    if (!isToken && !this.reserved) return [value, ...members].join('.');
    return [this.#field(isToken ? camelCase(root.name) : value, value), ...members].join('.');
  }

  /** Code for the params that a route has on the link's own page. */
  paramsOf({ root, isToken, members }: Handle): string {
    // It uses no other field, as one that the class has already would be set up later.
    const route = [this.#rootValue(root, isToken), ...members].join('.');
    const name = camelCase(`${members.at(-1) ?? root.name}_PARAMS`);
    return `${this.#field(name, `${this.workshop.use(this.at, 'injectRdtParams')}(${route})`)}()`;
  }

  #rootValue(root: Export, isToken: boolean): string {
    const name = this.workshop.use(this.at, root);
    if (!isToken) return name;
    this.workshop.injected.add(root.name);
    return `${this.workshop.use(this.at, { name: 'inject', from: ANGULAR_CORE })}(${name})`;
  }

  #field(name: string, initializer: string): string {
    const isForTemplate = !!this.reserved;
    const field = { name, initializer, isForTemplate };
    return (
      (isForTemplate ? '' : 'this.') + this.workshop.fields.use(this.owner!, field, this.reserved)
    );
  }
}
