import {
  inject,
  Injectable,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { RouterState } from '../../state/router-state';
import { onRouterEvent } from '../../support/router-events';
import { changeQuery, type QueryChanges } from './query-navigation';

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

export interface PendingWrite extends Write {
  /** The id of the last navigation that had started when it was made. */
  readonly after: number;
  /** The path that was on screen when it was made, if it was meant for that. */
  readonly path: string | undefined;
  /** Whether the app may be turning it away. To repeat such a write would trap the Back button. */
  isInDoubt?: boolean;
}

/** Holds the writes to the query that the URL does not have yet. */
@Injectable({ providedIn: 'root' })
export class PendingWrites {
  readonly #router = inject(Router);
  readonly #state = inject(RouterState);
  readonly #pending = signal<ReadonlyMap<string, PendingWrite>>(new Map());
  readonly #counts = new Map<string, WritableSignal<number>>();
  #lastStarted = untracked(this.#router.currentNavigation)?.id ?? 0;

  /** The writes by key. */
  readonly all: Signal<ReadonlyMap<string, PendingWrite>> = this.#pending;

  constructor() {
    untracked(() =>
      this.#state.withPendingWrites.set((query) => changeQuery(query, this.changes())),
    );
    onRouterEvent((event) => {
      if (event instanceof NavigationStart) this.#lastStarted = event.id;
    });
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

  add(name: string, write: Write): void {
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
  }

  /** The writes that are meant for the page on screen. Reactive. */
  changes(): QueryChanges {
    return [...this.#pending()].flatMap(([name, write]) =>
      write.applies() ? [[name, write.texts]] : [],
    );
  }

  drop(isDone: (name: string, write: PendingWrite) => boolean): void {
    const kept = [...untracked(this.#pending)].filter(([name, write]) => !isDone(name, write));
    if (kept.length < untracked(this.#pending).size) this.#pending.set(new Map(kept));
  }
}
