import {
  PRIMARY_OUTLET,
  type ActivatedRouteSnapshot,
  type UrlSegment,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { bindingOf, ownerOfParam } from '../../state/binding';
import { allRoutes, parseUrl } from '../../state/paths';
import type { Offer } from '../choice/offer';

// Two spellings of a URL that Angular would read differently from the library.

/** Angular reads a trailing slash as an empty segment, and then finds no route. */
export function withoutTrailingSlash(tree: UrlTree): UrlTree | undefined {
  const url = String(tree);
  const trimmed = url.replace(/^([^?#(]*[^/?#(])\/(?=[?#]|$)/, '$1');
  return trimmed === url ? undefined : parseUrl(trimmed);
}

/**
 * The names of a route's params that a matrix param would override in Angular's `params`, for the
 * route or below it. In `/doc/1;id=2`, the permission would see 1 and a resolver 2.
 */
export function overriddenParams(
  { model, trail }: Offer,
  given: UrlSegment[],
  tree: UrlTree,
): string[] {
  return model.own.segments.flatMap((param, i) => {
    if (typeof param === 'string') return [];
    const own = trail.steps.at(-1)!.url;
    const nested = Object.values(tree.root.children[PRIMARY_OUTLET]?.children ?? {});
    // An optional param that is left out would be inherited from the segments above too.
    const above = own[i] ? own.slice(-1) : trail.segments;
    const segments = [...above, ...given.slice(own.length), ...nested.flatMap(segmentsIn)];
    const overrides = ({ parameters }: UrlSegment): boolean =>
      Object.hasOwn(parameters, param.name) &&
      (param.rest || parameters[param.name] !== own[i]?.path);
    return segments.some(overrides) ? param.name : [];
  });
}

/** Takes matrix params out of a tree. Gives `undefined` if it has none, as when a `redirectTo` adds them. */
export function withoutMatrixParams(tree: UrlTree, names: string[]): UrlTree | undefined {
  const url = String(tree);
  for (const { parameters } of segmentsIn(tree.root)) {
    for (const name of names) Reflect.deleteProperty(parameters, name);
  }
  return String(tree) === url ? undefined : tree;
}

/**
 * A plain `redirectTo: 'list;id=2'` writes its matrix param after the gate has checked the `id`
 * above it. This gives the routes below the checked value back, before their guards run.
 */
export function restoreCheckedParams(root: ActivatedRouteSnapshot): void {
  for (const route of allRoutes(root)) {
    for (const [name, written] of Object.entries(route.url.at(-1)?.parameters ?? {})) {
      const owner = ownerOfParam(route, name);
      if (!owner || !bindingOf(owner.routeConfig)) continue;
      for (const heir of allRoutes(route)) {
        if (heir.params[name] !== written || ownerOfParam(heir, name) !== owner) continue;
        const params = { ...heir.params, [name]: owner.params[name] };
        if (params[name] === undefined) Reflect.deleteProperty(params, name);
        heir.params = Object.freeze(params);
      }
    }
  }
}

function segmentsIn({ segments, children }: UrlSegmentGroup): UrlSegment[] {
  return [...segments, ...Object.values(children).flatMap(segmentsIn)];
}
