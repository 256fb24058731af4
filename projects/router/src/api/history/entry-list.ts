import { Location } from '@angular/common';
import { DestroyRef, DOCUMENT, inject, Injectable, signal, untracked } from '@angular/core';
import { ENTRY_KEY } from '../../state/app-location';
import { HISTORY_LIMIT, RouterState } from '../../state/router-state';
import { EntryStorage, type StoredEntry } from './entry-storage';

export interface Entry extends StoredEntry {
  /** Its `history.state`, unless it has not been visited since the page loaded. */
  readonly state?: unknown;
}

interface Position {
  readonly entries: readonly Entry[];
  readonly index: number;
}

const keyIn = (state: unknown): unknown => (state as Record<string, unknown> | null)?.[ENTRY_KEY];

/** Mirrors the part of the browser's history that belongs to this visit to the app. */
@Injectable({ providedIn: 'root' })
export class EntryList {
  readonly #location = inject(Location);
  readonly #state = inject(RouterState);
  readonly #window = inject(DOCUMENT).defaultView;
  readonly #storage = new EntryStorage(this.#window);
  readonly #position = signal<Position>({ entries: [], index: 0 });

  readonly position = this.#position.asReadonly();
  /** The steps forward minus the steps back. Unlike the index, it is not affected by the bound. */
  travelled = 0;

  constructor() {
    this.#catchUp();
    this.#interceptWrites();
    const pops = this.#location.subscribe(({ type, state }) => {
      if (type === 'popstate') this.#pop(this.#state.browserUrl(), state, true);
    });
    const checkForward = (): void => this.#checkForward();
    this.#window?.addEventListener('pageshow', checkForward);
    inject(DestroyRef).onDestroy(() => {
      pops.unsubscribe();
      this.#window?.removeEventListener('pageshow', checkForward);
    });
    checkForward();
  }

  /** Takes up the list from before a reload, and replays what happened before this service began. */
  #catchUp(): void {
    const [first, ...later] = this.#state.changes;
    this.#start(first.url, first.state);
    for (const { url, state, kind } of later) {
      const { entries, index } = untracked(this.#position);
      // The router replaces where the URL stays, or only loses its fragment.
      const stays = [entries[index].url, entries[index].url.split('#')[0]].includes(url);
      if (kind === 'pop') this.#pop(url, state, false);
      else if (kind === 'replace' || stays) this.#replace(url, state);
      else this.#push(url, state);
    }
    // Otherwise the router's first write is still to come.
    if (later[0] || this.#state.snapshot().url) this.#stamp();
  }

  /**
   * Nothing tells a push from a replace after the fact, and the router's events do not cover what
   * it writes when it undoes a navigation, or what the app writes itself. So this stands between
   * `Location` and its callers. That also gets each entry's key into its state in the same write.
   */
  #interceptWrites(): void {
    const location = this.#location;
    for (const method of ['go', 'replaceState'] as const) {
      const write = location[method].bind(location);
      location[method] = (path, query, state) => {
        const { entries, index } = untracked(this.#position);
        const key = method === 'go' ? newKey() : entries[index].key;
        // A state that is no plain object is the app's own, and stays as it is.
        const plain = state == null || Object.getPrototypeOf(state)?.constructor.name === 'Object';
        write(path, query, plain ? { ...state, [ENTRY_KEY]: key } : state);
        if (method === 'go') this.#push(this.#state.browserUrl(), state, key);
        else this.#replace(this.#state.browserUrl(), state);
      };
    }
  }

  #start(url: string, state: unknown): void {
    const entries = this.#storage.load(keyIn(state)) ?? [{ key: newKey(), url }];
    const index = Math.max(
      0,
      entries.findIndex((entry) => entry.key === keyIn(state)),
    );
    this.#replace(url, state, { entries, index });
  }

  #push(url: string, state: unknown, key = newKey()): void {
    const { entries, index } = untracked(this.#position);
    const pushed = [...entries.slice(0, index + 1), { key, url }].slice(-HISTORY_LIMIT);
    this.travelled++;
    this.#replace(url, state, { entries: pushed, index: pushed.length - 1 });
  }

  /** Moves to a position, and records what the entry there now holds. */
  #replace(url: string, state: unknown, { entries, index } = untracked(this.#position)): void {
    const entry = { key: entries[index].key, url, state };
    const updated = entries.map((other, i) => (i === index ? entry : other));
    untracked(() => this.#position.set({ entries: updated, index }));
    this.#storage.save(updated);
  }

  #pop(url: string, state: unknown, live: boolean): void {
    const { entries, index } = untracked(this.#position);
    const key = keyIn(state);
    // Entries from before this service began have no key. The nearest with that URL is meant.
    const [found] = entries
      .map((_, i) => i)
      .filter((i) => (key ? entries[i].key === key : i !== index && entries[i].url === url))
      .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));

    if (state == null) {
      // Only the browser makes an entry without state: a click on `#top`, or an edited hash.
      if (url !== entries[index].url) this.#push(url, state);
    } else if (found === undefined) {
      this.travelled--;
      this.#start(url, state);
    } else {
      this.travelled += found - index;
      this.#replace(url, state, { entries, index: found });
    }
    if (live) this.#stamp();
  }

  /** Makes sure that the current entry can be known again. */
  #stamp(): void {
    const { entries, index } = untracked(this.#position);
    const state = this.#location.getState() as object | null;
    if (keyIn(state) === entries[index].key) return;
    this.#location.replaceState(this.#state.browserUrl(), '', {
      ...state,
      [ENTRY_KEY]: entries[index].key,
    });
  }

  /** A link out of the app discards the entries ahead, which only the Navigation API can tell. */
  #checkForward(): void {
    const { navigation } = (this.#window ?? {}) as {
      navigation?: { currentEntry: unknown; canGoForward: boolean };
    };
    if (!navigation?.currentEntry || navigation.canGoForward) return;
    const { entries, index } = untracked(this.#position);
    this.#replace(entries[index].url, entries[index].state, {
      entries: entries.slice(0, index + 1),
      index,
    });
  }
}

function newKey(): string {
  return Math.random().toString(36).slice(2);
}
