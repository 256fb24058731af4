import type * as ts from 'typescript';
import { formatPattern, parseAngularPath } from '../matching/pattern';
import { locationOf } from '../source/syntax';
import type { Evaluator } from '../values/evaluator';
import { stringOf } from '../values/text';
import { isNullish, optionsOf, type Field, type Value } from '../values/value';
import { readBinding, type Binding } from './bindings';
import { Declarations } from './declarations';
import { Providers } from './providers';
import { chainOf, hasComponent, type AppRoute } from './route';

/** Where a list of routes is mounted. */
interface Mount {
  readonly parent: AppRoute | undefined;
  readonly conditional?: boolean;
  /** What to blame for a value that has no place in the source. */
  readonly node: ts.Node;
}

export interface MountedProviders {
  readonly providers: Providers;
  readonly parent: AppRoute | undefined;
}

/** A helper such as `withShell()` may be used within itself, but not without end. */
const MAX_NESTING = 2;

/** Turns the values of route lists into a tree, and follows lazy children. */
export class RouteReader {
  readonly declarations = new Declarations();
  /** Every set of providers that was read, each with the route that loads it. */
  readonly mounted: MountedProviders[] = [];
  readonly #evaluator: Evaluator;

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  readProviders(providers: Providers, mount: Mount): AppRoute[] {
    this.mounted.push({ providers, parent: mount.parent });
    return providers.routes.flatMap((routes) => this.#readList(routes, mount));
  }

  #readList(value: Value, mount: Mount): AppRoute[] {
    if (value.kind === 'constant') return [];
    if (value.kind === 'list') return this.#readItems(value.items, mount);
    if (value.kind === 'either') {
      return value.options.flatMap((one) => this.#readList(one, { ...mount, conditional: true }));
    }
    const node = 'node' in value ? value.node : mount.node;
    if (chainOf(mount.parent).filter((above) => above.node === node).length > MAX_NESTING) {
      return [unreadRoute(node, mount.parent, 'the routes hold themselves')];
    }
    const binding = readBinding(value, this.declarations);
    const content = binding ?? (value.kind === 'struct' ? value : undefined);
    if (content?.exact) return [this.#readRoute(content.fields, binding, { ...mount, node })];

    const reason =
      value.kind === 'foreign' && value.module && !binding
        ? `the routes come from "${value.module}", which is not in the app's source`
        : 'the routes are computed at run time';
    return [unreadRoute(node, mount.parent, reason)];
  }

  #readItems(items: readonly Value[], mount: Mount): AppRoute[] {
    const read = items.map((item) => this.#readList(item, mount));
    const isOrder = (item: Value): boolean => item.kind === 'unknown' && !!item.isOrder;
    if (!items.some(isOrder)) return read.flat();
    const known = read.filter((_, index) => !isOrder(items[index])).flat();
    if (worksInAnyOrder(known)) return known;
    // None is sure to be tried before another.
    for (const route of known) route.conditional = true;
    return read.flat();
  }

  #readRoute(
    given: ReadonlyMap<string, Field>,
    binding: Binding | undefined,
    { parent, conditional, node }: Mount,
  ): AppRoute {
    const fields = new Map([...given].filter(([, field]) => !isNullish(field.value())));
    const field = (name: string): Value | undefined => fields.get(name)?.value();
    const declaration = binding?.declaration;
    const path = stringOf(field('path'));
    // A lazy file may bind its area's own route once more, which then takes nothing of the URL.
    const isRebound = declaration && chainOf(parent).some((one) => one.declaration === declaration);
    const plainParts = path === undefined ? undefined : parseAngularPath(path);
    const parts = isRebound ? [] : (declaration?.parts ?? plainParts);
    const outlet = fields.has('outlet') ? (stringOf(field('outlet')) ?? '?') : 'primary';
    const component = field('component') ?? this.#load(field('loadComponent'), node);
    const guards = field('canMatch');

    const route: AppRoute = {
      parts,
      full: stringOf(field('pathMatch')) === 'full',
      redirectTo: fields.has('redirectTo') ? (stringOf(field('redirectTo')) ?? null) : undefined,
      outlet: outlet === 'primary' ? undefined : outlet,
      conditional: conditional || (!!guards && (guards.kind !== 'list' || guards.items.length > 0)),
      bound: !!binding,
      declared: !!binding,
      unread: parts || fields.has('matcher') ? undefined : 'the path is computed at run time',
      component: component?.kind === 'class' ? component.node : undefined,
      location: locationOf(node),
      children: [],
      declaration,
      fields,
      parent,
      node,
    };
    route.children.push(...this.#readChildren(route));
    route.isGroup = route.children.length > 0 && !hasComponent(route) && !fields.has('redirect');
    return route;
  }

  #readChildren(parent: AppRoute): AppRoute[] {
    const [index, eager, lazy] = ['index', 'children', 'loadChildren'].map((name) =>
      parent.fields.get(name),
    );
    const children: AppRoute[] = [];
    if (index && parent.bound) {
      const route = this.#readRoute(new Map([['component', index]]), undefined, {
        parent,
        node: index.node,
      });
      children.push({ ...route, parts: [], unread: undefined });
    }
    if (eager) children.push(...this.#readList(eager.value(), { parent, node: eager.node }));
    if (!lazy) return children;

    const loaded = optionsOf(this.#load(lazy.value(), lazy.node)!);
    const mount = { parent, node: lazy.node, conditional: loaded.length > 1 };
    for (const value of loaded) {
      if (value.kind !== 'class') children.push(...this.#readList(value, mount));
      else
        children.push(
          ...this.readProviders(new Providers(this.#evaluator, parent).addImports([value]), mount),
        );
    }
    return children;
  }

  /** What `loadChildren` or `loadComponent` gives. A whole file stands for its default export. */
  #load(loader: Value | undefined, node: ts.Node): Value | undefined {
    const loaded = loader && this.#evaluator.call(loader, [], node);
    return loaded?.kind === 'module' ? this.#evaluator.member(loaded, 'default', node) : loaded;
  }
}

/** That is so for pages that each have a fixed path of their own. */
function worksInAnyOrder(routes: readonly AppRoute[]): boolean {
  const isFixedPage = ({ parts, children, redirectTo }: AppRoute): boolean =>
    !!parts?.every((part) => part.kind === 'fixed') && !children.length && redirectTo === undefined;
  return (
    routes.every(isFixedPage) &&
    new Set(routes.map((route) => formatPattern(route.parts!))).size === routes.length
  );
}

/** Stands in for routes that could not be read. It may take any URL, so nothing below is reported. */
export function unreadRoute(node: ts.Node, parent: AppRoute | undefined, reason: string): AppRoute {
  const location = locationOf(node);
  return {
    parts: undefined,
    children: [],
    fields: new Map(),
    unread: reason,
    parent,
    node,
    location,
  };
}
