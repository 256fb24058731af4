import { Location } from '@angular/common';
import {
  computed,
  inject,
  Injectable,
  linkedSignal,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import {
  NavigationEnd,
  Router,
  RoutesRecognized,
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  type Navigation,
  type Params,
  type Route,
  type RouterStateSnapshot,
} from '@angular/router';
import type { RdtMatch } from 'rdt-router/core';
import { filter, type Observable } from 'rxjs';
import { afterWrite, type NavigationWithState } from '../support/angular-fields';
import type { RouteModel } from '../support/core';
import { onRouterEvent } from '../support/router-events';
import { bindingOf } from './binding';
import { MatchReader, pathThrough } from './match-reader';
import { primaryRoutes, searchOf } from './paths';
import { RouteConfig } from './route-config';

/** One change of the browser's URL. A write that is not the router's counts as a replace. */
export interface UrlChange {
  readonly url: string;
  readonly state: unknown;
  readonly kind: 'push' | 'replace' | 'pop';
}

/** Marks the extras of a navigation that only writes keys of the query. The user stays on the page. */
export const QUERY_WRITE = Symbol();

export function isQueryWrite(navigation: Navigation | null): boolean {
  return !!navigation && QUERY_WRITE in navigation.extras;
}

/** As many entries as browsers keep. */
export const HISTORY_LIMIT = 50;

/** The one place that knows what is on screen. */
@Injectable({ providedIn: 'root' })
export class RouterState {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #config = inject(RouteConfig);
  readonly #reader = inject(MatchReader);
  readonly #snapshot = signal(this.#router.routerState.snapshot);
  readonly #visit = signal<unknown>(undefined);
  readonly #root = computed(() => this.#snapshot().root);
  readonly #followed = new WeakMap<ActivatedRoute, Signal<ActivatedRouteSnapshot>>();

  readonly navigationEnd: Observable<unknown> = this.#router.events.pipe(
    filter((event) => event instanceof NavigationEnd),
  );

  /** The router's state. It changes before the next page is created, so that sees its own URL. */
  readonly snapshot: Signal<RouterStateSnapshot> = this.#snapshot;

  /** Changes with each navigation that is no query write. */
  readonly visit: Signal<unknown> = this.#visit;

  /** The activated routes of the primary outlet, from the root down. */
  readonly activated: Signal<ActivatedRouteSnapshot[]> = computed(() =>
    primaryRoutes(this.snapshot().root),
  );

  /** The path of the primary outlet, in core's spelling whatever the app's `UrlSerializer`. */
  readonly path: Signal<string> = computed(() => pathThrough(this.activated()));

  /** The query string with its `?`, likewise. */
  readonly search: Signal<string> = computed(() => searchOf(this.snapshot().root.queryParams));

  /** Applies the writes that the URL does not hold yet, in an app that writes to the query. */
  readonly withPendingWrites = signal((query: Params): Params => query);

  /** The query as the user has left it, for links that keep it. The URL may lag behind. */
  readonly query: Signal<Params> = computed(
    () => this.withPendingWrites()(this.snapshot().root.queryParams),
    { equal: (a, b) => searchOf(a) === searchOf(b) },
  );

  readonly match: Signal<RdtMatch | null> = computed(() => {
    const { url, root } = this.snapshot();
    return url ? this.#reader.match(this.activated(), root) : null;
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
  readonly changes: UrlChange[] = [
    { url: this.browserUrl(), state: this.#location.getState(), kind: 'replace' },
  ];

  constructor() {
    this.snapshotOf(this.#router.routerState.root);
    onRouterEvent((event, navigation: NavigationWithState) => {
      this.#update();
      // A `RouteReuseStrategy` may refuse to reuse even the root.
      if (event instanceof RoutesRecognized)
        afterWrite(navigation, 'targetRouterState', (state) => this.snapshotOf(state!.root));
    });
    untracked(this.previousUrl);
    // The signal is lazy, and must not miss a page.
    this.navigationEnd.subscribe(() => untracked(this.previousUrl));
    let popped = false;
    this.#location.subscribe(() => (popped = true));
    this.#location.onUrlChange((_, state) => {
      this.#update();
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

  /**
   * A route's snapshot as a signal. Angular writes the field as it activates the route, the root's
   * before any page is created. It leaves that of a page that is destroyed or kept alive as it is.
   */
  snapshotOf(route: ActivatedRoute): Signal<ActivatedRouteSnapshot> {
    if (!this.#followed.has(route)) {
      const snapshot = signal(route.snapshot);
      afterWrite(route, 'snapshot', (written) => {
        untracked(() => snapshot.set(written));
        this.#update();
      });
      this.#followed.set(route, snapshot);
      this.#update();
    }
    return this.#followed.get(route)!;
  }

  /** The snapshot of the page that has injected this route, or outside any page that of the root. */
  pageOf(route: ActivatedRoute | null): Signal<ActivatedRouteSnapshot> {
    // A spec may provide a stub.
    return route instanceof ActivatedRoute && route.routeConfig
      ? this.snapshotOf(route)
      : this.#root;
  }

  /** The path of a route that is on screen, as the page or above it. Reactive. */
  pathTo(model: RouteModel): string | undefined {
    return this.snapshot().url ? this.#reader.pathTo(model, this.activated()) : undefined;
  }

  /** The Angular route that a declared one is bound to; of several, the one on screen. Reactive. */
  routeOf(model: RouteModel): Route | undefined {
    const onScreen = this.activated().filter(
      (step) => bindingOf(step.routeConfig)?.model === model,
    );
    return onScreen.at(-1)?.routeConfig ?? this.#config.routeOf(model);
  }

  /** The app's URL after redirects; until the first navigation ends, the browser's. */
  url(): string {
    return this.snapshot().url || this.browserUrl();
  }

  /** The browser's URL within the app. Unlike `Location`, this always gives the leading slash. */
  browserUrl(): string {
    return this.#location.path(true).replace(/^\/?/, '/');
  }

  #update(): void {
    untracked(() => {
      const { snapshot } = this.#router.routerState;
      if (snapshot === this.#snapshot()) return;
      this.#snapshot.set(snapshot);
      if (!isQueryWrite(this.#router.currentNavigation())) this.#visit.set(snapshot);
    });
  }

  /** The router remembers one page back, for an app that has not needed this service so far. */
  #urlBefore(url: string): string | null {
    const last = untracked(this.#router.lastSuccessfulNavigation);
    const urls = [last, last?.previousNavigation].map(
      (each) => each && this.#router.serializeUrl(each.finalUrl!),
    );
    return urls.find((each) => each !== url) ?? null;
  }
}
