import { computed, EnvironmentInjector, inject, Injector, untracked } from '@angular/core';
import { ActivatedRoute, Router, type Params } from '@angular/router';
import { expectedPlace } from '../../decisions/choice/expected-place';
import { Arrival, placesAround, type Heading, type Place } from '../../state/arrival';
import { MatchReader } from '../../state/match-reader';
import { RouteConfig } from '../../state/route-config';
import { ROUTE_TABLE } from '../../state/route-table';
import { RouterState } from '../../state/router-state';
import type { RouteModel } from '../../support/core';

/** How a declared route looks from where something was injected. Every member is reactive. */
export interface OwnPlace {
  /** The path of the route and its ancestors, or `undefined` while it is not part of the place. */
  path(): string | undefined;
  queryParams(): Params;
  /** Whether the place is where a navigation is still leading. */
  isArriving(): boolean;
  /** Whether the place is what the app shows now. */
  isOnScreen(): boolean;
}

/**
 * Finds the place that the caller belongs to. For a page, and all within it, that is where the page
 * was last activated, also while it is kept alive or destroyed. For a guard or a resolver, it is
 * where the navigation leads. For all else, it is what is on screen.
 */
export function injectOwnPlace(model: RouteModel): OwnPlace {
  const state = inject(RouterState);
  const reader = inject(MatchReader);

  const snapshot = state.pageOf(inject(ActivatedRoute, { optional: true }));
  const isInView = inject(Injector) !== inject(EnvironmentInjector);
  const heading = isInView
    ? undefined
    : injectHeadings().find(({ place }) => reader.pathTo(model, place.steps) !== undefined);
  const isArriving = (): boolean => !!heading?.lasts();

  const places = computed((): Place[] => {
    if (isArriving()) return [heading!.place];
    return state.snapshot().url ? placesAround(snapshot()) : [];
  });
  return {
    path: computed(() => reader.pathIn(model, places())),
    queryParams: () => places()[0]?.queryParams ?? {},
    isArriving,
    isOnScreen: computed(() => !isArriving() && snapshot().root === state.snapshot().root),
  };
}

/** The places that the app is on its way to, the surest first. */
function injectHeadings(): Heading[] {
  const router = inject(Router);
  const { place, preload } = inject(Arrival);
  const navigation = untracked(router.currentNavigation);
  if (preload) return [preload];
  if (!navigation) return [];

  const places = place ? [place] : [];
  // A middleware or a `canMatch` guard may ask about a route that Angular has not come to.
  if (!navigation.finalUrl)
    places.push(expectedPlace(navigation.extractedUrl, inject(ROUTE_TABLE), inject(RouteConfig)));
  const lasts = (): boolean => router.currentNavigation() === navigation;
  return places.map((each) => ({ place: each, lasts }));
}
