import {
  PRIMARY_OUTLET,
  UrlSegmentGroup,
  type ActivatedRouteSnapshot,
  type Route,
  type UrlTree,
} from '@angular/router';
import { primarySegments } from './paths';

type Outlets = UrlSegmentGroup['children'];

/**
 * Gives a URL the named outlets of the current one, wherever it still leads through the route that
 * they belong to.
 *
 * @param activated The routes of the primary outlet on screen.
 * @param stays Tells whether the URL leads through one of those.
 */
export function keepOutlets(
  target: UrlTree,
  current: UrlTree,
  activated: readonly ActivatedRouteSnapshot[],
  stays: (route: Route) => boolean,
): void {
  // Both lists of outlets go by the number of segments that come before them.
  const open: Outlets[] = [];
  let length = 0;
  for (let group = current.root; group; group = group.children[PRIMARY_OUTLET]) {
    length += group.segments.length;
    open[length] = { ...open[length], ...group.children };
  }
  const kept: Outlets[] = [];
  length = 0;
  for (const { url, routeConfig, children } of activated) {
    length += url.length;
    if (routeConfig && !stays(routeConfig)) break;
    for (const { outlet } of children) {
      const group = outlet !== PRIMARY_OUTLET && open[length]?.[outlet];
      if (group) kept[length] = { ...kept[length], [outlet]: group };
    }
  }

  const segments = primarySegments(target.root);
  const groupFrom = (start: number, end: number): UrlSegmentGroup => {
    const next = kept.findIndex((outlets, i) => outlets && i > end);
    const primary = end < segments.length && {
      [PRIMARY_OUTLET]: groupFrom(end, next < 0 ? segments.length : next),
    };
    return new UrlSegmentGroup(segments.slice(start, end), { ...primary, ...kept[end] });
  };
  target.root = groupFrom(0, 0);
}
