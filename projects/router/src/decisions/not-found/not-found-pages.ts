import { inject, Injectable, Injector, RESPONSE_INIT, untracked } from '@angular/core';
import {
  NavigationEnd,
  NavigationStart,
  Router,
  RoutesRecognized,
  type ActivatedRouteSnapshot,
  type GuardResult,
  type RedirectCommand,
  type Route,
  type UrlTree,
} from '@angular/router';
import { RdtError } from 'rdt-router/core';
import { catchError, defer, of, throwError, type Observable } from 'rxjs';
import { endsInCatchAll } from '../../state/match-reader';
import { parseUrl, pathOf, primaryRoutes, primarySegments } from '../../state/paths';
import { RouteConfig } from '../../state/route-config';
import { observe } from '../../support/answer';
import { callGuard } from '../../support/can-match';
import { isEnd, onRouterEvent } from '../../support/router-events';
import type { Offer } from '../choice/offer';
import type { GateExtension } from '../gate/extensions';
import { loaderOf } from '../loaders/loader';
import { Redirects } from '../redirects';
import { leadTo } from './lead';
import { nearestCatchAll } from './nearest-catch-all';

/** Marks a navigation that starts over to show a `**`. On the way there, no other route is better. */
class Fallback extends Set<Route> {
  isLeading = false;

  /** @param tried This `**`, and those that were tried before it. */
  constructor(
    readonly routes: readonly Route[],
    readonly tried: ReadonlySet<Route>,
  ) {
    super();
  }

  override has(route: Route): boolean {
    return this.isLeading || super.has(route);
  }
}

/** Answers `notFound()` with the nearest `**`, by starting the navigation over at the same URL. */
@Injectable({ providedIn: 'root' })
export class NotFoundPages implements GateExtension {
  readonly #router = inject(Router);
  readonly #config = inject(RouteConfig);
  readonly #redirects = inject(Redirects);
  /** The fields that the routes on the way had before their guards and resolvers were wrapped. */
  readonly #wrapped = new Map<Route, Route>();
  #stopLeading: (() => void) | undefined;

  constructor() {
    const response = inject(RESPONSE_INIT, { optional: true });
    onRouterEvent((event) => {
      if (isEnd(event)) this.#unwrap();
      if (event instanceof NavigationStart) this.#lead(this.#fallback());
      else if (event instanceof RoutesRecognized || isEnd(event)) this.#stopLeading?.();

      // Angular's server answers a change of the URL with a redirect, which cannot have this status.
      if (!response || !(event instanceof NavigationEnd) || !this.#fallback()) return;
      const [asked, ...redirects] = this.#redirects.trail;
      const isShown = endsInCatchAll(primaryRoutes(this.#router.routerState.snapshot.root));
      if (isShown && !redirects[0] && asked === event.urlAfterRedirects) response.status = 404;
    });
  }

  /** Lets the route's guards and resolvers throw `notFound()`, until the navigation ends. */
  enter({ route }: Offer): void {
    const { canActivate, canActivateChild, resolve } = route;
    const title = typeof route.title === 'function' ? route.title : undefined;
    if (this.#wrapped.has(route) || !(canActivate ?? canActivateChild ?? resolve ?? title)) return;
    const wrap =
      (method: string) =>
      (guard: unknown) =>
      (snapshot: ActivatedRouteSnapshot, ...rest: unknown[]): Observable<never> => {
        const injector = inject(Injector);
        return defer(() => observe(callGuard(guard, method, [snapshot, ...rest], injector))).pipe(
          catchError((error: unknown) => {
            const answer = this.recoverAt(error, snapshot);
            return answer ? of(answer) : throwError(() => error);
          }),
        ) as Observable<never>;
      };
    // A loader sees to that itself, and has to stay known as one.
    const resolvers = Object.entries(resolve ?? {}).flatMap(([key, resolver]) =>
      loaderOf(resolver) ? [] : [[key, wrap('resolve')(resolver)]],
    );
    this.#wrapped.set(route, {
      ...(canActivate && { canActivate }),
      ...(canActivateChild && { canActivateChild }),
      ...(resolve && { resolve }),
      ...(title && { title }),
    });
    if (canActivate) route.canActivate = canActivate.map(wrap('canActivate'));
    if (canActivateChild) route.canActivateChild = canActivateChild.map(wrap('canActivateChild'));
    if (resolve) route.resolve = { ...resolve, ...Object.fromEntries(resolvers) };
    if (title) route.title = wrap('resolve')(title);
  }

  recover(error: unknown, { route, path }: Offer): GuardResult | undefined {
    const url = this.#redirects.requested();
    // A plain `redirectTo` may have led here.
    if (pathOf(primarySegments(url.root)) !== path) url.root = parseUrl(path).root;
    return this.#show(error, route, url);
  }

  /** The answer for a guard or resolver that has thrown, if that was `notFound()` and a `**` is there. */
  recoverAt(error: unknown, route: ActivatedRouteSnapshot): RedirectCommand | undefined {
    const { finalUrl } = untracked(this.#router.currentNavigation) ?? {};
    return finalUrl && this.#show(error, route.routeConfig!, finalUrl);
  }

  #show(error: unknown, failed: Route, url: UrlTree): RedirectCommand | undefined {
    if (!(error instanceof RdtError && error.code === 'NOT_FOUND')) return undefined;
    const tried = this.#fallback()?.tried ?? new Set();
    const routes = nearestCatchAll(this.#config, failed, url, tried);
    if (!routes) return undefined;
    const fallback = new Fallback(routes, new Set([...tried, routes.at(-1)!]));
    return this.#redirects.startOver(fallback, parseUrl(String(url)));
  }

  #fallback(): Fallback | undefined {
    const ruledOut = this.#redirects.ruledOutFor(untracked(this.#router.currentNavigation));
    return ruledOut instanceof Fallback ? ruledOut : undefined;
  }

  /** Leads Angular to the fallback's `**`, until it has been there. */
  #lead(fallback: Fallback | undefined): void {
    this.#stopLeading?.();
    if (!fallback) return;
    fallback.isLeading = true;
    const stop = leadTo(fallback.routes, this.#router, this.#config, () => this.#stopLeading?.());
    this.#stopLeading = () => {
      stop();
      fallback.isLeading = false;
      this.#stopLeading = undefined;
    };
  }

  #unwrap(): void {
    for (const [route, fields] of this.#wrapped) Object.assign(route, fields);
    this.#wrapped.clear();
  }
}
