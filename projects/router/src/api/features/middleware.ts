import type { RdtAnswer, RdtLinkable, RdtParams, RdtRoute, RdtRouteLike } from 'rdt-router/core';
import type { RdtLocation } from '../../state/app-location';
import type { RdtNavigationExtras } from '../navigation/router-service';
import { ROUTE, type ParamsCheck } from '../../support/core';

/** What `redirectTo` gives, for a middleware to return. */
export interface RdtRedirect {
  readonly route: RdtRoute;
  readonly params: object | undefined;
  readonly extras: RdtNavigationExtras | undefined;
}

/**
 * Runs before a navigation's guards, in an injection context. It gives `true` to go on, `false` to
 * cancel, or `redirectTo(…)`, at once or later. `from` is `null` when the page loads.
 */
export type RdtMiddleware = (navigation: {
  readonly to: RdtLocation;
  readonly from: RdtLocation | null;
}) => RdtAnswer<boolean | RdtRedirect>;

/**
 * Makes the answer with which a middleware sends a navigation elsewhere.
 *
 * @example
 * const onboarding: RdtMiddleware = ({ to }) =>
 *   inject(Profile).isComplete() || to.match?.is(WELCOME) || redirectTo(WELCOME);
 */
export function redirectTo<
  Route extends RdtRouteLike,
  Keys extends PropertyKey = never,
  Given extends RdtRouteLike = never,
>(
  route: Given | RdtLinkable<Route, Keys>,
  params?: RdtParams<Route, Keys>,
  extras?: RdtNavigationExtras<Route>,
  ..._check: ParamsCheck<Given, Keys>
): RdtRedirect {
  return { route: (route as Route)[ROUTE], params, extras: extras as RdtNavigationExtras };
}
