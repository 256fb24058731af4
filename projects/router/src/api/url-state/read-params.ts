import { inject } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import { RdtError, type RdtParamsOf, type RdtRouteLike } from 'rdt-router/core';
import { Arrival, placeOf, stepsOfOffered } from '../../state/arrival';
import { boundPathTo, pathThrough, type Step } from '../../state/match-reader';
import { pathUpTo, readAs } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { modelOf } from '../../support/core';

/**
 * Gives the parsed params of a route, its ancestors' included, from the snapshot that a guard or a
 * resolver gets. It needs an injection context only in the `canMatch` guard of a plain route.
 *
 * @example
 * const ownsBook: CanActivateFn = (snapshot) => inject(Auth).owns(readRdtParams(BOOK, snapshot).id);
 */
export function readRdtParams<Route extends RdtRouteLike>(
  route: Route,
  snapshot: Pick<ActivatedRouteSnapshot, 'routeConfig' | 'url'>,
): RdtParamsOf<Route> {
  const model = modelOf(route);
  const steps = stepsAround(snapshot);
  const path = boundPathTo(model, steps) ?? pathUpTo(model, pathThrough(steps));
  const match = readAs(model, path);
  if (!match) throw new RdtError('ROUTE_NOT_ACTIVE', model.label);
  return match.params;
}

function stepsAround(snapshot: Step): readonly Step[] {
  if ('pathFromRoot' in snapshot) return placeOf(snapshot as ActivatedRouteSnapshot).steps;
  return stepsOfOffered.get(snapshot) ?? [...stepsAbove(snapshot), snapshot];
}

/** A `canMatch` guard's snapshot has no parent, and the gate does not stand at a plain route. */
function stepsAbove({ routeConfig, url }: Step): Step[] {
  if (!routeConfig) return [];
  const above = inject(RouteConfig).chainTo(routeConfig).slice(0, -1);
  const [entered, asked] = inject(Arrival).places();
  const known = entered?.steps.filter((step) => above.includes(step.routeConfig!)) ?? [];
  if (above.slice(known.length).every(({ path }) => path === '')) return known;

  // Plain routes lie between. They have taken what the URL has before this route's own segments.
  const segments = asked?.steps[0].url ?? [];
  const start = known.flatMap((step) => step.url).length;
  const end = url[0] ? Math.max(segments.indexOf(url[0]), 0) : segments.length;
  return [...known, { routeConfig: null, url: segments.slice(start, end) }];
}
