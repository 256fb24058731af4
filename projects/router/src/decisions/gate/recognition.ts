import {
  PRIMARY_OUTLET,
  type Route,
  type UrlSegment,
  type UrlSegmentGroup,
  type UrlTree,
} from '@angular/router';
import { RdtError } from 'rdt-router/core';
import { bindingOf, hasNamedOutlet, type Binding } from '../../state/binding';
import { pathOf, primarySegments } from '../../state/paths';
import type { RouteConfig } from '../../state/route-config';
import { childrenOf, isUnloaded } from '../../support/angular-fields';
import type { Offer } from '../choice/offer';
import {
  consume,
  extend,
  groupOf,
  primaryGroupIn,
  TOP,
  waysThrough,
  type Trail,
  type Way,
} from '../../state/ways';

/**
 * Follows Angular while it recognizes the URL of one navigation. A guard is only told its route and
 * the segments that are left in one group. This adds the routes above, and the rest of the URL.
 */
export class Recognition {
  readonly #config: RouteConfig;
  /** The trail on which Angular was last let into each bound route. */
  readonly #entered = new Map<Route, Trail>();
  /** The primary outlet of the requested URL, and the groups of its named ones. */
  readonly #requested: UrlSegmentGroup;
  readonly #outlets: UrlSegmentGroup[];

  constructor({ root }: UrlTree, config: RouteConfig) {
    this.#config = config;
    this.#requested = primaryGroupIn(root);
    this.#outlets = namedGroups(root);
  }

  /** Describes where Angular stands. It throws for a route that is not where it is declared. */
  offer(route: Route, given: UrlSegment[]): Offer {
    const binding = bindingOf(route)!;
    const trails = this.#trailsAbove(route, binding);
    const above = trails.at(-1)!;
    const trail = extend(above, route, given.slice(0, ownLength(binding, given)));

    // Only the requested URL tells of later groups, but a `redirectTo` may have replaced it.
    const segments = [...above.segments, ...given];
    const redirected = !endsAGroup(segments, this.#requested);
    const group = redirected ? groupOf(segments) : this.#requested;

    const isOutletsTurn = this.#outlets.some((outlet) => outlet.segments.includes(given[0]));
    const inOutlet =
      trail.routes.some(hasNamedOutlet) || (isOutletsTurn && holds(route, hasNamedOutlet));
    const mayServeOutlet = (each: Route): boolean => this.#mayServeOutlet(each, redirected);
    return {
      route,
      model: binding.model,
      trail,
      path: pathOf(primarySegments(group)),
      inOutlet,
      forOutlet: isOutletsTurn || inOutlet || mayServeOutlet(route),
      mayServeOutlet,
      ways: () => (isOutletsTurn ? [] : this.#ways(trails, group, redirected)),
    };
  }

  /**
   * Tells whether a relative `redirectTo` beside the route has made the given segments out of the
   * requested ones. If no route takes them, Angular goes on with the requested ones.
   */
  isTryingRedirect({ trail }: Offer, given: UrlSegment[]): boolean {
    const group = after(trail.segments.length - trail.steps.at(-1)!.url.length, this.#requested);
    if (given[0] === group.segments[0] && given.length === group.segments.length) return false;
    const siblings = this.#config.listIn(trail.routes.at(-2)).filter(redirectsRelatively);
    return siblings.some((sibling) => consume(sibling, group));
  }

  /** Notes that Angular goes on into the route. */
  enter({ route, trail }: Offer): void {
    this.#entered.set(route, trail);
  }

  /** Lists the ways from the outermost list of routes that a better one may be looked for in. */
  #ways(trails: Trail[], group: UrlSegmentGroup, redirected: boolean): Way[] {
    const listOf = ({ routes }: Trail): readonly Route[] => this.#config.listIn(routes.at(-1));
    // After a relative redirect, the lists further out still have the segments from before it.
    const isOutermost = (trail: Trail): boolean =>
      trail === TOP ||
      this.#mayServeOutlet(trail.routes.at(-1)!, redirected) ||
      (redirected && listOf(trail).some(redirectsRelatively));
    const from = trails.filter(isOutermost).at(-1)!;
    // Such a redirect keeps the groups nested in the URL, and no way is known to take those.
    const doubtfulOutlet =
      redirected && this.#requested.hasChildren() && listOf(from).some(redirectsRelatively);
    const rest = after(from.segments.length, group);
    return waysThrough(listOf(from), rest, { ...from, doubtfulOutlet });
  }

  /** Angular fails if one layout takes a named outlet while another route takes the primary one. */
  #mayServeOutlet(route: Route, redirected: boolean): boolean {
    if (route.path !== '') return false;
    if (!this.#outlets[0]) return redirected && holds(route, hasNamedOutlet);
    return (
      isUnloaded(route) || holds(route, (child) => hasNamedOutlet(child) || isLazyLayout(child))
    );
  }

  /** The trail to each list of routes that Angular is in, from the top level down. */
  #trailsAbove(route: Route, { model, nested, path, matcher }: Binding): Trail[] {
    if (route.path !== path || route.matcher !== matcher) {
      throw new RdtError('CHANGED_PATH', model.label, undefined, route.path ?? 'a matcher');
    }
    const above = this.#config.chainTo(route).slice(0, -1);
    const nearest = above.filter((each) => each.path !== '' || bindingOf(each)).at(-1);
    const parent = nested ? model : model.parent;
    // A misplaced route would read the wrong segments, and escape its ancestors' permissions.
    const isPlaced = parent
      ? bindingOf(nearest)?.model === parent && this.#entered.has(nearest!)
      : !nearest;
    if (!isPlaced) throw new RdtError('WRONG_PARENT', model.label, undefined, parent?.label);

    const trails = [TOP];
    for (const each of above)
      trails.push(this.#entered.get(each) ?? extend(trails.at(-1)!, each, []));
    return trails;
  }
}

/** How many of the given segments a route consumes, at most. */
function ownLength({ model: { own }, nested }: Binding, given: UrlSegment[]): number {
  const last = own.segments.at(-1);
  if (nested) return 0;
  return own.catchAll || (typeof last === 'object' && last.rest)
    ? given.length
    : own.segments.length;
}

/** Tells whether the primary outlet of a URL starts with these segments, and a group ends there. */
function endsAGroup(segments: UrlSegment[], group: UrlSegmentGroup | undefined): boolean {
  if (!group) return false;
  const rest = segments.slice(group.segments.length);
  return (
    group.segments.every((segment, i) => segment === segments[i]) &&
    (!rest[0] || endsAGroup(rest, group.children[PRIMARY_OUTLET]))
  );
}

/** What is left of a group's primary outlet after `count` segments. */
function after(count: number, group: UrlSegmentGroup): UrlSegmentGroup {
  const { segments, children } = group;
  if (!count || count < segments.length) return groupOf(segments.slice(count), children);
  return after(count - segments.length, children[PRIMARY_OUTLET] ?? groupOf([]));
}

/** The groups of all named outlets in a URL, at any depth. */
function namedGroups({ children }: UrlSegmentGroup, isNamed = false): UrlSegmentGroup[] {
  return Object.entries(children).flatMap(([outlet, group]) =>
    isNamed || outlet !== PRIMARY_OUTLET
      ? [group, ...namedGroups(group, true)]
      : namedGroups(group),
  );
}

/** Tells whether a route, or a layout within it, has a child that passes a test. */
function holds(route: Route, test: (child: Route) => boolean): boolean {
  return !!childrenOf(route)?.some(
    (child) => test(child) || (child.path === '' && holds(child, test)),
  );
}

function isLazyLayout(route: Route): boolean {
  return route.path === '' && isUnloaded(route);
}

function redirectsRelatively({ redirectTo }: Route): boolean {
  return typeof redirectTo === 'string' ? redirectTo[0] !== '/' : !!redirectTo;
}
