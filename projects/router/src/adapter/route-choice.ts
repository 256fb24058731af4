import type { Route, UrlSegment } from '@angular/router';
import type { RouteIndex, RouteModel } from '../core-types';
import { latestBinding, opensAtOwnUrl } from './binding';
import { kindsOf, plainRouteFor } from './plain-routes';

/**
 * Makes Angular, which takes the first route that fits, arrive at the most specific one. Angular
 * offers the bound routes in its own order, and this turns down all that lead away from the best.
 */
export class RouteChoice {
  /** What Angular has offered since it began to recognize this path. */
  readonly #offered = new Set<RouteModel>();

  constructor(readonly path: string) {}

  /**
   * Tells whether Angular should go on into a route whose own segments fit. `'maybe'` is for a
   * route that has no better claim than that its lazy children could take the URL.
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

    // A plain route below is not in the table, and competes by its own path.
    const own = kindsOf(model.specificity(length));
    const plain = plainRouteFor(route, remaining, own);
    if (!plain) return false;
    const rival = rank === undefined ? undefined : kindsOf(rank);
    const { kinds } = plain;
    if (rival !== undefined && !plain.route.outlet) {
      // What is not known counts as fixed text. Between equals, Angular's order decides.
      const ideal = kinds.padEnd(length, '0');
      if (ideal > rival || (ideal === rival && (plain.lazy || !remaining[0]))) return false;
    }
    return (
      !plain.lazy ||
      (rival === undefined ? !!kinds : kinds < rival.slice(0, kinds.length)) ||
      'maybe'
    );
  }
}

function isHollow(model: RouteModel | undefined): boolean {
  const route = model && latestBinding(model)?.route;
  return !!route?.children?.[0] && !opensAtOwnUrl(route);
}

function hasPlainIndex(model: RouteModel): boolean {
  const route = latestBinding(model)?.route;
  return !!route && plainRouteFor(route, [], '')?.lazy === false;
}

function isGuarded(model: RouteModel): boolean {
  return model.layout.chain.some((step) => latestBinding(step)?.canMatch.length);
}
