import { inject, Injectable, untracked } from '@angular/core';
import {
  EventType,
  Router,
  type ActivatedRouteSnapshot,
  type Params,
  type UrlTree,
} from '@angular/router';
import { isEnd, onRouterEvent } from '../support/router-events';
import type { Step } from './match-reader';
import { primaryRoutes, primarySegments } from './paths';

/** Somewhere in the app: Angular's routes from the root down, and the query. */
export interface Place {
  readonly steps: readonly Step[];
  readonly queryParams: Params;
}

/** A place that is not on screen yet. */
export interface Heading {
  readonly place: Place;
  /** Whether the app is still on its way there. Reactive. */
  readonly lasts: () => boolean;
}

/** The place that a route is part of. It holds the route's ancestors and what shows within it. */
export function placeOf(route: ActivatedRouteSnapshot): Place {
  const steps = [...route.pathFromRoot.slice(0, -1), ...primaryRoutes(route)];
  return { steps, queryParams: route.queryParams };
}

/** Where a page may find its routes. One in a named outlet may also read those of the primary one. */
export function placesAround(page: ActivatedRouteSnapshot): Place[] {
  return [placeOf(page), placeOf(page.root)];
}

/** The place of a URL whose routes are not known yet. */
export function placeAt({ root, queryParams }: UrlTree): Place {
  return { steps: [{ routeConfig: null, url: primarySegments(root) }], queryParams };
}

/** The snapshot that a `canMatch` guard gets has no parent. For a bound route, these are its steps. */
export const stepsOfOffered = new WeakMap<object, readonly Step[]>();

/** Knows where the navigation under way is heading, for the guards and resolvers on its way in. */
@Injectable({ providedIn: 'root' })
export class Arrival {
  readonly #router = inject(Router);

  /** There is none while `canDeactivate` guards run, as they are about the page on screen. */
  place: Place | undefined;
  /** Stands in for a navigation while a loader is called for a link that is not yet followed. */
  preload: Heading | undefined;

  constructor() {
    onRouterEvent((event) => {
      if (event.type === EventType.ChildActivationStart)
        this.place ??= placeOf(event.snapshot.root);
      else if (event.type === EventType.GuardsCheckStart || isEnd(event)) this.place = undefined;
    });
  }

  /** The routes that the navigation under way has entered, and then its URL. Empty while there is none. */
  places(): Place[] {
    const navigation = untracked(this.#router.currentNavigation);
    const url = navigation && (navigation.finalUrl ?? navigation.extractedUrl);
    return url ? [this.place ?? placeAt(url), placeAt(url)] : [];
  }
}
