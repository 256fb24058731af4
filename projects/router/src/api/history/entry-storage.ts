/** One entry of the browser's history. `key` is also in that entry's `history.state`. */
export interface StoredEntry {
  readonly key: string;
  readonly url: string;
}

/** Format 1: the entries of each visit to the app in this tab, the latest visit last. */
interface Stored {
  readonly version: 1;
  readonly visits: (readonly StoredEntry[])[];
}

const STORAGE_KEY = 'rdt-router.history';
const MAX_VISITS = 10;

/**
 * Keeps the entries in `sessionStorage`, which has the lifetime of the tab's history. Where that is
 * blocked, full or unreadable, the list starts anew after a reload.
 */
export class EntryStorage {
  constructor(private readonly window: Window | null) {}

  /** Gives the entries of the visit that holds this key. */
  load(key: unknown): readonly StoredEntry[] | undefined {
    return this.#read().find((visit) => visit.some((entry) => entry.key === key));
  }

  /** Saves a visit in place of its earlier version. */
  save(entries: readonly StoredEntry[]): void {
    const keys = new Set(entries.map((entry) => entry.key));
    const others = this.#read().filter((visit) => !visit.some((entry) => keys.has(entry.key)));
    const visits = [...others, entries.map(({ key, url }) => ({ key, url }))].slice(-MAX_VISITS);
    try {
      this.window?.sessionStorage.setItem(
        STORAGE_KEY,
        JSON.stringify({ version: 1, visits } satisfies Stored),
      );
    } catch {
      // The list in memory is still right.
    }
  }

  #read(): Stored['visits'] {
    try {
      const stored = JSON.parse(this.window?.sessionStorage.getItem(STORAGE_KEY) ?? '') as Stored;
      const isEntry = ({ key, url }: StoredEntry): boolean =>
        typeof key === 'string' && typeof url === 'string';
      return stored.version === 1 ? stored.visits.filter((visit) => visit.every(isEntry)) : [];
    } catch {
      return [];
    }
  }
}
