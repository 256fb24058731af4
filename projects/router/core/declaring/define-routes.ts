import { trimBase } from '../text/base';
import { codecFor } from '../text/codecs';
import { RdtError } from '../errors/error';
import type { QueryDeclaration } from '../model/query';
import { RdtRoute } from './route';
import type { RouteDeclaration, RouteModel } from '../model/route-model';
import type { Checked } from '../types/tree-checks';
import type { RdtRouteDefinition, RdtRouteDefinitions, RdtRouteTree } from '../types/tree-types';
import { DECLARE, MODEL, PRESET, ROUTE, WITH } from '../model/keys';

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
  definitions: Definitions & Checked<Definitions>,
  options?: { base?: string },
): RdtRouteTree<Definitions> {
  const roots = declare(definitions, trimBase(options?.base), '');
  return Object.fromEntries(
    roots.map((route) => [route[MODEL].declaration.key, createNode(route)]),
  ) as RdtRouteTree<Definitions>;
}

declare const ngDevMode: unknown;

const FIELD = /^(?:path|params|query|children|name|id|tags|data|title|canBeEntered)$/;
const RESERVED_KEY = /^(?:route|query|hash)$/;

function declare(
  definitions: Readonly<Record<string, unknown>>,
  base: string,
  prefix: string,
): RdtRoute[] {
  return Object.keys(definitions).map((key) => {
    const id = prefix + key;
    const given = definitions[key];
    const definition = (typeof given === 'string' ? { path: given } : given) as RdtRouteDefinition;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (RESERVED_KEY.test(key)) throw new RdtError('RESERVED_KEY', `"${id}"`, undefined, key);
      if (!definition || typeof definition !== 'object')
        throw new RdtError('NOT_A_ROUTE', `"${id}"`, undefined, given);
    }
    const { params, query, children } = definition;
    const declaration: RouteDeclaration = { key, base, path: key, id };
    for (const field in definition) {
      // A misspelt `canBeEntered` must not open the route.
      if (!FIELD.test(field)) throw new RdtError('UNKNOWN_FIELD', `"${id}"`, undefined, field);
      const value = definition[field as 'name'];
      if (value !== undefined || field === 'canBeEntered') declaration[field as 'name'] = value;
    }
    if (params) declaration.params = declarationsOf(params);
    if (query) declaration.query = declarationsOf(query);
    if (children) declaration.children = declare(children, base, id + '.');
    return RdtRoute[DECLARE](declaration);
  });
}

/** A bare type stands for `{ type }`. A schema may have a `type` field of its own. */
function declarationsOf(params: object): Record<string, QueryDeclaration> {
  return Object.fromEntries(
    Object.entries(params).map(([name, given]) => [
      name,
      given?.type && !codecFor(given) ? given : { type: given },
    ]),
  );
}

/** A proxy, because a function's own `name` and `length` must not get in the way of such keys. */
function createNode(route: RdtRoute): unknown {
  const model = route[MODEL];
  const toString = (): string => model.declaration.base + route.url();
  const members = new Map<PropertyKey, unknown>();

  const call = (given: unknown): unknown => {
    const own = model.own.segments.filter((segment) => typeof segment !== 'string');
    const byName =
      own.length !== 1 || (Object(given) === given && own[0].name in (given as object));
    // Only the node's own params: an entity may have a field that an ancestor's param is named for.
    const params = own.map(({ name }) => [name, byName ? Object(given)[name] : given]);
    return createNode(route.withStaticParams(Object.fromEntries(params)));
  };

  const member = (key: string | symbol): unknown => {
    const child = childAt(model, key);
    if (child) return createNode(child.route[WITH](route[PRESET]));
    switch (key) {
      case 'route':
      case ROUTE:
        return route;
      case MODEL:
        return model;
      case 'query':
        return (query: object) => createNode(route.withQuery(query));
      case 'hash':
        return (fragment: string) => createNode(route.withFragment(fragment));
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

function childAt(model: RouteModel, key: PropertyKey): RouteModel | undefined {
  if (!model.children[0]) return undefined;
  model.childByKey ??= new Map(model.children.map((child) => [child.declaration.key, child]));
  return model.childByKey.get(key);
}
