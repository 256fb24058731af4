import type { Route, UrlTree } from '@angular/router';
import type { RouteConfig } from '../../state/route-config';
import { primaryGroupIn, waysThrough } from '../../state/ways';

/**
 * Finds the routes from the top level down to the `**` that is nearest to a route which has not
 * found its page. That is one beside it, or else beside its parent, and so on. It may lie within a
 * layout, but not within another route that has a path.
 *
 * @param tried The `**` routes whose guards have said no.
 */
export function nearestCatchAll(
  config: RouteConfig,
  failed: Route,
  url: UrlTree,
  tried: ReadonlySet<Route>,
): readonly Route[] | undefined {
  const chain = config.chainTo(failed);
  const ways = waysThrough(config.listIn(), primaryGroupIn(url.root));
  const catchAlls = ways.flatMap((way) => {
    const { routes } = way;
    // A lazy layout may hold one. If it does not, the route fails again, and the next is tried.
    const isLazyLayout = way.end === 'lazy' && routes.at(-1)!.path === '';
    const end =
      routes.findIndex((route) => route.path?.endsWith('**')) + 1 ||
      (isLazyLayout ? routes.length : 0);
    return end && !tried.has(routes[end - 1]) ? [routes.slice(0, end)] : [];
  });
  for (let depth = chain.length - 1; depth >= 0; depth--) {
    const found = catchAlls.find(
      (routes) =>
        routes[depth - 1] === chain[depth - 1] &&
        routes[depth] !== chain[depth] &&
        routes.length > depth &&
        routes.slice(depth, -1).every((route) => route.path === ''),
    );
    if (found) return found;
  }
  return undefined;
}
