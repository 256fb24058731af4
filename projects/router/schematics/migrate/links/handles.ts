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

  route(handle: Handle): string {
    return this.#route(handle, !!this.reserved);
  }

  /** Code for the params that a route has on the link's own page. */
  paramsOf(handle: Handle): string {
    const initializer = `${this.workshop.use(this.at, 'injectRdtParams')}(${this.#route(handle, false)})`;
    const name = camelCase(`${handle.members.at(-1) ?? handle.root.name}_PARAMS`);
    return `${this.#field(name, initializer, !!this.reserved)}()`;
  }

  #route({ root, isToken, members }: Handle, isInTemplate: boolean): string {
    let start = this.workshop.use(this.at, root);
    if (isToken) {
      this.workshop.injected.add(root.name);
      const inject = this.workshop.use(this.at, { name: 'inject', from: ANGULAR_CORE });
      start = this.#field(camelCase(root.name), `${inject}(${start})`, isInTemplate);
    } else if (isInTemplate) {
      start = this.#field(start, start, true);
    }
    return [start, ...members].join('.');
  }

  #field(name: string, initializer: string, isForTemplate: boolean): string {
    const field = { name, initializer, isForTemplate };
    return (
      (isForTemplate ? '' : 'this.') + this.workshop.fields.use(this.owner!, field, this.reserved)
    );
  }
}
