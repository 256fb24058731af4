import type { Route, Router, UrlMatcher } from '@angular/router';
import type { RouteConfig } from '../../state/route-config';
import { afterWrite } from '../../support/angular-fields';

/** Marks a route that stands in its list twice. `resetConfig` copies the mark with the route. */
const TWICE = Symbol();

type Marked = Route & { [TWICE]?: true };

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
    Object.assign(route, { [TWICE]: true });
    list.unshift(route.redirectTo === undefined ? route : withMatcher(route, onRedirect));
    return list;
  });
  const stopWatching = afterWrite(router, 'config', dropCopies);
  return () => {
    stopWatching();
    lists.forEach(dropFirst);
  };
}

/** A `**` that redirects must not be first again for the URL that it leads to. */
function withMatcher(route: Route, onMatch: () => void): Route {
  const matcher: UrlMatcher = (segments) => (onMatch(), { consumed: [...segments] });
  return { ...route, path: undefined, matcher };
}

/** A guard on the way may call `resetConfig([...router.config])`. */
function dropCopies(routes: Route[]): void {
  dropFirst(routes);
  for (const { children } of routes) if (children) dropCopies(children);
}

function dropFirst(routes: Marked[]): void {
  const marked = routes.filter((route) => route[TWICE]);
  if (marked[1]) routes.splice(routes.indexOf(marked[0]), 1);
  for (const route of marked) Reflect.deleteProperty(route, TWICE);
}
