import type { Route } from '@angular/router';
import { bindingOf, isGuarded } from '../../state/binding';
import { ownWays, type Offer } from './offer';
import type { Ranking } from './ranking';
import type { Way } from '../../state/ways';

/** Where Angular stands in the configuration. */
export interface Standpoint {
  /** The routes that it has entered. */
  readonly inside: readonly Route[];
  /** The ways that it has yet to try, in order. */
  readonly ahead: readonly Way[];
  /** Tells the layouts that it must not skip, as a named outlet may need them. */
  readonly mayServeOutlet?: (route: Route) => boolean;
}

/** Tells whether Angular will take a way if it gets there: no guard or lazy file can rule it out. */
export function isSure({ routes, end }: Way, { inside }: Standpoint): boolean {
  return end !== 'lazy' && !routes.some((route) => isGuarded(route) && !inside.includes(route));
}

/**
 * Should the offered route be ruled out, plain Angular may give the URL to a layout that a named
 * outlet needs. Leading it past that layout would make the navigation fail.
 */
export function sparingOutlets(offer: Offer, from: Standpoint): Standpoint {
  const stays = ownWays(offer, offer.ways()).some((way) => isSure(way, from));
  return stays ? from : { ...from, mayServeOutlet: offer.mayServeOutlet };
}

/**
 * Finds the best way that leads to a declared route, that Angular can be brought to, and that
 * passes a test. Of equals, it is the first.
 */
export function bestWay(
  ranking: Ranking,
  from: Standpoint,
  isWanted: (way: Way) => boolean,
): Way | undefined {
  let best: Way | undefined;
  for (const way of from.ahead) {
    const opens = way.end === 'lazy' || way.end === 'redirect' || way.hasContent;
    if (!opens || way.end === 'dead-end' || way.doubtfulOutlet || !ranking.targetOf(way)) continue;
    if ((!best || ranking.isBetter(way, best)) && isWanted(way) && routesToSkip(way, from))
      best = way;
  }
  return best;
}

/**
 * The routes that Angular has to skip to arrive at a way, or `undefined` if it cannot. A plain route
 * that is sure to take the URL is never skipped: among plain routes, the first to fit wins.
 */
export function routesToSkip(
  target: Way,
  { inside, ahead, mayServeOutlet }: Standpoint,
): Route[] | undefined {
  const at = ahead.findIndex((way) => way.routes.at(-1) === target.routes.at(-1));
  const skipped = ahead.slice(0, at).map(({ routes, discardsOutlets }) => {
    const route = routes.find(
      (each) =>
        !inside.includes(each) &&
        !target.routes.includes(each) &&
        !mayServeOutlet?.(each) &&
        (bindingOf(each) || isGuarded(each) || each.loadChildren),
    );
    return discardsOutlets && route?.path === '**' ? undefined : route;
  });
  return at >= 0 && skipped.every((route) => !!route) ? skipped : undefined;
}
