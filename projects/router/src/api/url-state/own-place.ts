import { computed, EnvironmentInjector, inject, Injector, untracked } from '@angular/core';
import { ActivatedRoute, Router, type Params } from '@angular/router';
import { Arrival, placesAround, type Place } from '../../state/arrival';
import { MatchReader } from '../../state/match-reader';
import { RouterState } from '../../state/router-state';
import type { RouteModel } from '../../support/core';

/** How a declared route looks from where something was injected. Every member is reactive. */
export interface OwnPlace {
  /** The path of the route and its ancestors, or `undefined` while it is not part of the place. */
  path(): string | undefined;
  queryParams(): Params;
  /** Whether the place is what the app shows now. */
  isOnScreen(): boolean;
}

/**
 * Finds the place that the caller belongs to. For a page, and all within it, that is where the page
 * was last activated, also while it is kept alive or destroyed. For a guard or a resolver, it is
 * where the navigation leads. For all else, it is what is on screen.
 */
export function injectOwnPlace(model: RouteModel): OwnPlace {
  const router = inject(Router);
  const state = inject(RouterState);
  const reader = inject(MatchReader);

  const snapshot = state.pageOf(inject(ActivatedRoute, { optional: true }));

  const navigation = untracked(router.currentNavigation);
  const { place } = inject(Arrival);
  const isInView = inject(Injector) !== inject(EnvironmentInjector);
  const arrival = !isInView && place && reader.pathTo(model, place.steps) !== undefined && place;
  const isArriving = (): boolean => !!arrival && router.currentNavigation() === navigation;

  const places = computed((): Place[] => {
    if (isArriving()) return [arrival as Place];
    return state.snapshot().url ? placesAround(snapshot()) : [];
  });
  return {
    path: computed(() => reader.pathIn(model, places())),
    queryParams: () => places()[0]?.queryParams ?? {},
    isOnScreen: computed(() => !isArriving() && snapshot().root === state.snapshot().root),
  };
}
