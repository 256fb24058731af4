import { DestroyRef, ErrorHandler, inject, PendingTasks, untracked } from '@angular/core';
import { NavigationEnd, Router, UrlTree } from '@angular/router';
import { RdtError, RdtRouterService, ɵQueryNavigation } from 'rdt-router';
import { ɵMODEL as MODEL, ɵpathIn as pathIn } from 'rdt-router/core';
import { pathChanged, requestDropped, requestTaken } from './actions';
import { toLists, toSearchParams, type RdtRoutingState, type Request } from './routing-state';

/**
 * Keeps a store and the router in step. The router is the truth: only a `request` in the state
 * makes it navigate, and that leaves the state as it is taken up, so nothing echoes.
 */
export class StoreConnection {
  readonly #router = inject(Router);
  readonly #service = inject(RdtRouterService);
  readonly #queryNavigation = inject(ɵQueryNavigation);
  readonly #tasks = inject(PendingTasks);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #destroyRef = inject(DestroyRef);

  #state: RdtRoutingState | undefined;
  /** The path of the page that the state's request is meant for. */
  #requestPath: string | undefined;
  /** The path that a `navigateTo` under way is heading for. */
  #heading: string | undefined;
  /** Whether the state may be ahead of the router. */
  #ahead = false;
  #reportedUrl: string | undefined;
  #scheduled = false;

  constructor(private readonly dispatch: (action: { type: string }) => void) {
    const events = this.#router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) this.#report();
      this.#schedule();
    });
    this.#destroyRef.onDestroy(() => events.unsubscribe());
    // Connected late, as in the providers of a lazy route.
    if (untracked(this.#router.lastSuccessfulNavigation)) queueMicrotask(() => this.#report());
  }

  /** Takes note of the store's latest routing state. */
  update(state: RdtRoutingState | undefined): void {
    if (state?.request && state.request !== this.#state?.request) {
      // While a page is being created, the router is already at its URL.
      const path = pathIn(this.#router.url);
      const arriving = this.#reportedUrl !== undefined && path !== pathIn(this.#reportedUrl);
      this.#requestPath = arriving ? path : (this.#heading ?? (this.#reportedUrl && path));
    }
    this.#state = state;
    this.#schedule();
  }

  /** The actions of one tick make one navigation. */
  #schedule(): void {
    if (this.#scheduled || !(this.#state?.request || this.#ahead)) return;
    this.#scheduled = true;
    const done = this.#tasks.add();
    queueMicrotask(() => {
      this.#scheduled = false;
      if (!this.#destroyRef.destroyed) this.#proceed();
      done();
    });
  }

  #proceed(): void {
    const request = this.#state?.request;
    const idle = !this.#router.currentNavigation();
    // A change of the query alone waits its turn, so that it cannot pull the user back.
    if (request && (request.url !== undefined || (idle && this.#hasSettled()))) {
      const heading = (this.#heading = request.url && pathIn(request.url));
      this.#ahead = true;
      this.dispatch(requestTaken());
      this.#navigate(request)
        .catch((error: unknown) => this.#errorHandler.handleError(error))
        .finally(() => {
          if (this.#heading === heading) this.#heading = undefined;
          this.#schedule();
        });
    } else if (!request && this.#ahead && idle) {
      // It was refused, failed, or asked for the URL that the app is at.
      this.#ahead = false;
      this.dispatch(requestDropped(this.#routerState()));
    }
  }

  /** `navigated` also holds after a first navigation that was refused, but not after `resetConfig`. */
  #hasSettled(): boolean {
    return this.#router.navigated || !!this.#router.lastSuccessfulNavigation();
  }

  async #navigate(request: Request): Promise<boolean> {
    const { url, replace } = request;
    const { root, queryParams, fragment } = this.#router.parseUrl(url ?? this.#router.url);
    const wanted = toSearchParams(queryParams, request);
    if (url === undefined) {
      const [before, after] = [toLists(queryParams), toLists(wanted)];
      const changes = Object.keys({ ...before, ...after })
        .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
        .map((key) => [key, after[key] ?? []] as const);
      return this.#queryNavigation.navigate(changes, replace) ?? false;
    }
    const tree = new UrlTree(root, wanted, fragment);
    // Half a surrogate pair throws here. Within the router, it would end all navigation.
    this.#router.serializeUrl(tree);
    return this.#router.navigateByUrl(tree, { replaceUrl: replace });
  }

  #report(): void {
    const { url } = this.#router;
    if (url === this.#reportedUrl) return;
    this.#reportedUrl = url;
    this.#ahead = false;
    const state = this.#routerState();
    // A request that still waits stays, unless it was for the query of a page that has been left.
    const request = this.#state?.request;
    const waits =
      request &&
      (request.url !== undefined || (this.#requestPath ?? state.pathname) === state.pathname);
    this.dispatch(
      pathChanged(
        waits
          ? { ...state, searchParams: toSearchParams(state.searchParams, request), request }
          : state,
      ),
    );
    if (!this.#state) this.#errorHandler.handleError(new RdtError('MISSING_REDUCER'));
  }

  #routerState(): RdtRoutingState {
    const { queryParams, fragment } = this.#router.routerState.snapshot.root;
    const match = untracked(this.#service.currentMatch);
    const params = (match?.route[MODEL].layout.named ?? []).flatMap(({ name, codec }) => {
      const value = match!.params[name];
      if (value === undefined) return [];
      return [
        [
          name,
          /^(?:string|number|boolean)$/.test(typeof value)
            ? value
            : (codec.write(value) ?? String(value)),
        ],
      ];
    });
    const next = {
      pathname: pathIn(this.#router.url),
      searchParams: toSearchParams(queryParams),
      params: Object.fromEntries(params) as RdtRoutingState['params'],
      routeId: match?.route.id ?? null,
      fragment: fragment || null,
    };
    // What has not changed keeps its identity, so that its selectors stay quiet.
    return {
      ...next,
      searchParams: keep(this.#state?.searchParams, next.searchParams),
      params: keep(this.#state?.params, next.params),
    };
  }
}

function keep<Value>(before: Value | undefined, next: Value): Value {
  return before && JSON.stringify(before) === JSON.stringify(next) ? before : next;
}
