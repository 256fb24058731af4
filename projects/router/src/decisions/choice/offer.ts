import type { Route } from '@angular/router';
import type { RouteModel } from '../../support/core';
import type { Trail, Way } from '../../state/ways';

/** A bound route that Angular has found to fit its part of a URL, and now asks the gate about. */
export interface Offer {
  readonly route: Route;
  readonly model: RouteModel;
  /** From the top level down to this route. */
  readonly trail: Trail;
  /** The whole path that Angular is working on, after any `redirectTo`. */
  readonly path: string;
  /** Whether the route is a named outlet's, or holds the one that Angular is matching. */
  readonly inOutlet: boolean;
  /** Whether a named outlet may need the route. Such a route takes no part in the choice. */
  readonly forOutlet: boolean;
  /** Tells the same of another route. */
  readonly mayServeOutlet: (route: Route) => boolean;
  /** The ways that the path can take, as far as the configuration has loaded by now. */
  readonly ways: () => Way[];
}

/** The ways that lead through the offered route. */
export function ownWays({ route }: Offer, ways: readonly Way[]): Way[] {
  return ways.filter((way) => way.routes.includes(route));
}
