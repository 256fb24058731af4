import { inject } from '@angular/core';
import type { RdtLinkable, RdtRouteLike } from 'rdt-router/core';
import type { RouteModel } from '../../support/core';
import { modelOf } from '../../support/core';
import { Destinations } from '../../state/destinations';
import type { RdtRouterFeature } from '../provide-router';
import { DENIED_REDIRECT } from '../../decisions/permissions/refusals';

/**
 * Sends a refused navigation to this route, with the refused URL in the query param `returnUrl`.
 *
 * @example
 * provideRdtRouter(allRoutes, withDeniedRedirect(LOGIN));
 */
export function withDeniedRedirect<Route extends RdtRouteLike>(
  route: RdtLinkable<Route, never>,
): RdtRouterFeature {
  const target = route as Route;
  const model = modelOf(target);
  const useFactory = (): unknown => {
    const destinations = inject(Destinations);
    return (refused: RouteModel, returnUrl: string) =>
      model.layout.chain.includes(refused)
        ? undefined
        : destinations
            .resolve(target, null, {
              queryParams: { returnUrl },
              queryParamsHandling: 'replace',
            })
            .tree();
  };
  return { '~providers': [{ provide: DENIED_REDIRECT, useFactory }] };
}
