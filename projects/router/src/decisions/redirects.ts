import { ErrorHandler, inject, Injectable, untracked } from '@angular/core';
import {
  NavigationStart,
  RedirectCommand,
  Router,
  type Navigation,
  type NavigationBehaviorOptions,
  type Route,
  type UrlTree,
} from '@angular/router';
import { RdtError, RdtRoute } from 'rdt-router/core';
import { Destinations, type UrlExtras } from '../state/destinations';
import { parseUrl } from '../state/paths';
import { MODEL } from '../support/core';
import { isRedirectEnd, onRouterEvent } from '../support/router-events';

const MAX_REDIRECTS = 30;

/** Marks the extras of a navigation that starts over, and carries what the attempt before learnt. */
const RULED_OUT = Symbol();

interface Extras extends NavigationBehaviorOptions {
  [RULED_OUT]?: Set<Route>;
}

/** What `redirectTo` gives. */
export interface Redirect {
  readonly route: RdtRoute;
  readonly params: object | undefined;
  readonly extras: (UrlExtras & NavigationBehaviorOptions) | undefined;
}

export function isRedirect(value: unknown): value is Redirect {
  return (
    (value as Partial<Redirect> | null)?.route instanceof RdtRoute && 'params' in (value as object)
  );
}

/** Issues the library's redirects, and stops them from going round in circles. */
@Injectable({ providedIn: 'root' })
export class Redirects {
  readonly #router = inject(Router);
  readonly #destinations = inject(Destinations);
  readonly #errorHandler = inject(ErrorHandler);
  /** The URLs that redirects have led through to the navigation under way, that one included. */
  trail: string[] = [];
  #requested = '';

  constructor() {
    let redirected = false;
    const start = (navigation: Navigation): void => {
      this.#requested = String(navigation.extractedUrl);
      if (!redirected) this.trail = [];
      if (!this.ruledOutFor(navigation))
        this.trail.push(this.#router.serializeUrl(navigation.extractedUrl));
    };
    const first = untracked(this.#router.currentNavigation);
    if (first) start(first);
    onRouterEvent((event, navigation) => {
      if (event instanceof NavigationStart) start(navigation);
      redirected = isRedirectEnd(event);
    });
  }

  /** The URL that the navigation under way asked for. Angular alters its own tree as it goes. */
  requested(): UrlTree {
    return parseUrl(this.#requested);
  }

  /** Tells whether the redirects so far have already been at a URL. */
  visited(tree: UrlTree): boolean {
    return this.#visits(tree) > 0;
  }

  /** Gives what a guard returns to redirect. A loop is reported, and cancels the navigation. */
  to(tree: UrlTree, options?: NavigationBehaviorOptions, label?: string): RedirectCommand | false {
    // One return is no loop yet: a detour may have changed something, such as by signing in.
    if (this.#visits(tree) < 2 && this.trail.length <= MAX_REDIRECTS) {
      return this.#command(tree, options);
    }
    // Not thrown: Angular would turn it into an unhandled rejection for each redirect so far.
    this.#errorHandler.handleError(
      new RdtError('REDIRECT_LOOP', label, undefined, this.trail.join(' → ')),
    );
    return this.cancel();
  }

  /** The same for a route, its params and the extras of a navigation. */
  follow(redirect: Redirect): RedirectCommand | false {
    return this.to(this.treeOf(redirect), redirect.extras, redirect.route[MODEL].label);
  }

  /** Its sticky params come from the URL that was asked for. */
  treeOf({ route, params, extras }: Redirect): UrlTree {
    return this.#destinations.resolve(route, params, extras, { arriving: true }).tree();
  }

  /** Gives what a guard returns to have the same URL recognized anew, without these routes. */
  startOver(ruledOut: Set<Route>, tree: UrlTree = this.requested()): RedirectCommand {
    const extras = { ...this.#router.currentNavigation()?.extras };
    // Angular knows best whether the history has an entry for the URL by now.
    delete extras.replaceUrl;
    return this.#command(tree, {
      ...extras,
      onSameUrlNavigation: 'reload',
      [RULED_OUT]: ruledOut,
    });
  }

  /** The routes that an earlier attempt ruled out, or `undefined` unless a navigation started over. */
  ruledOutFor(navigation: Navigation | null): Set<Route> | undefined {
    return (navigation?.extras as Extras | undefined)?.[RULED_OUT];
  }

  /** Ends the navigation under way. `false` alone would let Angular go on to the next route. */
  cancel(): false {
    this.#router.currentNavigation()?.abort();
    return false;
  }

  #command(tree: UrlTree, options?: Extras): RedirectCommand {
    // Under `urlUpdateStrategy: 'eager'`, Angular takes the URL for written, and replaces the entry.
    // Before the URL is recognized, that entry is still the page on screen.
    const navigation = this.#router.currentNavigation();
    const isUnwritten = navigation?.trigger === 'imperative' && !navigation.finalUrl;
    return new RedirectCommand(tree, {
      ...(isUnwritten && { replaceUrl: !!navigation.extras.replaceUrl }),
      ...options,
    });
  }

  #visits(tree: UrlTree): number {
    const url = this.#router.serializeUrl(tree);
    return this.trail.filter((visited) => visited === url).length;
  }
}
