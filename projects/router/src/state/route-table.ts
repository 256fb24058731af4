import { inject, InjectionToken } from '@angular/core';
import { RdtError, type RdtRoutes } from 'rdt-router/core';
import { RouteSet } from '../support/core';

/**
 * Holds the app's routes. Providing it at the root, beside Angular's router, is all the set-up
 * that the library needs; `provideRdtRouter` does the same and takes features.
 *
 * @example
 * providers: [provideRouter(routes), { provide: RDT_ROUTES_PROVIDER, useValue: allRoutes }]
 */
export const RDT_ROUTES_PROVIDER = new InjectionToken<RdtRoutes>('RDT_ROUTES_PROVIDER');

export const ROUTE_TABLE = new InjectionToken<RouteSet>('', {
  factory: () => {
    const routes = inject(RDT_ROUTES_PROVIDER, { optional: true });
    if (!routes) throw new RdtError('MISSING_PROVIDER');
    return new RouteSet(routes);
  },
});
