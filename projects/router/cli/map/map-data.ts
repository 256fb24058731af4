import type { Matchable } from '../matching/ways';

/** What the page shows of one app. It goes into the page as JSON. */
export interface MapApp {
  readonly name: string;
  readonly routes: readonly MapRoute[];
  readonly links: { readonly total: number; readonly checked: number };
  readonly problems: readonly MapNote[];
  readonly skipped: readonly MapNote[];
}

export interface MapRoute extends Matchable<MapRoute> {
  readonly id: number;
  readonly source: string;
  readonly component?: string;
  readonly lazy?: 'children' | 'component';
  /** Why its path is not known. */
  readonly unread?: string;
  readonly guards: readonly MapFact[];
  /** The source of its declaration's `canBeEntered`. */
  readonly permission?: string;
  /** Its title, resolvers and the like. */
  readonly facts: readonly MapFact[];
  /** The places that link to it. */
  readonly links: readonly string[];
}

export type MapFact = readonly [label: string, text: string];

export interface MapNote {
  readonly source: string;
  readonly text: string;
  readonly kind?: string;
  /** The route that has the problem, or on whose page the broken link shows. */
  readonly routeId?: number;
}
