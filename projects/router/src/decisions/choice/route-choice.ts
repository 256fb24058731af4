import type { GuardResult, Route } from '@angular/router';
import { bindingOf, isGuarded } from '../../state/binding';
import type { RouteConfig } from '../../state/route-config';
import { compareLists, type RouteIndex } from '../../support/core';
import { bestWay, isSure, routesToSkip, sparingOutlets, type Standpoint } from './better-way';
import { Detour } from './detour';
import { ownWays, type Offer } from './offer';
import { Ranking } from './ranking';
import type { Way } from '../../state/ways';

/**
 * Makes Angular, which takes the first route that fits, arrive at the most specific one. A bound
 * route steps aside only for a way that lies ahead in this app's configuration. If a guard or a lazy
 * file then rules that way out, the choice is made anew. Angular cannot go back, so where the new
 * choice lies behind it, the navigation starts over.
 */
export class RouteChoice {
  readonly #index: RouteIndex;
  readonly #config: RouteConfig;
  readonly #ruledOut: Set<Route>;
  readonly #startOver: () => GuardResult;
  readonly #detour = new Detour();
  #ranking: Ranking | undefined;
  /** The way that Angular is being led to. */
  #target: Way | undefined;

  /** @param ruledOut The routes whose guards have said no. It outlasts starting over. */
  constructor(
    index: RouteIndex,
    config: RouteConfig,
    ruledOut: Set<Route>,
    startOver: () => GuardResult,
  ) {
    this.#index = index;
    this.#config = config;
    this.#ruledOut = ruledOut;
    this.#startOver = startOver;
  }

  /** Tells whether Angular should go on into a route. If not, it is led to a better one. */
  admits(offer: Offer): boolean {
    if (offer.forOutlet || this.#rankingOf(offer).isUncontested(offer.model)) return true;
    const ways = offer.ways();
    const better = this.#betterThan(offer, ways);
    if (better) this.#lead(offer, better, this.#before(offer.route, ways));
    else this.#watchLazyChildren(offer, ways);
    return !better;
  }

  /** Tells whether anything at or below a route could take the URL, or would be asked about it. */
  leadsAnywhere(offer: Offer): boolean {
    return offer.forOutlet || !!ownWays(offer, offer.ways())[0];
  }

  /** Tells whether the URL lies in a route, so that no other may show if it is refused. */
  owns(offer: Offer): boolean {
    const ranking = this.#rankingOf(offer);
    const { ahead } = this.#before(offer.route, offer.ways());
    const own = ownWays(offer, ahead);
    const others = ahead.filter((way) => !own.includes(way) && way.end !== 'dead-end');
    return own.some((way) => {
      if (way.end === 'page' || way.end === 'redirect') return true;
      const mayBeElsewhere = way.end === 'lazy' && !way.path && !ranking.targetOf(way);
      if (way.end === 'dead-end' || mayBeElsewhere) return false;
      return !others.some((other) => ranking.compare(other, way) < 0);
    });
  }

  /** Ends the choice, once Angular has recognized the URL or given up. */
  end(): void {
    this.#target = undefined;
    this.#detour.remove();
  }

  /** The way that the offered route should step aside for. */
  #betterThan(offer: Offer, ways: Way[]): Way | undefined {
    const ranking = this.#rankingOf(offer);
    // A route that cannot take the URL need not step aside: Angular finds that out by itself.
    const own = ownWays(offer, ways).filter((way) => way.end !== 'dead-end');
    if (!own[0]) return undefined;
    const from = this.#before(offer.route, ways);
    const isOpen = (way: Way): boolean => !way.routes.some((route) => this.#ruledOut.has(route));
    // Should the route's guards say no, Angular would go on up to the first way that has none.
    const later = from.ahead.filter((way) => way.end !== 'dead-end' && isOpen(way));
    const fallbacks = later.slice(0, later.findIndex((way) => isSure(way, from)) + 1 || undefined);

    const mayOpenInstead = (rival: Way): boolean => {
      const before = later.slice(0, later.indexOf(rival)).filter((way) => fallbacks.includes(way));
      // A permission is not asked on the mere chance of an equal, so it cannot hold up a login.
      const isEqualEnough = (way: Way): boolean =>
        way.end === 'lazy' &&
        !ranking.targetOf(way) &&
        (!own.includes(way) || !!offer.model.declaration.canBeEntered);
      return [...own, ...before].every((way) =>
        ranking.isSurelyBetter(rival, way, isEqualEnough(way)),
      );
    };
    return bestWay(
      ranking,
      sparingOutlets(offer, from),
      (way) => !own.includes(way) && isOpen(way) && mayOpenInstead(way),
    );
  }

  /** Leads Angular to a way. Tells whether it can still get there. */
  #lead(offer: Offer, target: Way, from: Standpoint): boolean {
    const skipped = routesToSkip(target, sparingOutlets(offer, from));
    if (!skipped) return false;
    this.#target = target;
    this.#detour.clear();
    for (const route of skipped) if (route !== offer.route) this.#detour.close(route);

    for (const route of target.routes.filter((each) => !from.inside.includes(each))) {
      if (!bindingOf(route) && !isGuarded(route)) continue;
      this.#detour.watchGuards(route, () => {
        // The route may have stepped aside in its turn, or the navigation may be over.
        if (this.#target !== target) return false;
        this.#ruledOut.add(route);
        return this.#chooseAgain(offer, true, (ways) => this.#after(route, ways));
      });
    }
    if (target.end === 'lazy') this.#watchLoad(offer, true, target);
    return true;
  }

  /** A route is let in on what its lazy children might hold, and judged again on what they do. */
  #watchLazyChildren(offer: Offer, ways: Way[]): void {
    for (const way of ownWays(offer, ways)) {
      if (way.end === 'lazy') this.#watchLoad(offer, false, way);
    }
  }

  #watchLoad(offer: Offer, steppedAside: boolean, { routes }: Way): void {
    this.#detour.watchLoad(routes.at(-1)!, () =>
      this.#chooseAgain(offer, steppedAside, (ways) => ({
        inside: routes,
        ahead: this.#before(routes.at(-1)!, ways).ahead,
      })),
    );
  }

  /** Gives `false` to let Angular go on from where it stands. */
  #chooseAgain(
    offer: Offer,
    steppedAside: boolean,
    standpoint: (ways: Way[]) => Standpoint,
  ): GuardResult {
    const ways = offer.ways();
    const better = this.#betterThan(offer, ways);
    if (better) return !this.#lead(offer, better, standpoint(ways)) && this.#startOver();
    if (steppedAside) return this.#startOver();
    this.#watchLazyChildren(offer, ways);
    return false;
  }

  /** Where Angular stands when it is about to try a route. */
  #before(route: Route, ways: readonly Way[]): Standpoint {
    const chain = this.#config.chainTo(route);
    const position = this.#config.positionOf(chain);
    // Angular settles for a parent after it has tried all of its children.
    const isAhead = (way: Way): boolean =>
      compareLists([...this.#config.positionOf(way.routes), Infinity], position) > 0;
    return { inside: chain.slice(0, -1), ahead: ways.filter(isAhead) };
  }

  /** Where Angular stands when a route has turned it away. */
  #after(route: Route, ways: readonly Way[]): Standpoint {
    const { inside, ahead } = this.#before(route, ways);
    return { inside, ahead: ahead.filter((way) => !way.routes.includes(route)) };
  }

  #rankingOf({ path }: Offer): Ranking {
    if (!this.#ranking?.holdsFor(path))
      this.#ranking = new Ranking(path, this.#index, this.#config);
    return this.#ranking;
  }
}
