import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  Injectable,
  InjectionToken,
  provideEnvironmentInitializer,
  untracked,
} from '@angular/core';
import {
  NavigationCancel,
  NavigationError,
  NavigationStart,
  PRIMARY_OUTLET,
  Router,
  RoutesRecognized,
  type GuardResult,
  type Navigation,
  type Route,
  type UrlMatcher,
} from '@angular/router';
import { RdtError, RdtRoute } from 'rdt-router/core';
import { callIn, observe } from '../answers/answer';
import { appState, type RdtLocation } from '../navigation/app-location';
import { Destinations } from '../navigation/destinations';
import { firstAnswer } from '../navigation/first-answer';
import { Redirects } from '../navigation/redirects';
import { RouterState } from '../navigation/router-state';
import type { RdtRouterFeature } from '../providers/provide-router';
import { ROUTE_TABLE } from '../providers/route-table';
import type { RdtMiddleware, RdtRedirect } from './middleware';

const matcher: UrlMatcher = () => ({ consumed: [] });

const MIDDLEWARE = new InjectionToken<RdtMiddleware[][]>('');

/**
 * Runs these functions in order, once for each navigation and before any guard. They see every
 * URL: a page load, Back, and plain Angular routes too.
 *
 * @example
 * provideRdtRouter(allRoutes, withMiddleware(audit, onboarding));
 */
export function withMiddleware(...middleware: RdtMiddleware[]): RdtRouterFeature {
  return {
    '~providers': [
      { provide: MIDDLEWARE, useValue: middleware, multi: true },
      provideEnvironmentInitializer(() => inject(MiddlewareRunner)),
    ],
  };
}

/**
 * Angular has no hook that can hold up a navigation before its `canMatch` guards, other than an
 * earlier `canMatch` guard. So while a URL is being recognized, a route that never matches leads
 * the configuration. It is gone afterwards, which leaves `router.config` to the app.
 */
@Injectable({ providedIn: 'root' })
class MiddlewareRunner {
  readonly #router = inject(Router);
  readonly #injector = inject(EnvironmentInjector);
  readonly #table = inject(ROUTE_TABLE);
  readonly #state = inject(RouterState);
  readonly #destinations = inject(Destinations);
  readonly #redirects = inject(Redirects);
  readonly #middleware = inject(MIDDLEWARE).flat();

  constructor() {
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.#lead(untracked(this.#router.currentNavigation)!);
      } else if (
        event instanceof RoutesRecognized ||
        event instanceof NavigationCancel ||
        event instanceof NavigationError
      ) {
        this.#setLeading([]);
      }
    });
  }

  #lead(navigation: Navigation): void {
    let result: Promise<GuardResult> | undefined;
    const canMatch = [() => (result ??= this.#run(navigation))];
    // A URL such as `/(side:chat)` is never offered to the routes of the primary outlet.
    const outlets = new Set([
      PRIMARY_OUTLET,
      ...Object.keys(navigation.extractedUrl.root.children),
    ]);
    this.#setLeading([...outlets].map((outlet) => ({ outlet, matcher, canMatch, children: [] })));
  }

  /** The navigation already holds the array, so it has to change in place. */
  #setLeading(routes: Route[]): void {
    const { config } = this.#router;
    // Known by their matcher, as the app may have copied them into a new configuration.
    config.splice(
      0,
      config.length,
      ...routes,
      ...config.filter((route) => route.matcher !== matcher),
    );
  }

  /** Gives `false` to go on to the app's routes. */
  async #run(navigation: Navigation): Promise<GuardResult> {
    const overtaken = (): boolean => navigation !== this.#router.currentNavigation();
    const context = { to: this.#to(navigation), from: this.#from(navigation) };
    try {
      for (const middleware of this.#middleware) {
        const answers = observe(callIn(this.#injector, () => middleware(context)));
        const answer = await firstAnswer(this.#router, answers, undefined);
        if (overtaken()) return false;
        if (answer === true) continue;
        if (answer === false) return this.#redirects.cancel();

        const { route, params, extras } = (answer ?? {}) as Partial<RdtRedirect>;
        if (!(route instanceof RdtRoute)) {
          throw new RdtError(
            'INVALID_MIDDLEWARE_RESULT',
            context.to.match?.route['~model'].label,
            undefined,
            answer,
          );
        }
        const { tree, model } = this.#destinations.resolve(route, params, extras);
        return this.#redirects.to(tree(), extras, model.label);
      }
      return false;
    } catch (error) {
      this.#injector.get(ErrorHandler).handleError(error);
      return !overtaken() && this.#redirects.cancel();
    }
  }

  #to({ extractedUrl, extras }: Navigation): RdtLocation {
    return {
      url: this.#router.serializeUrl(extractedUrl),
      match: this.#table.match(String(extractedUrl)),
      state: appState(extras.state),
    };
  }

  #from({ previousNavigation }: Navigation): RdtLocation | null {
    return (
      previousNavigation && {
        url: this.#state.url(),
        match: this.#state.match(),
        state: appState(previousNavigation.extras.state),
      }
    );
  }
}
