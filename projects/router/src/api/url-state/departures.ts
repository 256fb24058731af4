import { inject, Injectable, untracked } from '@angular/core';
import {
  NavigationEnd,
  NavigationSkipped,
  NavigationStart,
  Router,
  type Navigation,
  type ParamMap,
  type RouterStateSnapshot,
} from '@angular/router';
import { HISTORY_LIMIT, isQueryWrite, RouterState } from '../../state/router-state';
import { isEnd, onRouterEvent } from '../../support/router-events';
import { PendingWrites, type PendingWrite } from './pending-writes';
import type { QueryChanges } from './query-navigation';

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

/** Settles the pending writes when a navigation leaves their page, and brings them back on a return. */
@Injectable({ providedIn: 'root' })
export class Departures {
  readonly #router = inject(Router);
  readonly #state = inject(RouterState);
  readonly #pending = inject(PendingWrites);
  /** The writes that history entries were left without, by the id in the entry's state. */
  readonly #unsaved = new Map<number, { url: string; changes: QueryChanges }>();
  #departure: Departure | undefined;

  constructor() {
    const first = untracked(this.#router.currentNavigation);
    if (first) this.#departure = { navigation: first, from: this.#page(), returning: [] };
    onRouterEvent((event, navigation) => {
      // A page or a listener may navigate again before the writer has seen an end.
      if (event instanceof NavigationStart || event instanceof NavigationEnd) this.#arrive();
      if (event instanceof NavigationStart) this.#depart(event, navigation);
      else if (isEnd(event) || event instanceof NavigationSkipped) this.#resumeIfStayed();
    });
  }

  #depart({ url, restoredState }: NavigationStart, navigation: Navigation): void {
    const from = this.#page();
    const unsaved = this.#unsaved.get(restoredState?.navigationId ?? NaN);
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
    if (isQueryWrite(navigation)) this.#pending.drop(isOverruled);
    else this.#leave(from, isOverruled);
    this.#resume(returning);
  }

  /** Takes up the writes again once the browser is back from a step that a guard has refused. */
  #resumeIfStayed(): void {
    const { id, url } = this.#page();
    const unsaved = this.#unsaved.get(id!);
    if (unsaved?.url !== url || url !== this.#state.browserUrl()) return;
    this.#unsaved.delete(id!);
    this.#resume(unsaved.changes.filter(([name]) => !this.#pending.all().has(name)));
  }

  #resume(changes: QueryChanges): void {
    const path = this.#state.path();
    const applies = (): boolean => this.#state.path() === path;
    for (const [name, texts] of changes)
      this.#pending.add(name, { applies, texts, push: false, isRepeated: true });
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

  /**
   * Keeps the writes that an entry has missed, for when the user comes back to it. Writing to the
   * history in the middle of a navigation would abort that under the Navigation API.
   */
  #leave({ id, url, path }: Page, isDone: (name: string, write: PendingWrite) => boolean): void {
    const missed = [...this.#pending.all()].filter(
      ([, write]) => write.path === path && !write.isInDoubt,
    );
    if (missed[0])
      this.#unsaved.set(id!, { url, changes: missed.map(([name, { texts }]) => [name, texts]) });
    if (this.#unsaved.size > HISTORY_LIMIT)
      this.#unsaved.delete(this.#unsaved.keys().next().value!);
    this.#pending.drop(isDone);
  }
}
