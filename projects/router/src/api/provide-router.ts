import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
  type Provider,
} from '@angular/core';
import type { RdtRoutes } from 'rdt-router/core';
import { RouteGate } from '../decisions/gate/route-gate';
import { provideRouterInitializer } from '../support/router-initializer';
import { RDT_ROUTES_PROVIDER, ROUTE_TABLE } from '../state/route-table';

/** A symbol, so that an editor does not offer it. */
export const PROVIDERS: unique symbol = Symbol.for('rdt.providers');

/** An optional part of the library, as a `with…` function gives it. */
export interface RdtRouterFeature {
  readonly [PROVIDERS]: (Provider | EnvironmentProviders)[];
}

/**
 * Sets up the library. Put it in the root providers, beside Angular's `provideRouter` or
 * `RouterModule.forRoot`.
 *
 * @example
 * providers: [provideRouter(routes), provideRdtRouter(allRoutes, withDeniedRedirect(LOGIN))]
 */
export function provideRdtRouter(
  routes: RdtRoutes,
  ...features: RdtRouterFeature[]
): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: RDT_ROUTES_PROVIDER, useValue: routes },
    // A fault in the list of routes fails the app's start.
    provideEnvironmentInitializer(() => inject(ROUTE_TABLE)),
    // Follows the router from its first navigation, also if that leads to a plain route.
    provideRouterInitializer(() => inject(RouteGate)),
    features.map((feature) => feature[PROVIDERS]),
  ]);
}
