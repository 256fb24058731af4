import type { RdtMatch } from 'rdt-router/core';

/** A place in the app, as middleware and `RdtHistory` see it. */
export interface RdtLocation {
  /** The app's URL, with query and fragment. */
  readonly url: string;
  /** What the URL means, or `null` if no declared route fits it. */
  readonly match: RdtMatch | null;
  /** The `state` that was passed with the navigation. */
  readonly state: Readonly<Record<string, unknown>> | undefined;
}

/** The field of `history.state` by which `RdtHistory` knows an entry again. */
export const ENTRY_KEY = 'rdtEntry';

/** The app's own part of a navigation's or a history entry's state. */
export function appState(state: unknown): RdtLocation['state'] {
  const fields = Object.entries(state ?? {}).filter(
    ([key]) => key !== ENTRY_KEY && key !== 'navigationId' && !/^\u0275router/.test(key),
  );
  return fields.length ? Object.fromEntries(fields) : undefined;
}
