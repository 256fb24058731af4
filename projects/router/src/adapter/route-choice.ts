import { defaultUrlMatcher, UrlSegmentGroup, type Route, type UrlSegment } from '@angular/router';
import type { RouteIndex, RouteModel } from '../core-types';
import { bindingOf, latestBinding, opensAtOwnUrl } from './binding';

/**
 * Makes Angular, which takes the first route that fits, arrive at the most specific one. Angular
 * offers the bound routes in its own order, and this turns down all that lead away from the best.
 */
export class RouteChoice {
  /** What Angular has offered since it began to recognize this path. */
  readonly #offered = new Set<RouteModel>();

  constructor(readonly path: string) {}

  /**
   * Tells whether Angular should go on into a route whose own segments fit. `'maybe'` is for an
   * empty-path layout whose lazy children are all that could take the URL.
   */
  admits(
    index: RouteIndex,
    model: RouteModel,
    route: Route,
    remaining: UrlSegment[],
  ): boolean | 'maybe' {
    const length = this.path.split('/').length - 1;
    const leadsHere = (candidate: RouteModel): boolean => candidate.layout.chain.includes(model);

    // The routes that fit the whole path and that Angular may still arrive at, best first.
    const open: RouteModel[] = [];
    index.match(this.path, (candidate) => {
      const fork = candidate.layout.chain.find((step) => !model.layout.chain.includes(step));
      // Angular has moved on from a route that it offered before, as when a `canMatch` said no.
      // And a catch-all does not wait for a route that is bound nowhere.
      const gone =
        fork && (this.#offered.has(fork) || (model.own.catchAll && !latestBinding(fork)));
      if (!gone || leadsHere(candidate)) open.push(candidate);
      return false;
    });
    this.#offered.add(model);

    // Between equals, the bindings know more than the table: which of several layouts has an
    // index, and whether one path is bound twice for `canMatch` guards to decide.
    const rank = open[0]?.specificity(length);
    const equals = open.filter((candidate) => candidate.specificity(length) === rank);
    const best = (isHollow(open[0]) && equals.find(hasPlainIndex)) || open[0];
    if (equals.some(isGuarded) ? equals.some(leadsHere) : best && leadsHere(best)) return true;

    // A plain route below is not in the table. It counts as fixed text.
    const certain = plainRouteFor(route, remaining, model.own.segments.length > 0);
    const plain = certain ?? plainRouteFor(route, remaining, true);
    const kinds = model.specificity(length).split('-')[0].padEnd(length, '0');
    return (
      !!plain && (!rank || !!plain.outlet || kinds < rank.split('-')[0]) && (!!certain || 'maybe')
    );
  }
}

function isHollow(model: RouteModel | undefined): boolean {
  const route = model && latestBinding(model)?.route;
  return !!route?.children?.[0] && !opensAtOwnUrl(route);
}

function hasPlainIndex(model: RouteModel): boolean {
  const route = latestBinding(model)?.route;
  return !!route && !!plainRouteFor(route, [], false);
}

function isGuarded(model: RouteModel): boolean {
  return model.layout.chain.some((step) => latestBinding(step)?.canMatch.length);
}

/**
 * Finds a plain route below `route` that may take these segments. Lazy children that are not loaded
 * count if `lazy` is set, or once a segment has led to them.
 */
function plainRouteFor(route: Route, segments: UrlSegment[], lazy: boolean): Route | undefined {
  const children = route.children ?? bindingOf(route)?.loaded;
  if (!children) return lazy && route.loadChildren ? route : undefined;
  for (const child of children) {
    const matcher = child.matcher ?? defaultUrlMatcher;
    const count =
      child.path === ''
        ? 0
        : matcher(segments, new UrlSegmentGroup([], {}), child)?.consumed.length;
    if (count === undefined) continue;
    const takes = !bindingOf(child) && (count || (!segments[0] && opensAtOwnUrl(child)));
    const found = takes ? child : plainRouteFor(child, segments.slice(count), lazy || count > 0);
    if (found) return found;
  }
  return undefined;
}
