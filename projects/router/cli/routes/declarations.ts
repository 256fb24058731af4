import type * as ts from 'typescript';
import { parseDeclaredPath, type Param } from '../matching/pattern';
import { argsOf, LIBRARY, nameIn } from '../values/foreign';
import { stringOf, text } from '../values/text';
import { fieldOf, flatten, type Foreign, type ForeignStep, type Value } from '../values/value';
import type { Declaration } from './route';

/** Reads this library's declarations: those of the builder, and the nodes of `defineRoutes`. */
export class Declarations {
  /** Those that the app gives to `provideRdtRouter`. */
  readonly listed = new Set<Declaration>();
  /** By the `build()` step or the node's definition, which all uses of one route share. */
  readonly #read = new Map<ForeignStep | Value, Declaration>();
  readonly #trees = new Map<Value, Map<string, Declaration>>();

  get all(): Declaration[] {
    return [...this.#read.values()];
  }

  /** The declaration that a value is, or was derived from as by `ROUTE.toAngularRoute()`. */
  of(value: Value | undefined): Declaration | undefined {
    if (value?.kind !== 'foreign') return undefined;
    const name = nameIn(LIBRARY, value)?.split('.')[0];
    if (name === 'RdtRouteBuilder') return this.#fromBuilder(value);
    if (name !== 'defineRoutes') return undefined;

    let definitions = value.steps[0].args?.[0];
    let found: Declaration | undefined;
    for (const step of value.steps.slice(1)) {
      const child = this.#nodesOf(definitions, undefined).get(step.name);
      if (!child) break;
      found = child;
      definitions = child.settings.get('children');
    }
    return found;
  }

  /** Reads all that a list of routes holds, as `provideRdtRouter` takes it. */
  readList(routes: Value | undefined): void {
    for (const value of flatten(routes)) {
      if (value.kind === 'struct') value.fields.forEach((field) => this.readList(field.value()));
      const isTree = nameIn(LIBRARY, value) === 'defineRoutes';
      const found = isTree ? this.#nodesOf(argsOf(value)[0], undefined).values() : [this.of(value)];
      for (const declaration of found) if (declaration) this.listed.add(declaration);
    }
  }

  #fromBuilder({ steps, node }: Foreign): Declaration | undefined {
    const end = steps.findIndex((step) => step.name === 'build');
    if (end < 0 || this.#read.has(steps[end])) return this.#read.get(steps[end]);

    const settings = new Map<string, Value>();
    const types = new Map<string, Param['type']>();
    const children: Value[] = [];
    for (const { name, args = [] } of steps.slice(1, end)) {
      if (name === 'setParam') types.set(stringOf(args[0]) ?? '', typeOf(args[1]));
      if (name === 'setChildren') children.push(...args);
      settings.set(name[3].toLowerCase() + name.slice(4), args[0]);
    }
    const declaration = create(
      steps[end].node ?? node,
      settings.get('path') ?? text(''),
      types,
      settings,
    );
    this.#read.set(steps[end], declaration);
    join(this.of(settings.get('parent')), declaration);
    for (const child of children) join(declaration, this.of(child));
    return declaration;
  }

  #nodesOf(
    definitions: Value | undefined,
    parent: Declaration | undefined,
  ): Map<string, Declaration> {
    if (definitions?.kind !== 'struct') return new Map();
    const known = this.#trees.get(definitions);
    if (known) return known;

    const nodes = new Map<string, Declaration>();
    this.#trees.set(definitions, nodes);
    for (const [key, field] of definitions.fields) {
      const definition = field.value();
      const settings = valuesOf(definition);
      const types = [...valuesOf(settings.get('params'))].map(
        ([name, type]) => [name, typeOf(type)] as const,
      );
      const path = definition.kind === 'struct' ? (settings.get('path') ?? text(key)) : definition;
      const declaration = create(field.node, path, new Map(types), settings);
      this.#read.set(definition, declaration);
      nodes.set(key, declaration);
      join(parent, declaration);
      this.#nodesOf(settings.get('children'), declaration);
    }
    return nodes;
  }
}

function create(
  node: ts.Node,
  path: Value,
  types: ReadonlyMap<string, Param['type']>,
  settings: ReadonlyMap<string, Value>,
): Declaration {
  const pattern = stringOf(path);
  const parts = pattern === undefined ? undefined : parseDeclaredPath(pattern, types);
  return { node, path, parts, settings, parent: undefined, children: [] };
}

function join(parent: Declaration | undefined, child: Declaration | undefined): void {
  if (!parent || !child || child.parent) return;
  child.parent = parent;
  parent.children.push(child);
}

function valuesOf(value: Value | undefined): Map<string, Value> {
  const fields = value?.kind === 'struct' ? [...value.fields] : [];
  return new Map(fields.map(([key, field]) => [key, field.value()]));
}

function typeOf(given: Value | undefined): Param['type'] {
  const type = fieldOf(given, 'type') ?? given;
  if (type?.kind !== 'list') return stringOf(type) ?? 'custom';
  const values = type.items.map(stringOf);
  return type.exact && values.every((value) => value !== undefined) ? values : 'custom';
}
