import type { RedirectFunction, Route, Router } from '@angular/router';
import type { RouteConfig } from '../../state/route-config';
import { afterWrite } from '../../support/angular-fields';

/** Marks a route that has been put at the start of a list. `resetConfig` copies the mark with the route. */
const LEADS = Symbol();

type Marked = Route & { [LEADS]?: true };

/**
 * Leads Angular to a `**`, by putting each route on the way at the start of its list too. Gives the
 * way to stop.
 *
 * @param onRedirect Is called when Angular takes a `**` that redirects, and has to stop the lead.
 */
export function leadTo(
  routes: readonly Route[],
  router: Router,
  config: RouteConfig,
  onRedirect: () => void,
): () => void {
  const lists = routes.map((route, depth) => {
    const list = config.listIn(routes[depth - 1]) as Route[];
    Object.assign(route, { [LEADS]: true });
    list.unshift(route.redirectTo === undefined ? route : reportingRedirect(route, onRedirect));
    return list;
  });
  const stopWatching = afterWrite(router, 'config', dropCopies);
  return () => {
    stopWatching();
    lists.forEach(dropFirst);
  };
}

/** A `**` that redirects must not be first again for the URL that it leads to. */
function reportingRedirect(route: Route, onRedirect: () => void): Route {
  const target = route.redirectTo!;
  const redirectTo: RedirectFunction = (snapshot) => {
    onRedirect();
    return typeof target === 'string' ? target : target(snapshot);
  };
  return { ...route, redirectTo };
}

/** A guard on the way may call `resetConfig([...router.config])`. */
function dropCopies(routes: Route[]): void {
  dropFirst(routes);
  for (const { children } of routes) if (children) dropCopies(children);
}

function dropFirst(routes: Marked[]): void {
  const marked = routes.filter((route) => route[LEADS]);
  if (marked[0]) routes.splice(routes.indexOf(marked[0]), 1);
  for (const route of marked) Reflect.deleteProperty(route, LEADS);
}
