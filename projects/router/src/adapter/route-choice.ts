import { defaultUrlMatcher, UrlSegmentGroup, type Route, type UrlSegment } from '@angular/router';
import type { RouteIndex, RouteModel } from '../core-types';
import { bindingOf, latestBinding, opensAtOwnUrl } from './binding';

/**
 * Makes Angular, which takes the first route that fits, arrive at the most specific one. Angular
 * offers the bound routes in its own order, and this turns down all that lead away from the best.
 */
export class RouteChoice {
  /** The routes that fit the whole path, best first. */
  readonly #candidates: RouteModel[] = [];
  readonly #offered = new Set<RouteModel>();

  constructor(
    index: RouteIndex,
    readonly path: string,
    readonly length: number,
  ) {
    index.match(path, (candidate) => !this.#candidates.push(candidate));
    // Among equals, a layout with nothing in its outlet comes last.
    const rank = (model: RouteModel): string => {
      const route = latestBinding(model)?.route;
      return model.specificity(length) + (route?.children?.[0] && !opensAtOwnUrl(route) ? 1 : 0);
    };
    this.#candidates.sort((a, b) => +(rank(a) > rank(b)) - +(rank(a) < rank(b)));
  }

  /**
   * Tells whether Angular should go on into a route whose own segments fit. `'maybe'` is for an
   * empty-path layout whose lazy children are all that could take the URL.
   */
  admits(model: RouteModel, route: Route, remaining: UrlSegment[]): boolean | 'maybe' {
    const { chain } = model.layout;
    const leadsHere = (candidate: RouteModel): boolean => candidate.layout.chain.includes(model);
    const best = this.#candidates.find((candidate) => {
      const fork = candidate.layout.chain.find((step) => !chain.includes(step));
      if (!fork || leadsHere(candidate)) return true;
      // Angular has moved on from a route that it offered before, as when a `canMatch` said no.
      // And a catch-all does not wait for a route that is bound nowhere.
      return !this.#offered.has(fork) && (!model.own.catchAll || latestBinding(fork));
    });
    this.#offered.add(model);
    if (best && leadsHere(best)) return true;

    // One path that is bound twice behind `canMatch` guards is theirs to decide.
    const rank = best?.specificity(this.length);
    const mine = this.#candidates.find(leadsHere);
    if (best && mine?.specificity(this.length) === rank && [mine!, best].some(isGuarded))
      return true;

    // A plain route below is not in the table. It counts as fixed text.
    const certain = plainRouteFor(route, remaining, model.own.segments.length > 0);
    const plain = certain ?? plainRouteFor(route, remaining, true);
    const kinds = model.specificity(this.length).split('-')[0].padEnd(this.length, '0');
    return (
      !!plain && (!rank || !!plain.outlet || kinds < rank.split('-')[0]) && (!!certain || 'maybe')
    );
  }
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
