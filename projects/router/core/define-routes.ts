import { trimBase } from './base';
import { codecFor } from './codecs';
import { RdtError } from './error';
import type { RdtParamType } from './param-types';
import type { QueryDeclaration } from './query';
import { RdtRoute } from './route';
import type { RdtRouteDefinition, RdtRouteDefinitions, RdtRouteTree } from './tree-types';

/** A declared route with its children by key. */
interface Branch {
  readonly route: RdtRoute;
  readonly children: ReadonlyMap<string, Branch>;
}

/**
 * Declares routes as one typed tree. A node is called with its params, has its children as
 * properties, and as a string is its URL.
 *
 * @param options `base` is a path, or an origin and a path, that each node's string starts with.
 * @example
 * const routes = defineRoutes({ authors: { children: { author: '{authorId:number}' } } });
 * `${routes.authors.author(3)}`; // '/authors/3'
 */
export function defineRoutes<const Definitions extends RdtRouteDefinitions>(
  definitions: Definitions,
  options?: { base?: string },
): RdtRouteTree<Definitions> {
  const roots = [...declare(definitions, trimBase(options?.base), '')];
  return Object.fromEntries(
    roots.map(([key, branch]) => [key, createNode(branch, branch.route)]),
  ) as RdtRouteTree<Definitions>;
}

function declare(definitions: object, base: string, prefix: string): Map<string, Branch> {
  const branches = new Map<string, Branch>();
  for (const [key, given] of Object.entries(definitions)) {
    const id = prefix + key;
    if (/^(?:~?route|query|hash|~model|~shape)$/.test(key)) {
      throw new RdtError('RESERVED_KEY', `"${id}"`, undefined, key);
    }
    const definition: RdtRouteDefinition = typeof given === 'string' ? { path: given } : given;
    if (!definition) throw new RdtError('NOT_A_ROUTE', `"${id}"`, undefined, given);
    const children = declare(definition.children ?? {}, base, id + '.');
    const query = Object.entries(definition.query ?? {}).map(([name, type]) => [
      name,
      codecFor(type as RdtParamType) ? { type } : Object(type).type ? type : { type },
    ]);
    const route = RdtRoute['~declare']({
      ...definition,
      path: definition.path ?? key,
      id: definition.id ?? id,
      base,
      query: Object.fromEntries(query) as Record<string, QueryDeclaration>,
      children: [...children.values()].map((child) => child.route),
    });
    branches.set(key, { route, children });
  }
  return branches;
}

/** A proxy, because a function's own `name` and `length` must not get in the way of such keys. */
function createNode(branch: Branch, route: RdtRoute): unknown {
  const model = route['~model'];
  const toString = (): string => model.declaration.base + route.url();
  const members = new Map<PropertyKey, unknown>();

  const call = (given: unknown): unknown => {
    const own = model.own.segments.filter((segment) => typeof segment !== 'string');
    const byName =
      own.length !== 1 || (Object(given) === given && own[0].name in (given as object));
    // Only the node's own params: an entity may have a field that an ancestor's param is named for.
    const params = own.map(({ name }) => [name, byName ? Object(given)[name] : given]);
    return createNode(branch, route.withStaticParams(Object.fromEntries(params)));
  };

  const member = (key: string | symbol): unknown => {
    const child = branch.children.get(key as string);
    if (child) return createNode(child, child.route['~with'](route['~preset']));
    switch (key) {
      case 'route':
      case '~route':
        return route;
      case '~model':
        return model;
      case 'query':
        return (query: object) => createNode(branch, route.withQuery(query));
      case 'hash':
        return (fragment: string) => createNode(branch, route.withFragment(fragment));
      case 'toString':
      case Symbol.toPrimitive:
        return toString;
    }
    return undefined;
  };

  // Members are kept, so that a template that reads `routes.a.b` sees one value.
  return new Proxy(call, {
    get: (_, key) => members.get(key) ?? members.set(key, member(key)).get(key),
  });
}
