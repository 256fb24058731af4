import { assertInInjectionContext, DestroyRef, inject, type Signal } from '@angular/core';
import {
  ɵDestinations,
  ɵisLinkable,
  ɵLiveAnswers,
  ɵPermissions,
  ɵreadAs,
  ɵRouterState,
  ɵTitles,
  ɵwithParamsFrom,
  type RdtRoute,
} from 'rdt-router';
import { ɵMODEL as MODEL } from 'rdt-router/core';

/** One step on the way to the current page. */
export interface RdtBreadcrumb {
  /** The route's title, or else its name. */
  readonly label: string;
  /** The route with its params and its declared query fixed, for `[rdtRouterLink]`. */
  readonly route: RdtRoute;
  /** The URL with the base href, or `undefined` for a route that is refused or has no page. */
  readonly href: string | undefined;
  /** Whether this is the page on screen. */
  readonly current: boolean;
}

/**
 * Gives the routes from the root down to the current page. Those without a title or name are left
 * out, and of several with one URL, such as a parent and its index, the deepest stands for all.
 */
export function injectRdtBreadcrumbs(): Signal<readonly RdtBreadcrumb[]> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtBreadcrumbs);
  const answers = inject(ɵLiveAnswers);
  const destinations = inject(ɵDestinations);
  const permissions = inject(ɵPermissions);
  const state = inject(ɵRouterState);
  const titles = inject(ɵTitles);

  const hrefOf = (route: RdtRoute): string | undefined => {
    try {
      return destinations.resolve(route).href;
    } catch {
      // A typed URL may hold params that no link can, and that is no fault of the app's.
      return undefined;
    }
  };

  return answers.computed((ask) => {
    const match = state.match();
    const byPath = new Map<string, RdtBreadcrumb>();
    for (const { [MODEL]: model } of match?.chain ?? []) {
      const label = titles.of(ask, model);
      if (!label) continue;
      const path = state.pathTo(model)!;
      const route = ɵwithParamsFrom(model.route, model.layout.chain, match).withQuery(
        ɵreadAs(model, path, { queryParams: state.query() })!.query,
      );
      const linked =
        ɵisLinkable(state.routeOf(model)) &&
        !model.own.catchAll &&
        permissions.allowsNow(ask, model, path);
      byPath.set(path, {
        label,
        route,
        href: linked ? hrefOf(route) : undefined,
        current: path === state.path(),
      });
    }
    return [...byPath.values()];
  }, inject(DestroyRef));
}
