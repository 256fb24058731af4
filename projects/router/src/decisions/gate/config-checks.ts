import { inject, untracked } from '@angular/core';
import { NavigationEnd, NavigationError, Router, UrlSegment } from '@angular/router';
import { bindingOf } from '../../state/binding';
import { endsInCatchAll } from '../../state/match-reader';
import { primaryRoutes } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { ROUTE_TABLE } from '../../state/route-table';
import { RouterState } from '../../state/router-state';
import { MODEL, type RouteModel } from '../../support/core';
import { groupOf, waysThrough } from '../../state/ways';

/**
 * Warns, in development, where the declared routes and the configuration disagree at the top level.
 * It waits for a navigation to end, as an app may complete its configuration while it starts.
 */
export function warnOfConfigFaults(): void {
  const router = inject(Router);
  const config = inject(RouteConfig);
  const index = inject(ROUTE_TABLE);
  const warned = new Set<RouteModel>();
  const warn = (model: RouteModel, text: string): void => {
    if (!warned.has(model)) console.warn(`rdt-router: route ${model.label} ${text}`);
    warned.add(model);
  };

  /** A plain route may still serve a declared one, and a lazy file may yet bind it. */
  const mayBeServed = (model: RouteModel): boolean => {
    const segments = model.layout.segments.map(
      (segment) => new UrlSegment(typeof segment === 'string' ? segment : ':param', {}),
    );
    const isServed = waysThrough(router.config, groupOf(segments)).some(
      (way) =>
        way.end !== 'dead-end' &&
        (model.own.openEnded || !endsInCatchAll(way.steps)) &&
        !way.steps.some((step) => step.url[0] && bindingOf(step.routeConfig)),
    );
    return isServed || model.children.some(mayBeServed);
  };

  const check = (): void => {
    const roots = new Set<RouteModel>();
    index.findRoots().forEach((root) => {
      roots.add(root);
      if (warned.has(root) || config.routeOf(root) || mayBeServed(root)) return;
      warn(
        root,
        "is declared but not bound, so its links lead nowhere. Add it to Angular's routes.",
      );
    });
    for (const { routeConfig } of primaryRoutes(router.routerState.snapshot.root)) {
      const root = bindingOf(routeConfig)?.model.root;
      if (!root || roots.has(root)) continue;
      warn(
        root,
        'is bound but not listed, so other routes do not know of it. Add it to the routes in ' +
          'provideRdtRouter() or RDT_ROUTES_PROVIDER.',
      );
    }
  };
  router.events.subscribe((event) => {
    // A moment later, the routes that a guard has added count too.
    if (event instanceof NavigationEnd || event instanceof NavigationError) queueMicrotask(check);
  });
}

/** Warns, in development, of each query text that the page on screen reads as its default. */
export function warnOfUnreadQuery(): void {
  const state = inject(RouterState);
  let warned: string[] = [];
  state.navigationEnd.subscribe(() => {
    const match = untracked(state.match);
    const warnings = (match?.unread ?? []).map(
      ({ key, text }) =>
        `rdt-router: route ${match!.route[MODEL].label} cannot read ${JSON.stringify(text.slice(0, 80))} ` +
        `for the query param "${key}", and uses the default. See RdtMatch.unread.`,
    );
    for (const warning of warnings) if (!warned.includes(warning)) console.warn(warning);
    warned = warnings;
  });
}
