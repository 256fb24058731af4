import type { ActivatedRouteSnapshot } from '@angular/router';
import { RdtError, type RdtParamsOf, type RdtRouteLike } from 'rdt-router/core';
import { placeOf, stepsOfOffered } from '../../state/arrival';
import { boundPathTo, pathThrough } from '../../state/match-reader';
import { pathUpTo, readAs } from '../../state/paths';
import { modelOf } from '../../support/core';

/**
 * Gives the parsed params of a route, its ancestors' included, from the snapshot that a guard or a
 * resolver gets. It needs no injection context.
 *
 * @example
 * const ownsBook: CanActivateFn = (snapshot) => inject(Auth).owns(readRdtParams(BOOK, snapshot).id);
 */
export function readRdtParams<Route extends RdtRouteLike>(
  route: Route,
  snapshot: Pick<ActivatedRouteSnapshot, 'routeConfig' | 'url'>,
): RdtParamsOf<Route> {
  const model = modelOf(route);
  const steps =
    'pathFromRoot' in snapshot
      ? placeOf(snapshot as ActivatedRouteSnapshot).steps
      : (stepsOfOffered.get(snapshot) ?? [snapshot]);
  const path = boundPathTo(model, steps) ?? pathUpTo(model, pathThrough(steps));
  const match = readAs(model, path);
  if (!match) throw new RdtError('ROUTE_NOT_ACTIVE', model.label);
  return match.params;
}
