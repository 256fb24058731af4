import { ErrorHandler, inject, Injectable } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationStart,
  RedirectCommand,
  Router,
  type NavigationBehaviorOptions,
  type UrlTree,
} from '@angular/router';
import { RdtError } from 'rdt-router/core';

const MAX_REDIRECTS = 30;

/** Issues the library's redirects, and stops them from going round in circles. */
@Injectable({ providedIn: 'root' })
export class Redirects {
  readonly #router = inject(Router);
  readonly #errorHandler = inject(ErrorHandler);
  /** The URLs that redirects have led through to the navigation under way, that one included. */
  trail: string[] = [];

  constructor() {
    let redirected = false;
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        if (!redirected) this.trail = [];
        this.trail.push(event.url);
      }
      redirected =
        event instanceof NavigationCancel && event.code === NavigationCancellationCode.Redirect;
    });
  }

  /** Tells whether the redirects so far have already been at a URL. */
  visited(tree: UrlTree): boolean {
    return this.#visits(tree) > 0;
  }

  /** Gives what a guard returns to redirect. A loop is reported, and cancels the navigation. */
  to(tree: UrlTree, options?: NavigationBehaviorOptions, label?: string): RedirectCommand | false {
    // One return is no loop yet: a detour may have changed something, such as by signing in.
    if (this.#visits(tree) < 2 && this.trail.length <= MAX_REDIRECTS) {
      return new RedirectCommand(tree, options);
    }
    // Not thrown: Angular would turn it into an unhandled rejection for each redirect so far.
    this.#errorHandler.handleError(
      new RdtError('REDIRECT_LOOP', label, undefined, this.trail.join(' → ')),
    );
    return this.cancel();
  }

  /** Ends the navigation under way. `false` alone would let Angular go on to the next route. */
  cancel(): false {
    this.#router.currentNavigation()?.abort();
    return false;
  }

  #visits(tree: UrlTree): number {
    const url = this.#router.serializeUrl(tree);
    return this.trail.filter((visited) => visited === url).length;
  }
}
