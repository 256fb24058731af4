import {
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type EnvironmentProviders,
  type Provider,
} from '@angular/core';
import type { RdtRoutes } from 'rdt-router/core';
import { RouterState } from '../navigation/router-state';
import { RDT_ROUTES_PROVIDER } from './route-table';

/** An optional part of the library, as a `with…` function gives it. */
export interface RdtRouterFeature {
  /** Not part of the API. */
  readonly '~providers': (Provider | EnvironmentProviders)[];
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
    // Follows the router from its first navigation, which `previousUrl` depends on.
    provideEnvironmentInitializer(() => inject(RouterState)),
    features.map((feature) => feature['~providers']),
  ]);
}
