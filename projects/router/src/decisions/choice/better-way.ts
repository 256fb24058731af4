import type { Route } from '@angular/router';
import { bindingOf, isGuarded } from '../../state/binding';
import type { Ranking } from './ranking';
import type { Way } from './ways';

/** Where Angular stands in the configuration. */
export interface Standpoint {
  /** The routes that it has entered. */
  readonly inside: readonly Route[];
  /** The ways that it has yet to try, in order. */
  readonly ahead: readonly Way[];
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
export function routesToSkip(target: Way, { inside, ahead }: Standpoint): Route[] | undefined {
  const at = ahead.findIndex((way) => way.routes.at(-1) === target.routes.at(-1));
  const skipped = ahead.slice(0, at).map(({ routes, discardsOutlets }) => {
    const route = routes.find(
      (each) =>
        !inside.includes(each) &&
        !target.routes.includes(each) &&
        (bindingOf(each) || isGuarded(each) || each.loadChildren),
    );
    return discardsOutlets && route?.path === '**' ? undefined : route;
  });
  return at >= 0 && skipped.every((route) => !!route) ? skipped : undefined;
}
