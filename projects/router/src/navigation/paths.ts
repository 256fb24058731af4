import { PRIMARY_OUTLET, UrlSegment, type UrlSegmentGroup } from '@angular/router';
import type { RdtMatch, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { RouteIndex, RouteModel } from '../core-types';

/** The segments of the primary outlet, through all nested groups. */
export function primarySegments(group: UrlSegmentGroup | undefined): UrlSegment[] {
  return group ? [...group.segments, ...primarySegments(group.children[PRIMARY_OUTLET])] : [];
}

/** Spells segments as core does: no matrix params, and `''` for the root. */
export function pathOf(segments: readonly UrlSegment[]): string {
  return segments.map((segment) => '/' + new UrlSegment(segment.path, {})).join('');
}

/** The part of a path that belongs to a route and its ancestors. */
export function pathUpTo(model: RouteModel, path: string): string {
  return model.own.openEnded ? path : path.split('/', model.layout.segments.length + 1).join('/');
}

/** Reads a URL as the given route, whether or not another would fit it better. */
export function readAs(
  model: RouteModel,
  url: string,
  index: RouteIndex = model.index,
): RdtMatch | null {
  return index.match(url, (candidate) => candidate === model);
}

/** Fixes the params of those `steps` of a route's chain that a match holds values for. */
export function withParamsFrom(
  route: RdtRouteLike,
  steps: readonly RouteModel[],
  match: RdtMatch | null,
): RdtRoute {
  const original = route['~route'];
  const filled = steps.reduce(
    (copy: RdtRoute, step) => copy.withStaticParams(step.route, match?.get(step.route) ?? {}),
    original,
  );
  // What was fixed before stays.
  const params = [filled, original].flatMap((copy) => [...(copy['~preset'].params ?? [])]);
  return original['~with']({ params: new Map(params) });
}
