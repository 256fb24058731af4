import type { Signal } from '@angular/core';
import type { RdtRoute, RdtRouteLike } from 'rdt-router';
import { ɵROUTE as ROUTE } from 'rdt-router/core';

/** One item of a menu: a link to a route, a link out of the app, a command, or a group. */
export interface RdtMenuItem {
  /** Shown as text. By default it is the route's name. */
  label?: string;
  /** A route with its params fixed, or its id. The item is hidden while the route is refused. */
  routerLink?: RdtRouteLike | string;
  /** A URL outside the app's routes. One that would run code, such as `javascript:`, is disabled. */
  href?: string;
  /** Runs when the item is chosen. */
  command?: (event: Event) => void;
  /** Makes the item a group. While all of these are hidden, so is a group that leads nowhere itself. */
  items?: readonly RdtMenuItem[];
  /** CSS classes for an icon before the label, or a name for your own template to use. */
  icon?: string;
  /** Where a link opens, such as `_blank`. */
  target?: string;
  /** Marks the item only on its own page, and not on the pages below that. */
  exact?: boolean;
  /** Shows the item, but does not let it be chosen. */
  disabled?: boolean | Signal<boolean> | (() => boolean);
  /** `false` hides the item, whatever its permission says. */
  visible?: boolean | Signal<boolean> | (() => boolean);
  /** Not for use: it lets a bare route be an item, which stands for `{ routerLink: route }`. */
  readonly [ROUTE]?: RdtRoute;
}

/** A visible item, ready to be rendered. */
export interface RdtResolvedMenuItem {
  /** Tells the item from its siblings, and stays the same while others come and go. */
  readonly key: string;
  readonly label: string;
  /** The route, for `[rdtRouterLink]`. */
  readonly route: RdtRoute | undefined;
  /** The URL with the base href, or `undefined` for a disabled item and one that is no link. */
  readonly href: string | undefined;
  /** Whether the current page is this item's, lies below it, or belongs to one of its items. */
  readonly active: boolean;
  /** Whether the current page is this item's own. Of the query, only what the item sets counts. */
  readonly current: boolean;
  readonly disabled: boolean;
  readonly command: ((event: Event) => void) | undefined;
  readonly icon: string | undefined;
  readonly target: string | undefined;
  /** The visible items of a group; empty for any other item. */
  readonly items: readonly RdtResolvedMenuItem[];
  /** The item as it was given, with any fields of your own. */
  readonly source: RdtMenuItem;
}
