import { EnvironmentInjector, ErrorHandler, inject } from '@angular/core';
import { Router } from '@angular/router';
import {
  RdtError,
  type RdtAnswer,
  type RdtLinkable,
  type RdtRoute,
  type RdtRouteLike,
} from 'rdt-router/core';
import { DENIED_REDIRECT, type DeniedRedirect } from '../../decisions/permissions/refusals';
import { isRedirect } from '../../decisions/redirects';
import { callIn, observe } from '../../support/answer';
import { type ParamsCheck, MODEL, modelOf, ROUTE } from '../../support/core';
import { firstAnswer } from '../../support/first-answer';
import { PROVIDERS, type RdtRouterFeature } from '../provide-router';
import type { RdtRedirect } from './middleware';

/**
 * Decides where a refused navigation goes, in an injection context. `url` is the URL that was asked
 * for, and `route` the one whose permission said no. `false` leaves it to the default.
 */
export type RdtDeniedRedirect = (refusal: {
  readonly url: string;
  readonly route: RdtRoute;
}) => RdtAnswer<RdtRedirect | false>;

/**
 * Sends a refused navigation to this route, with the refused URL in the query param `returnUrl`, or
 * to wherever a function says.
 *
 * @example
 * provideRdtRouter(allRoutes, withDeniedRedirect(LOGIN));
 * withDeniedRedirect(() => redirectTo(inject(Auth).isSignedIn() ? NO_ACCESS : LOGIN));
 */
export function withDeniedRedirect<
  Route extends RdtRouteLike = never,
  Given extends RdtRouteLike = never,
>(
  target: Given | RdtLinkable<Route, never> | RdtDeniedRedirect,
  ..._check: ParamsCheck<Given, never>
): RdtRouterFeature {
  // A node of a tree is a function too.
  const isRoute = typeof target !== 'function' || (target as Partial<RdtRouteLike>)[MODEL];
  const decide = isRoute ? toRoute(target as RdtRouteLike) : (target as RdtDeniedRedirect);

  const useFactory = (): DeniedRedirect => {
    const injector = inject(EnvironmentInjector);
    return async ({ route, label }, url) => {
      try {
        const answers = observe(callIn(injector, () => decide({ url, route })));
        const answer = await firstAnswer(injector.get(Router), answers, false);
        if (answer === false || isRedirect(answer)) return answer;
        throw new RdtError('INVALID_DENIED_REDIRECT', label, undefined, answer);
      } catch (error) {
        injector.get(ErrorHandler).handleError(error);
        return false;
      }
    };
  };
  return { [PROVIDERS]: [{ provide: DENIED_REDIRECT, useFactory }] };
}

function toRoute(target: RdtRouteLike): RdtDeniedRedirect {
  const model = modelOf(target);
  return ({ url, route }) =>
    !model.layout.routes.includes(route) && {
      route: target[ROUTE],
      params: undefined,
      extras: { queryParams: { returnUrl: url }, queryParamsHandling: 'replace' },
    };
}
