import { inject, Injectable } from '@angular/core';
import {
  ChildActivationStart,
  GuardsCheckStart,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  Router,
  type ActivatedRouteSnapshot,
  type Params,
} from '@angular/router';
import type { Step } from './match-reader';
import { primaryRoutes } from './paths';

/** Somewhere in the app: Angular's routes from the root down, and the query. */
export interface Place {
  readonly steps: readonly Step[];
  readonly queryParams: Params;
}

/** The place that a route is part of. It holds the route's ancestors and what shows within it. */
export function placeOf(route: ActivatedRouteSnapshot): Place {
  const steps = [...route.pathFromRoot.slice(0, -1), ...primaryRoutes(route)];
  return { steps, queryParams: route.queryParams };
}

/** The snapshot that a `canMatch` guard gets has no parent. For a bound route, these are its steps. */
export const stepsOfOffered = new WeakMap<object, readonly Step[]>();

/** Knows where the navigation under way is heading, for the guards and resolvers on its way in. */
@Injectable({ providedIn: 'root' })
export class Arrival {
  /** There is none while `canDeactivate` guards run, as they are about the page on screen. */
  place: Place | undefined;

  constructor() {
    const ends = [GuardsCheckStart, NavigationEnd, NavigationCancel, NavigationError];
    inject(Router).events.subscribe((event) => {
      if (event instanceof ChildActivationStart) this.place ??= placeOf(event.snapshot.root);
      else if (ends.some((type) => event instanceof type)) this.place = undefined;
    });
  }
}
