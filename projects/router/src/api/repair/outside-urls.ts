import { Location } from '@angular/common';
import { inject, Injectable, untracked } from '@angular/core';
import {
  NavigationEnd,
  NavigationStart,
  RouteConfigLoadStart,
  Router,
  RoutesRecognized,
} from '@angular/router';
import { Redirects } from '../../decisions/redirects';
import { endsInCatchAll } from '../../state/match-reader';
import { primaryRoutes } from '../../state/paths';
import { RouterState } from '../../state/router-state';
import { afterWrite, isUnloaded, type LazyRoute } from '../../support/angular-fields';
import { onRouterEvent } from '../../support/router-events';
import { UrlRepair } from './url-repair';

interface Visit {
  readonly typed: string;
  /** The URL of the navigation that serves it. */
  url: string;
  /** It was turned away, as to a sign-in page, and goes on if the app comes back to its URL. */
  isPutOff?: boolean;
}

/** The router marks each history entry that it has written. */
function isFromOutside(entry: unknown): boolean {
  return !(entry as { navigationId?: number } | null)?.navigationId;
}

/**
 * Leads a navigation that comes from the address bar to the repaired URL. A lazy file may hold the
 * page that a URL names, so the repair is worked out again after each that Angular loads.
 */
@Injectable({ providedIn: 'root' })
export class OutsideUrls {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #state = inject(RouterState);
  readonly #redirects = inject(Redirects);
  readonly #repair = inject(UrlRepair);

  #visit: Visit | undefined;
  /** The URL of the last navigation that has started. */
  #started: string | undefined;

  constructor() {
    onRouterEvent((event) => {
      if (event instanceof NavigationStart) this.#onStart(event.url);
      else if (event instanceof NavigationEnd) this.#onEnd(event.url);
      else if (event instanceof RouteConfigLoadStart) this.#followAfterLoad(event.route);
      // No lazy file has served the URL, whether Angular has loaded it or not.
      else if (event instanceof RoutesRecognized && this.#visit) {
        if (endsInCatchAll(primaryRoutes(event.state.root))) this.#follow('hold-nothing');
      }
    });

    // The user edits the hash. The router reads the event's URL a moment later.
    this.#location.subscribe((event) => {
      if (!isFromOutside(event.state)) return;
      const typed = this.#state.browserUrl();
      const tree = this.#repair.repair(typed);
      if (tree) event.url = this.#router.serializeUrl(tree);
      this.#visit = { typed, url: tree ? event.url! : this.#repair.unrepaired(typed) };
    });

    const first = untracked(this.#router.currentNavigation);
    if (first) this.#onStart(this.#router.serializeUrl(first.initialUrl));
  }

  /** When the page loads, this takes over before Angular has recognized anything. */
  #onStart(url: string): void {
    const isFirst = this.#started === undefined;
    this.#started = url;
    if (!isFirst || !isFromOutside(this.#location.getState())) return;
    const typed = this.#state.browserUrl();
    // The app itself may have made the first navigation.
    if (url !== this.#repair.unrepaired(typed)) return;
    this.#visit = { typed, url };
    this.#follow();
  }

  #onEnd(url: string): void {
    const visit = this.#visit;
    this.#visit = visit && visit.url !== url ? { ...visit, isPutOff: true } : undefined;
  }

  #followAfterLoad(route: LazyRoute): void {
    if (!this.#visit || !isUnloaded(route)) return;
    const stop = afterWrite(route, '_loadedRoutes', () => {
      stop();
      this.#follow();
    });
  }

  #follow(lazyFiles?: 'hold-nothing'): void {
    const visit = this.#visit;
    const navigation = untracked(this.#router.currentNavigation);
    if (!visit || !navigation || visit.url !== this.#started) return;
    const tree = this.#repair.repair(visit.typed, lazyFiles);
    const url = tree ? this.#router.serializeUrl(tree) : this.#repair.unrepaired(visit.typed);
    if (url === visit.url) return;
    visit.url = url;
    const { state, info } = navigation.extras;
    const replaceUrl = !visit.isPutOff || navigation.extras.replaceUrl;
    // A failure is reported by the router's events, as that of any first navigation is.
    this.#router.navigateByUrl(url, { state, info, replaceUrl }).catch(() => undefined);
    // To a server this is a redirect, which must not get the status of the page that it leads to.
    if (url !== this.#repair.unrepaired(visit.typed)) this.#redirects.trail.unshift(visit.typed);
  }
}
