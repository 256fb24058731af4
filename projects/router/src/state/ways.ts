import {
  defaultUrlMatcher,
  PRIMARY_OUTLET,
  UrlSegmentGroup,
  type Route,
  type UrlSegment,
} from '@angular/router';
import { bindingOf, hasComponent, hasNamedOutlet, isGuarded } from './binding';
import type { Step } from './match-reader';
import { pathOf, primarySegments, readAs } from './paths';
import { childrenOf, isUnloaded } from '../support/angular-fields';

/** Some routes from the top level down, and what they have taken of a URL. */
export interface Trail {
  readonly routes: readonly Route[];
  readonly steps: readonly Step[];
  /** What the routes have consumed, as segments, and as a path. */
  readonly segments: readonly UrlSegment[];
  readonly path: string;
  /** Whether anything shows or runs at or below the route that consumed the last segment. */
  readonly hasContent: boolean;
  /** Whether the URL names an outlet along the trail that may find no route. */
  readonly doubtfulOutlet: boolean;
  /** Whether it has a `**` with groups below it, which Angular discards as soon as it tries that. */
  readonly discardsOutlets?: boolean;
}

/** One way in which Angular could take a URL through the configuration, if the guards agree. */
export interface Way extends Trail {
  /**
   * - `page`: a route without children.
   * - `empty-outlet`: a parent, with none of its children.
   * - `redirect`, `lazy`: what follows is not known.
   * - `dead-end`: no page, but a guard runs before Angular finds that out.
   */
  readonly end: 'page' | 'empty-outlet' | 'redirect' | 'lazy' | 'dead-end';
  /** Whether a parent with an empty outlet still shows something in a named one. */
  readonly fillsNamedOutlet?: boolean;
}

export const TOP: Trail = {
  routes: [],
  steps: [],
  path: '',
  segments: [],
  hasContent: false,
  doubtfulOutlet: false,
};

/**
 * Lists the ways through some routes in the order in which Angular tries them. It reads the
 * configuration as Angular's recognizer does, but runs no guard and loads nothing.
 *
 * @param group What is left of the URL after the trail `above`.
 */
export function waysThrough(
  routes: readonly Route[],
  group: UrlSegmentGroup,
  above: Trail = TOP,
  outlet: string = PRIMARY_OUTLET,
): Way[] {
  return routes.flatMap((route) => {
    const isOwnOutlet = (route.outlet || PRIMARY_OUTLET) === outlet;
    // A named outlet's route may lie within a layout.
    if (!isOwnOutlet && (outlet === PRIMARY_OUTLET || route.path !== '')) return [];
    const consumed = consume(route, group);
    if (!consumed) return [];

    const discardsOutlets = route.path === '**' && group.hasChildren();
    const trail = { ...extend(above, route, consumed), discardsOutlets };
    if (!fitsTypes(trail)) return [];
    const rest = groupOf(
      group.segments.slice(consumed.length),
      discardsOutlets ? {} : group.children,
    );
    const ways = waysWithin(route, rest, trail, isOwnOutlet ? PRIMARY_OUTLET : outlet);
    return ways[0] || !isGuarded(route) ? ways : { ...trail, end: 'dead-end' };
  });
}

function waysWithin(route: Route, rest: UrlSegmentGroup, trail: Trail, outlet: string): Way[] {
  const redirects = bindingOf(route)?.redirect && !primarySegments(rest)[0];
  if (redirects || route.redirectTo !== undefined) return [{ ...trail, end: 'redirect' }];
  if (isUnloaded(route)) {
    return [{ ...trail, doubtfulOutlet: trail.doubtfulOutlet || rest.hasChildren(), end: 'lazy' }];
  }

  const children = childrenOf(route) ?? [];
  const indexes = children.filter((child) => child.path === '');
  // With only named outlets to fill, Angular does not try the primary one, not even its `**`.
  const onlyNamed =
    !rest.segments[0] &&
    !rest.children[PRIMARY_OUTLET] &&
    (rest.hasChildren() || !!indexes[0]) &&
    indexes.every(hasNamedOutlet);
  if (!rest.segments[0] && rest.hasChildren()) {
    const { [PRIMARY_OUTLET]: primary = groupOf([]), ...named } = rest.children;
    const isServed = ([name, group]: [string, UrlSegmentGroup]): boolean => {
      const [first] = waysThrough(children, group, trail, name);
      return first?.end === 'page' && !first.routes.slice(trail.routes.length).some(isGuarded);
    };
    if (!Object.entries(named).every(isServed)) trail = { ...trail, doubtfulOutlet: true };
    rest = primary;
  }
  const ways = onlyNamed ? [] : waysThrough(children, rest, trail, outlet);
  if (rest.segments[0] || rest.hasChildren() || outlet !== PRIMARY_OUTLET) return ways;
  return [
    ...ways,
    {
      ...trail,
      end: children[0] ? 'empty-outlet' : 'page',
      fillsNamedOutlet: indexes.some(hasNamedOutlet),
    },
  ];
}

/** The segments that a route takes from the start of a group, or `undefined` if it does not fit. */
export function consume(route: Route, group: UrlSegmentGroup): UrlSegment[] | undefined {
  if (route.path !== '') {
    return (route.matcher ?? defaultUrlMatcher)(group.segments, group, route)?.consumed;
  }
  return route.pathMatch === 'full' && (group.segments[0] || group.hasChildren()) ? undefined : [];
}

/** Tells whether the last route of a trail accepts the segments that it has for its params. */
export function fitsTypes({ routes, path }: Trail): boolean {
  const model = bindingOf(routes.at(-1))?.model;
  const hasParams = model?.own.segments.some((segment) => typeof segment !== 'string');
  return !hasParams || !!readAs(model!, path);
}

/** Adds a route to a trail. */
export function extend(above: Trail, route: Route, consumed: UrlSegment[]): Trail {
  return {
    routes: [...above.routes, route],
    steps: [...above.steps, { routeConfig: route, url: consumed }],
    path: above.path + pathOf(consumed),
    segments: [...above.segments, ...consumed],
    hasContent: hasComponent(route) || isOnlyGuards(route) || (!consumed[0] && above.hasContent),
    doubtfulOutlet: above.doubtfulOutlet,
  };
}

/** Such a route is there for its guard to redirect, as `logout` may be. */
function isOnlyGuards(route: Route): boolean {
  return route.children?.length === 0 && (!!route.canActivate || isGuarded(route));
}

/** Makes a group without becoming the `parent` of groups that belong to Angular's own tree. */
export function groupOf(
  segments: UrlSegment[],
  children: UrlSegmentGroup['children'] = {},
): UrlSegmentGroup {
  return Object.assign(new UrlSegmentGroup(segments, {}), { children });
}

/** What a group has in the primary outlet, which may be nothing. */
export function primaryGroupIn({ children }: UrlSegmentGroup): UrlSegmentGroup {
  return children[PRIMARY_OUTLET] ?? groupOf([]);
}
