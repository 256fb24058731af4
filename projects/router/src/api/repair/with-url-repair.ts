import { Location } from '@angular/common';
import { inject, untracked } from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { filter, take } from 'rxjs';
import { RouterState } from '../../state/router-state';
import { provideRouterInitializer } from '../../support/router-initializer';
import type { RdtRouterFeature } from '../provide-router';
import { UrlRepair } from './url-repair';

/**
 * Mends a typed or pasted URL that would otherwise open the wrong page or none, such as `/Books/3.`,
 * and replaces it in the address bar. Links and navigations within the app are left as they are.
 *
 * @example
 * provideRdtRouter(allRoutes, withUrlRepair());
 */
export function withUrlRepair(): RdtRouterFeature {
  return { '~providers': provideRouterInitializer(repairOutsideUrls) };
}

function repairOutsideUrls(): void {
  const router = inject(Router);
  const location = inject(Location);
  const state = inject(RouterState);
  const repair = inject(UrlRepair);
  // The router marks each entry that it has written.
  const isFromOutside = (entry: unknown): boolean =>
    !(entry as { navigationId?: number } | null)?.navigationId;

  // The page loads. This takes over before Angular has recognized anything, so no guard sees the typo.
  const onFirstNavigation = (): void => {
    const { extras, previousNavigation } = untracked(router.currentNavigation)!;
    if (!extras.replaceUrl || previousNavigation || !isFromOutside(location.getState())) return;
    const tree = repair.repair(state.browserUrl());
    // A failure is reported by the router's events, as that of any first navigation is.
    if (tree) router.navigateByUrl(tree, extras).catch(() => undefined);
  };
  if (untracked(router.currentNavigation)) onFirstNavigation();
  else {
    router.events
      .pipe(
        filter((event) => event instanceof NavigationStart),
        take(1),
      )
      .subscribe(onFirstNavigation);
  }

  // The user edits the hash. The router reads the event's URL a moment later.
  location.subscribe((event) => {
    const tree = isFromOutside(event.state) && repair.repair(state.browserUrl());
    if (tree) event.url = router.serializeUrl(tree);
  });
}
