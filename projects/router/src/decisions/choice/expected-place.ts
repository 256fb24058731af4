import type { UrlTree } from '@angular/router';
import type { Place } from '../../state/arrival';
import { bindingOf } from '../../state/binding';
import { pathOf, primarySegments } from '../../state/paths';
import type { RouteConfig } from '../../state/route-config';
import type { RouteIndex } from '../../support/core';
import { bestWay } from './better-way';
import { Ranking } from './ranking';
import { primaryGroupIn, waysThrough } from '../../state/ways';

/** Where a URL will lead if every guard agrees, as far as its routes are known beforehand. */
export function expectedPlace(url: UrlTree, index: RouteIndex, config: RouteConfig): Place {
  const group = primaryGroupIn(url.root);
  const segments = primarySegments(group);
  const ranking = new Ranking(pathOf(segments), index, config);
  const ahead = waysThrough(config.listIn(), group).filter(
    // Lazy routes under an empty path may hold anything, and mostly hold something else.
    (way) => way.end !== 'dead-end' && (way.end !== 'lazy' || way.path || ranking.targetOf(way)),
  );
  const [first] = ahead;
  const mayYield = first?.routes.some(bindingOf);
  const better =
    mayYield && bestWay(ranking, { inside: [], ahead }, (way) => ranking.isBetter(way, first));
  const way = better || first;
  // What no known route takes is still part of the path, which may name a declared route.
  const rest = { routeConfig: null, url: segments.slice(way?.segments.length) };
  return { steps: [...(way?.steps ?? []), rest], queryParams: url.queryParams };
}
