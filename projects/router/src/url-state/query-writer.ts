import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { NavigationStart, Router, UrlTree, type Params } from '@angular/router';
import type { RouteModel } from '../core-types';
import { RouterState } from '../navigation/router-state';

interface Write {
  /** The route that the write was meant for. It is dropped if the user has left that. */
  readonly model: RouteModel;
  readonly texts: readonly string[];
  readonly push: boolean;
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
  readonly #pending = signal<ReadonlyMap<string, Write>>(new Map());
  #flushing = false;
  /** When the allowance for a full burst is back. */
  #restedAt = 0;

  constructor() {
    this.#router.events.subscribe((event) => {
      // Back and Forward ask for an entry as it was.
      if (event instanceof NavigationStart && event.navigationTrigger !== 'imperative') {
        this.#pending.set(new Map());
      }
      this.#schedule();
    });
  }

  /** The texts of a key as readers should see them, pending writes included. Reactive. */
  read(name: string): readonly string[] {
    const write = this.#pending().get(name);
    return write && this.#applies(write)
      ? write.texts
      : this.#state.snapshot().root.queryParamMap.getAll(name);
  }

  write(name: string, write: Write): void {
    this.#pending.update((pending) =>
      new Map(pending).set(name, { ...write, push: write.push || !!pending.get(name)?.push }),
    );
    this.#schedule();
  }

  #applies({ model }: Write): boolean {
    return !this.#state.snapshot().url || !!this.#state.match()?.chain.includes(model.route);
  }

  #schedule(): void {
    if (this.#flushing || !untracked(this.#pending).size) return;
    this.#flushing = true;
    const done = this.#tasks.add();
    const wait = this.#restedAt - (BURST - 1) * INTERVAL_MS - Date.now();
    const flush = async (): Promise<void> => {
      const again = !this.#destroyRef.destroyed && (await this.#flush());
      this.#flushing = false;
      if (again) this.#schedule();
      done();
    };
    if (wait > 0) setTimeout(flush, Math.min(wait, INTERVAL_MS));
    else queueMicrotask(flush);
  }

  /** Gives `false` if it has to wait for another navigation, whose events will call it again. */
  async #flush(): Promise<boolean> {
    const router = this.#router;
    const last = router.lastSuccessfulNavigation();
    if (router.currentNavigation() || !last) return false;

    const batch = this.#pending();
    const writes = [...batch].filter(([, write]) => this.#applies(write));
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
        return true;
    }
    this.#pending.update(
      (pending) => new Map([...pending].filter(([name, write]) => batch.get(name) !== write)),
    );
    return true;
  }
}
