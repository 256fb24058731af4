import {
  DestroyRef,
  DOCUMENT,
  ErrorHandler,
  inject,
  Injectable,
  PendingTasks,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import {
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationEnd,
  NavigationSkipped,
  NavigationStart,
  Router,
  type Event,
  type Navigation,
  type ParamMap,
  type RouterStateSnapshot,
} from '@angular/router';
import { HISTORY_LIMIT, isQueryWrite, RouterState } from '../../state/router-state';
import { isEnd, isRedirectEnd, onRouterEvent } from '../../support/router-events';
import { changeQuery, QueryNavigation, type QueryChanges } from './query-navigation';

export interface Write {
  /** Whether the page that the write was meant for is on screen. If not, it is dropped. Reactive. */
  readonly applies: () => boolean;
  /** Whether it is meant for the page that the navigation under way leads to. */
  readonly isArriving?: boolean;
  readonly texts: readonly string[];
  readonly push: boolean;
  /** Whether it is made again, for a history entry that was left without it. */
  readonly isRepeated?: boolean;
}

interface PendingWrite extends Write {
  /** The id of the last navigation that had started when it was made. */
  readonly after: number;
  /** The path that was on screen when it was made, if it was meant for that. */
  readonly path: string | undefined;
  /** Whether the app may be turning it away. To repeat such a write would trap the Back button. */
  isInDoubt?: boolean;
}

/** What is on screen, with the id of the navigation that has shown it. */
interface Page {
  readonly id: number | undefined;
  readonly state: RouterStateSnapshot;
  readonly url: string;
  readonly path: string;
  readonly query: ParamMap;
}

/** A navigation that has not shown its page yet. */
interface Departure {
  readonly navigation: Navigation;
  readonly from: Page;
  /** The writes that the history entry which it returns to was left without. */
  readonly returning: QueryChanges;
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
  readonly #navigation = inject(QueryNavigation);
  readonly #tasks = inject(PendingTasks);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #destroyRef = inject(DestroyRef);

  /** The writes that the URL does not hold yet, by key. */
  readonly #pending = signal<ReadonlyMap<string, PendingWrite>>(new Map());
  /** The writes that history entries were left without, by the id in the entry's state. */
  readonly #unsaved = new Map<number, { url: string; changes: QueryChanges }>();
  readonly #counts = new Map<string, WritableSignal<number>>();
  /** The writes that the writer's own navigation is carrying. */
  #sent: ReadonlyMap<string, PendingWrite> | undefined;
  #departure: Departure | undefined;
  #scheduled = false;
  #lastStarted = untracked(this.#router.currentNavigation)?.id ?? 0;
  /** When the allowance for a full burst is back. */
  #restedAt = 0;

  constructor() {
    untracked(() =>
      this.#state.withPendingWrites.set((query) => changeQuery(query, this.#changes())),
    );

    const first = untracked(this.#router.currentNavigation);
    if (first) this.#departure = { navigation: first, from: this.#page(), returning: [] };
    onRouterEvent((event, navigation) => {
      // A page or a listener may navigate again before the writer has seen an end.
      if (event instanceof NavigationStart || event instanceof NavigationEnd) this.#arrive();
      if (event instanceof NavigationStart) this.#depart(event, navigation);
      else if (isEnd(event) || event instanceof NavigationSkipped) this.#resumeIfStayed();
      if (isQueryWrite(navigation)) this.#judgeSent(event);
      this.#schedule();
    });

    // A link out of the app gives no time for a navigation.
    const window = inject(DOCUMENT).defaultView;
    const save = (): void => {
      if (this.#changes()[0]) this.#navigation.writeAddress(this.#changes());
    };
    window?.addEventListener('pagehide', save);
    this.#destroyRef.onDestroy(() => window?.removeEventListener('pagehide', save));
  }

  /** The texts of a key as readers should see them, pending writes included. Reactive. */
  read(name: string): readonly string[] {
    const write = this.#pending().get(name);
    return write?.applies() ? write.texts : this.#state.snapshot().root.queryParamMap.getAll(name);
  }

  /** Counts the writes to a key, whoever makes them. */
  writesTo(name: string): WritableSignal<number> {
    if (!this.#counts.has(name)) this.#counts.set(name, signal(0));
    return this.#counts.get(name)!;
  }

  write(name: string, write: Write): void {
    // A hidden page must not displace a write of the page on screen. A navigation may yet show it.
    const mayWait = (): boolean =>
      !!this.#router.currentNavigation() && !this.#pending().get(name)?.applies();
    if (!write.isArriving && untracked(() => !write.applies() && !mayWait())) return;
    this.writesTo(name).update((count) => count + 1);
    this.#pending.update((pending) =>
      new Map(pending).set(name, {
        ...write,
        after: this.#lastStarted,
        path: untracked(() => (write.applies() ? this.#state.path() : undefined)),
        push: write.push || !!pending.get(name)?.push,
      }),
    );
    this.#schedule();
  }

  #depart({ id, url, restoredState }: NavigationStart, navigation: Navigation): void {
    const from = this.#page();
    const unsaved = this.#unsaved.get(restoredState?.navigationId ?? NaN);
    this.#lastStarted = id;
    this.#departure = { navigation, from, returning: unsaved?.url === url ? unsaved.changes : [] };
    // Back and Forward ask for an entry as it was left.
    if (navigation.trigger !== 'imperative') this.#leave(from, () => true);
  }

  /** A navigation has the last word over earlier writes, to another page or to a key it changed. */
  #arrive(): void {
    const { state, path, query } = this.#page();
    if (!this.#departure || state === this.#departure.from.state) return;
    const { navigation, from, returning } = this.#departure;
    this.#departure = undefined;
    if (!navigation.previousNavigation) return;

    const changed = (name: string): boolean =>
      String(query.getAll(name)) !== String(from.query.getAll(name));
    const isOverruled = (name: string, { after }: PendingWrite): boolean =>
      after < navigation.id && (path !== from.path || changed(name));
    if (isQueryWrite(navigation)) this.#drop(isOverruled);
    else this.#leave(from, isOverruled);
    this.#resume(returning);
  }

  /** A guard that navigates looks like a user who clicks, but for the moment at which it does. */
  #judgeSent(event: Event): void {
    const isInDoubt = event instanceof GuardsCheckStart || isRedirectEnd(event);
    if (!isInDoubt && !(event instanceof GuardsCheckEnd)) return;
    for (const write of this.#sent?.values() ?? []) write.isInDoubt = isInDoubt || write.isRepeated;
  }

  /** Takes up the writes again once the browser is back from a step that a guard has refused. */
  #resumeIfStayed(): void {
    const { id, url } = this.#page();
    const unsaved = this.#unsaved.get(id!);
    if (unsaved?.url !== url || url !== this.#state.browserUrl()) return;
    this.#unsaved.delete(id!);
    this.#resume(unsaved.changes.filter(([name]) => !this.#pending().has(name)));
  }

  #resume(changes: QueryChanges): void {
    const path = this.#state.path();
    const applies = (): boolean => this.#state.path() === path;
    for (const [name, texts] of changes)
      this.write(name, { applies, texts, push: false, isRepeated: true });
  }

  #page(): Page {
    return untracked(() => ({
      id: this.#router.lastSuccessfulNavigation()?.id,
      state: this.#state.snapshot(),
      url: this.#state.snapshot().url,
      path: this.#state.path(),
      query: this.#state.snapshot().root.queryParamMap,
    }));
  }

  #changes(): QueryChanges {
    return [...this.#pending()].flatMap(([name, write]) =>
      write.applies() ? [[name, write.texts]] : [],
    );
  }

  /**
   * Keeps the writes that an entry has missed, for when the user comes back to it. Writing to the
   * history in the middle of a navigation would abort that under the Navigation API.
   */
  #leave({ id, url, path }: Page, isDone: (name: string, write: PendingWrite) => boolean): void {
    const missed = [...this.#pending()].filter(
      ([, write]) => write.path === path && !write.isInDoubt,
    );
    if (missed[0])
      this.#unsaved.set(id!, { url, changes: missed.map(([name, { texts }]) => [name, texts]) });
    if (this.#unsaved.size > HISTORY_LIMIT)
      this.#unsaved.delete(this.#unsaved.keys().next().value!);
    this.#drop(isDone);
  }

  #drop(isDone: (name: string, write: PendingWrite) => boolean): void {
    const kept = [...untracked(this.#pending)].filter(([name, write]) => !isDone(name, write));
    if (kept.length < untracked(this.#pending).size) this.#pending.set(new Map(kept));
  }

  /**
   * A write waits for any navigation but an earlier write's, which it overtakes. While this is false,
   * the router's next events bring the writer back.
   */
  #mayFlush(): boolean {
    const navigation = this.#router.currentNavigation();
    return (
      !this.#destroyRef.destroyed &&
      this.#hasNews() &&
      (!navigation || (!!this.#sent && isQueryWrite(navigation))) &&
      !!this.#router.lastSuccessfulNavigation()
    );
  }

  #hasNews(): boolean {
    return [...untracked(this.#pending)].some(([name, write]) => this.#sent?.get(name) !== write);
  }

  #schedule(): void {
    if (this.#scheduled || !this.#hasNews()) return;
    this.#scheduled = true;
    const done = this.#tasks.add();
    const wait = this.#restedAt - (BURST - 1) * INTERVAL_MS - Date.now();
    const flush = async (): Promise<void> => {
      this.#scheduled = false;
      if (this.#mayFlush()) await this.#flush();
      if (this.#mayFlush()) this.#schedule();
      done();
    };
    if (wait > 0) setTimeout(flush, Math.min(wait, INTERVAL_MS));
    else queueMicrotask(flush);
  }

  async #flush(): Promise<void> {
    const router = this.#router;
    const last = router.lastSuccessfulNavigation()!;
    const batch = (this.#sent = this.#pending());
    const replaceUrl = ![...batch.values()].some((write) => write.push && write.applies());
    const navigation = this.#navigation.navigate(this.#changes(), replaceUrl);
    let isOvertaken = false;
    if (navigation) {
      this.#restedAt = Math.max(this.#restedAt, Date.now()) + INTERVAL_MS;
      const arrived = await navigation.catch((error: unknown) =>
        this.#errorHandler.handleError(error),
      );
      isOvertaken =
        !arrived && (!!router.currentNavigation() || router.lastSuccessfulNavigation() !== last);
    } else {
      // These writes may undo an earlier one that is still on its way.
      router.currentNavigation()?.abort();
    }
    if (this.#sent === batch) this.#sent = undefined;
    // If it was overtaken rather than refused, it is tried again on the page where that ends.
    if (!isOvertaken) this.#drop((name, write) => batch.get(name) === write);
  }
}
