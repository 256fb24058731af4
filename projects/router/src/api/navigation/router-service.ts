import { Location } from '@angular/common';
import { computed, inject, Injectable, untracked, type Signal } from '@angular/core';
import { Router, type NavigationBehaviorOptions, type UrlTree } from '@angular/router';
import type {
  RdtFixedShape,
  RdtLinkable,
  RdtMatch,
  RdtParams,
  RdtParamsOf,
  RdtRoute,
  RdtRouteLike,
} from 'rdt-router/core';
import { isPage } from '../../state/binding';
import { MODEL, modelOf, PRESET, type ParamsCheck, type SHAPE } from '../../support/core';
import { Permissions } from '../../decisions/permissions/permissions';
import { ROUTE_TABLE } from '../../state/route-table';
import { Destinations, type RdtUrlExtras, type UrlExtras } from '../../state/destinations';
import { withParamsFrom } from '../../state/paths';
import { RouterState } from '../../state/router-state';
import { UrlReader } from '../../state/url-reader';
import { currentWith } from './current-with';

/** The rest of a navigation: its query and fragment, and Angular's behaviour options. */
export interface RdtNavigationExtras<
  Route extends RdtRouteLike = RdtRoute,
  From extends RdtRouteLike = never,
>
  extends RdtUrlExtras<Route, From>, NavigationBehaviorOptions {}

/**
 * Navigates by route, and tells where the app is. It works through Angular's `Router`, so the two
 * can be used side by side.
 *
 * @example
 * inject(RdtRouterService).navigate(SHELF, { shelfId: 3 }, { query: { page: 2 } });
 */
@Injectable({ providedIn: 'root' })
export class RdtRouterService {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #table = inject(ROUTE_TABLE);
  readonly #state = inject(RouterState);
  readonly #destinations = inject(Destinations);
  readonly #permissions = inject(Permissions);
  readonly #reader = inject(UrlReader);
  /** What `currentWith` has given for the page on screen. */
  readonly #variants = computed(
    () => (this.#state.snapshot(), this.#state.query(), new Map<string, RdtRoute>()),
  );

  /**
   * The route on screen with its params, or `null` before the first navigation and on a page
   * outside the declared routes. On a plain Angular route below a declared one, it is that one.
   */
  readonly currentMatch: Signal<RdtMatch | null> = this.#state.match;

  /** The app's URL after redirects, with query and fragment. Reading it is reactive. */
  get currentUrl(): string {
    return this.#state.url();
  }

  /**
   * The URL before the current one, or `null` on the first page. A replace that changes only the
   * query or the fragment does not count. Reading it is reactive.
   */
  get previousUrl(): string | null {
    return this.#state.previousUrl();
  }

  /**
   * Navigates to a route. Resolves as Angular's `navigate` does: to `false` when the user stays, and
   * to `true` after a redirect too. Rejects with an `RdtError` when the params make no URL.
   */
  async navigate<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    From extends RdtRouteLike = never,
    Given extends RdtRouteLike = never,
  >(
    route: Given | RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys, From>,
    extras?: RdtNavigationExtras<Route, From>,
    ..._check: ParamsCheck<Given, Keys, From>
  ): Promise<boolean> {
    // An effect that navigates must not come to depend on the current URL.
    const tree = untracked(() =>
      this.#destinations.resolve(route as Route, params, extras as UrlExtras).tree(),
    );
    return this.#router.navigateByUrl(tree, extras);
  }

  /**
   * Goes up to the nearest ancestor that is a page, has another URL and may be entered. This adds
   * a history entry. Resolves to `false` where there is no such ancestor.
   */
  async navigateBack(extras?: RdtNavigationExtras): Promise<boolean> {
    const match = untracked(this.currentMatch);
    const path = untracked(this.#state.path);
    for (const { [MODEL]: model } of [...(match?.chain ?? [])].reverse()) {
      const own = untracked(() => isPage(this.#state.routeOf(model)) && this.#state.pathTo(model));
      if (typeof own === 'string' && own !== path && (await this.#permissions.allows(model, own))) {
        // While the checks ran, the user may have gone elsewhere.
        if (this.#state.path() !== path) break;
        return this.navigate(withParamsFrom(model.route, model.layout.chain, match), {}, extras);
      }
    }
    return false;
  }

  /**
   * Matches an app path or a full URL of this app; by default the browser's location. Gives `null`
   * for another origin and for a URL that fits no route, and never throws.
   */
  parseAbsoluteUrl(url: string = this.#location.path(true)): RdtMatch | null {
    return this.#reader.match(url);
  }

  /** Gives the URL for an `href`, with the base href or the hash. */
  href<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    From extends RdtRouteLike = never,
    Given extends RdtRouteLike = never,
  >(
    route: Given | RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys, From>,
    extras?: RdtUrlExtras<Route, From>,
    ..._check: ParamsCheck<Given, Keys, From>
  ): string {
    return this.#destinations.resolve(route as Route, params, extras as UrlExtras).href;
  }

  /**
   * Gives the `UrlTree` of a route, for a guard to return. During a navigation, sticky params come
   * from the URL that it has asked for.
   */
  createUrlTree<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    From extends RdtRouteLike = never,
    Given extends RdtRouteLike = never,
  >(
    route: Given | RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys, From>,
    extras?: RdtUrlExtras<Route, From>,
    ..._check: ParamsCheck<Given, Keys, From>
  ): UrlTree {
    return this.#destinations
      .resolve(route as Route, params, extras as UrlExtras, { arriving: true })
      .tree();
  }

  /** Asks the checks of a route and of its ancestors, afresh. */
  async canBeEntered<
    Route extends RdtRouteLike,
    Keys extends PropertyKey = never,
    Given extends RdtRouteLike = never,
  >(
    route: Given | RdtLinkable<Route, Keys>,
    params?: RdtParams<Route, Keys>,
    ..._check: ParamsCheck<Given, Keys>
  ): Promise<boolean> {
    const { model, path } = this.#destinations.resolve(route as Route, params);
    return this.#permissions.allows(model, path);
  }

  /**
   * Gives the route with its ancestors' params fixed from the current URL, for a link to a child
   * or a sibling. Reading it is reactive.
   *
   * @example
   * book = computed(() => this.router.withCurrentParams(BOOK));
   */
  withCurrentParams<Route extends RdtRouteLike>(
    route: Route,
  ): RdtRoute<
    Route extends RdtRoute<infer Model> ? Model : never,
    RdtFixedShape<Route[SHAPE], Exclude<keyof Route[SHAPE]['params'], keyof Route[SHAPE]['own']>>
  > {
    const ancestors = modelOf(route).layout.chain.slice(0, -1);
    return withParamsFrom(route, ancestors, this.currentMatch()) as never;
  }

  /**
   * Gives the page on screen, with its query and fragment, and with these params of one of its routes
   * changed. Where that route is not on screen, it gives the route itself. Reading it is reactive.
   *
   * @example
   * <a [rdtRouterLink]="router.currentWith(LANG, { lang: 'en' })">English</a>
   */
  currentWith<Route extends RdtRouteLike>(
    route: Route,
    params: Partial<RdtParamsOf<Route>>,
  ): RdtRoute {
    const page = currentWith(this.#state, modelOf(route), params as object);
    // A template calls this on each check, and must get the same object for the same URL.
    const key = JSON.stringify([
      page.pattern,
      [...(page[PRESET].params ?? [])].map(([{ codec }, value]) => codec.write(value)),
    ]);
    const known = this.#variants();
    return known.get(key) ?? (known.set(key, page), page);
  }

  /** Gives the route with this id, or throws an `RdtError` that names the id. */
  routeById(id: string): RdtRoute {
    return this.#table.get(id);
  }
}
