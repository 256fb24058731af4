import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import {
  NavigationEnd,
  NavigationStart,
  Router,
  UrlTree,
  type ParamMap,
  type Params,
} from '@angular/router';
import { RouterState } from '../../state/router-state';

interface Write {
  /** Whether the page that the write was meant for is on screen. If not, it is dropped. Reactive. */
  readonly applies: () => boolean;
  readonly texts: readonly string[];
  readonly push: boolean;
}

interface PendingWrite extends Write {
  /** The id of the last navigation that had started when it was made. */
  readonly after: number;
}

// Safari allows 100 changes of the history in 30 seconds. A burst of ten, and then one every
// 350 ms, makes 96.
const BURST = 10;
const INTERVAL_MS = 350;

/** Collects writes to the query, and puts them into the URL in as few navigations as it can. */
@Injectable({ providedIn: 'root' })
export class QueryWriter {
  readonly #router = inject(Router);
  readonly #state = inject(RouterState);
  readonly #tasks = inject(PendingTasks);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #destroyRef = inject(DestroyRef);

  /** The writes that the URL does not hold yet, by key. */
  readonly #pending = signal<ReadonlyMap<string, PendingWrite>>(new Map());
  #flushing = false;
  #lastStarted = untracked(this.#router.currentNavigation)?.id ?? 0;
  /** When the allowance for a full burst is back. */
  #restedAt = 0;

  constructor() {
    const page = (): { path: string; query: ParamMap } =>
      untracked(() => ({
        path: this.#state.path(),
        query: this.#state.snapshot().root.queryParamMap,
      }));
    let before = page();
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.#lastStarted = event.id;
        before = page();
        // Back and Forward ask for an entry as it was.
        if (event.navigationTrigger !== 'imperative') this.#drop(() => true);
      } else if (
        event instanceof NavigationEnd &&
        untracked(this.#router.lastSuccessfulNavigation)?.previousNavigation
      ) {
        // A navigation has the last word over earlier writes, to another page or to a key it changed.
        const { path, query } = page();
        const changed = (name: string): boolean =>
          String(query.getAll(name)) !== String(before.query.getAll(name));
        this.#drop(
          (name, { after }) => after < event.id && (path !== before.path || changed(name)),
        );
      }
      this.#schedule();
    });
  }

  /** The texts of a key as readers should see them, pending writes included. Reactive. */
  read(name: string): readonly string[] {
    const write = this.#pending().get(name);
    return write?.applies() ? write.texts : this.#state.snapshot().root.queryParamMap.getAll(name);
  }

  write(name: string, write: Write): void {
    // A hidden page must not displace a write of the page on screen. A navigation may yet show it.
    if (untracked(() => !write.applies() && !this.#router.currentNavigation())) return;
    this.#pending.update((pending) =>
      new Map(pending).set(name, {
        ...write,
        after: this.#lastStarted,
        push: write.push || !!pending.get(name)?.push,
      }),
    );
    this.#schedule();
  }

  #drop(isDone: (name: string, write: PendingWrite) => boolean): void {
    const kept = [...untracked(this.#pending)].filter(([name, write]) => !isDone(name, write));
    if (kept.length < untracked(this.#pending).size) this.#pending.set(new Map(kept));
  }

  /** While this is false, the router's next events bring the writer back. */
  #isIdle(): boolean {
    const router = this.#router;
    return (
      !this.#destroyRef.destroyed &&
      !router.currentNavigation() &&
      !!router.lastSuccessfulNavigation()
    );
  }

  #schedule(): void {
    if (this.#flushing || !untracked(this.#pending).size) return;
    this.#flushing = true;
    const done = this.#tasks.add();
    const wait = this.#restedAt - (BURST - 1) * INTERVAL_MS - Date.now();
    const flush = async (): Promise<void> => {
      if (this.#isIdle()) await this.#flush();
      this.#flushing = false;
      if (this.#isIdle()) this.#schedule();
      done();
    };
    if (wait > 0) setTimeout(flush, Math.min(wait, INTERVAL_MS));
    else queueMicrotask(flush);
  }

  async #flush(): Promise<void> {
    const router = this.#router;
    const last = router.lastSuccessfulNavigation()!;
    const batch = this.#pending();
    const writes = [...batch].filter(([, write]) => write.applies());
    const current = router.parseUrl(router.url);
    const queryParams: Params = { ...current.queryParams };
    for (const [name, { texts }] of writes) {
      if (texts.length) queryParams[name] = texts.length > 1 ? texts : texts[0];
      else Reflect.deleteProperty(queryParams, name);
    }
    const tree = new UrlTree(current.root, queryParams, current.fragment);

    if (router.serializeUrl(tree) !== router.url) {
      this.#restedAt = Math.max(this.#restedAt, Date.now()) + INTERVAL_MS;
      const replaceUrl = !writes.some(([, write]) => write.push);
      const { state, skipLocationChange } = last.extras;
      const arrived = await router
        .navigateByUrl(tree, {
          replaceUrl,
          skipLocationChange,
          state: replaceUrl ? state : undefined,
          scroll: 'manual',
        })
        .catch((error: unknown) => this.#errorHandler.handleError(error));
      // Overtaken rather than refused: try again on the page where that navigation ends.
      if (!arrived && (router.currentNavigation() || router.lastSuccessfulNavigation() !== last))
        return;
    }
    this.#drop((name, write) => batch.get(name) === write);
  }
}
