import {
  DefaultUrlSerializer,
  PRIMARY_OUTLET,
  UrlSegment,
  UrlTree,
  type ActivatedRouteSnapshot,
  type Params,
  type UrlSegmentGroup,
} from '@angular/router';
import type { RdtMatch, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import { indexOf, PRESET, ROUTE, WITH, type RouteModel } from '../support/core';

/** What follows the path, as a `UrlTree` or a snapshot holds it. */
export interface UrlTail {
  readonly queryParams: Params;
  readonly fragment?: string | null;
}

/** A route, and its descendants in the primary outlet. */
export function primaryRoutes(route: ActivatedRouteSnapshot | undefined): ActivatedRouteSnapshot[] {
  const child = route?.children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return route ? [route, ...primaryRoutes(child)] : [];
}

/** A route, and its descendants in all outlets, each parent before its children. */
export function allRoutes(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(allRoutes)];
}

/** The segments of the primary outlet, through all nested groups. */
export function primarySegments(group: UrlSegmentGroup | undefined): UrlSegment[] {
  return group ? [...group.segments, ...primarySegments(group.children[PRIMARY_OUTLET])] : [];
}

/** Spells segments as core does: no matrix params, and `''` for the root. */
export function pathOf(segments: readonly UrlSegment[]): string {
  let path = '';
  for (const { path: text } of segments) {
    path += '/' + (/^[\w-]*$/.test(text) ? text : new UrlSegment(text, {}));
  }
  return path;
}

/** The part of a path that belongs to a route and its ancestors. */
export function pathUpTo(model: RouteModel, path: string): string {
  return model.own.openEnded ? path : path.split('/', model.layout.segments.length + 1).join('/');
}

/** Spells a query as core does, with its `?`. */
export function searchOf(queryParams: Params): string {
  return String(new UrlTree(undefined, queryParams)).slice(1);
}

/**
 * Parses what core or `String(tree)` has written. The app's own `UrlSerializer` may expect another
 * spelling, or not read back the tree that it has written.
 */
export function parseUrl(url: string): UrlTree {
  return new DefaultUrlSerializer().parse(url);
}

/** Reads a path as the given route, whether or not another would fit it better. */
export function readAs(model: RouteModel, path: string, tail?: UrlTail): RdtMatch | null {
  return indexOf(model).matchParts(
    path,
    tail ? searchOf(tail.queryParams) : '',
    encodeURI(tail?.fragment ?? ''),
    (candidate) => candidate === model,
  );
}

/** Fixes the params of those `steps` of a route's chain that a match holds values for. */
export function withParamsFrom(
  route: RdtRouteLike,
  steps: readonly RouteModel[],
  match: RdtMatch | null,
): RdtRoute {
  const original = route[ROUTE];
  const filled = steps.reduce(
    (copy: RdtRoute, step) => copy.withStaticParams(step.route, match?.get(step.route) ?? {}),
    original,
  );
  // What was fixed before stays.
  const params = [filled, original].flatMap((copy) => [...(copy[PRESET].params ?? [])]);
  return original[WITH]({ params: new Map(params) });
}
