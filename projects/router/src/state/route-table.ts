import { inject, InjectionToken } from '@angular/core';
import { createRouteTable, RdtError, type RdtRoutes, type RdtRouteTable } from 'rdt-router/core';

/**
 * Holds the app's routes. Providing it at the root, beside Angular's router, is all the set-up
 * that the library needs; `provideRdtRouter` does the same and takes features.
 *
 * @example
 * providers: [provideRouter(routes), { provide: RDT_ROUTES_PROVIDER, useValue: allRoutes }]
 */
export const RDT_ROUTES_PROVIDER = new InjectionToken<RdtRoutes>('RDT_ROUTES_PROVIDER');

export const ROUTE_TABLE = new InjectionToken<RdtRouteTable>('', {
  factory: () => {
    const routes = inject(RDT_ROUTES_PROVIDER, { optional: true });
    if (!routes) throw new RdtError('MISSING_PROVIDER');
    // In an Angular app, the location strategy adds the base.
    return createRouteTable(routes, { base: '' });
  },
});
