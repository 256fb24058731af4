import { inject } from '@angular/core';
import { provideRouterInitializer } from '../../support/router-initializer';
import { PROVIDERS, type RdtRouterFeature } from '../provide-router';
import type { RdtMiddleware } from './middleware';
import { MIDDLEWARE, MiddlewareRunner } from './middleware-runner';

/**
 * Runs these functions in order for each navigation, before any guard. They see every
 * URL: a page load, Back, and plain Angular routes too.
 *
 * @example
 * provideRdtRouter(allRoutes, withMiddleware(audit, onboarding));
 */
export function withMiddleware(...middleware: RdtMiddleware[]): RdtRouterFeature {
  return {
    [PROVIDERS]: [
      { provide: MIDDLEWARE, useValue: middleware, multi: true },
      ...provideRouterInitializer(() => inject(MiddlewareRunner)),
    ],
  };
}
