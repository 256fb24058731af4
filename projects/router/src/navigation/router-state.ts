import { Location } from '@angular/common';
import { computed, inject, Injectable, linkedSignal, untracked, type Signal } from '@angular/core';
import {
  NavigationEnd,
  PRIMARY_OUTLET,
  Router,
  UrlTree,
  type ActivatedRouteSnapshot,
  type RouterStateSnapshot,
} from '@angular/router';
import type { RdtMatch } from 'rdt-router/core';
import { filter, type Observable } from 'rxjs';
import { bindingOf, latestBinding, type Binding } from '../adapter/binding';
import type { RouteModel } from '../core-types';
import { ROUTE_TABLE } from '../providers/route-table';
import { pathOf, pathUpTo, readAs } from './paths';

/** One change of the browser's URL. A write that is not the router's counts as a replace. */
export interface UrlChange {
  readonly url: string;
  readonly state: unknown;
  readonly kind: 'push' | 'replace' | 'pop';
}

/** As many entries as browsers keep. */
export const HISTORY_LIMIT = 50;

/** The one place that knows where the app is. */
@Injectable({ providedIn: 'root' })
export class RouterState {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #table = inject(ROUTE_TABLE);

  readonly navigationEnd: Observable<unknown> = this.#router.events.pipe(
    filter((event) => event instanceof NavigationEnd),
  );

  /**
   * The router's state is no signal, but it only changes during a navigation, right after
   * `currentNavigation` has. So a component already sees its own URL while it is being created.
   */
  readonly snapshot: Signal<RouterStateSnapshot> = computed(() => {
    this.#router.currentNavigation();
    return this.#router.routerState.snapshot;
  });

  /** The activated routes of the primary outlet, from the root down. */
  readonly activated: Signal<ActivatedRouteSnapshot[]> = computed(() => {
    const chain = [];
    let route: ActivatedRouteSnapshot | undefined = this.snapshot().root;
    for (; route; route = route.children.find((child) => child.outlet === PRIMARY_OUTLET)) {
      chain.push(route);
    }
    return chain;
  });

  /** The path of the primary outlet, in core's spelling whatever the app's `UrlSerializer`. */
  readonly path: Signal<string> = computed(() =>
    pathOf(this.activated().flatMap((route) => route.url)),
  );

  /** The query string with its `?`, likewise. */
  readonly search: Signal<string> = computed(() =>
    String(new UrlTree(undefined, this.snapshot().root.queryParams)).slice(1),
  );

  readonly match: Signal<RdtMatch | null> = computed(() => {
    const { url, root } = this.snapshot();
    if (!url) return null;
    const path = this.path();
    const tail = this.search() + (root.fragment ? '#' + encodeURI(root.fragment) : '');
    const bound = this.activated()
      .flatMap((route) => bindingOf(route.routeConfig)?.model ?? [])
      .at(-1);
    // A route that is declared but still bound as a plain Angular route is known by its URL alone.
    const declared = this.#table.match(path + tail);
    const model = declared?.route['~model'];
    if (
      model &&
      (model === bound ||
        (!latestBinding(model) && (!bound || declared.chain.includes(bound.route))))
    ) {
      return declared;
    }
    return bound ? readAs(bound, pathUpTo(bound, path) + tail) : null;
  });

  readonly previousUrl: Signal<string | null> = linkedSignal<[string, string], string | null>({
    source: () => [this.snapshot().url, this.path()],
    computation: ([url, path], before) => {
      if (!before?.source[0]) return this.#urlBefore(url);
      const [lastUrl, lastPath] = before.source;
      const navigation = untracked(this.#router.currentNavigation);
      const replaced = navigation?.extras.replaceUrl && navigation.trigger === 'imperative';
      return url === lastUrl || (replaced && path === lastPath) ? before.value : lastUrl;
    },
  });

  /** The latest changes of the URL, from which a service that starts late can catch up. */
  readonly changes: UrlChange[] = [];

  constructor() {
    untracked(this.previousUrl);
    // The signal is lazy, and must not miss a page.
    this.navigationEnd.subscribe(() => untracked(this.previousUrl));
    let popped = false;
    this.#location.subscribe(() => (popped = true));
    this.#location.onUrlChange((_, state) => {
      const navigation = untracked(this.#router.currentNavigation);
      // When the router undoes a navigation, it writes the id of an earlier one.
      const isOwn =
        navigation && navigation.id === (state as { navigationId?: number } | null)?.navigationId;
      const kind = popped ? 'pop' : isOwn && !navigation.extras.replaceUrl ? 'push' : 'replace';
      popped = false;
      const count = this.changes.push({ url: this.browserUrl(), state, kind });
      if (count > HISTORY_LIMIT) this.changes.shift();
    });
  }

  /** Tells whether a route is on screen, as the page or above it. Reactive. */
  isActive(model: RouteModel): boolean {
    return !!this.match()?.chain.includes(model.route);
  }

  /** The browser's URL within the app. Unlike `Location`, this always gives the leading slash. */
  browserUrl(): string {
    return this.#location.path(true).replace(/^\/?/, '/');
  }

  /** A route's binding: the one on screen, or else the last that was built. Reactive. */
  binding(model: RouteModel): Binding | undefined {
    const active = this.activated().map((route) => bindingOf(route.routeConfig));
    return active.filter((binding) => binding?.model === model).at(-1) ?? latestBinding(model);
  }

  /** The router remembers one page back, for an app that has not needed this service so far. */
  #urlBefore(url: string): string | null {
    const last = untracked(this.#router.lastSuccessfulNavigation);
    const urls = [last, last?.previousNavigation].map(
      (each) => each && this.#router.serializeUrl(each.finalUrl!),
    );
    return urls.find((each) => each !== url) ?? null;
  }

  /** The app's URL after redirects; until the first navigation ends, the browser's. */
  url(): string {
    return this.snapshot().url || this.browserUrl();
  }
}
