import { Location } from '@angular/common';
import { computed, inject, Injectable, untracked, type Signal } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
  type Navigation,
} from '@angular/router';
import type { RdtRouteLike } from 'rdt-router/core';
import { Subject, type Observable } from 'rxjs';
import { LiveAnswers } from '../../state/live-answers';
import { appState, type RdtLocation } from '../../state/app-location';
import { Destinations } from '../../state/destinations';
import { RouterState } from '../../state/router-state';
import type { WithoutParams } from '../navigation/target-types';
import { UrlReader } from '../../state/url-reader';
import { onRouterEvent } from '../../support/router-events';
import { EntryList } from './entry-list';

/** One navigation, as `RdtHistory` reports it. */
export interface RdtHistoryChange {
  readonly to: RdtLocation;
  /** `null` when the page loads. */
  readonly from: RdtLocation | null;
  /** `'none'` when the position in the history stays, as on a replace. */
  readonly direction: 'forward' | 'back' | 'none';
}

/** How long a step may take to start. The browser ignores one that it cannot make. */
const STEP_TIMEOUT_MS = 1000;

/**
 * The browser's history, as far as it belongs to the app.
 *
 * @example
 * inject(RdtHistory).back({ fallback: AUTHORS });
 */
@Injectable({ providedIn: 'root' })
export class RdtHistory {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #list = inject(EntryList);
  readonly #state = inject(RouterState);
  readonly #reader = inject(UrlReader);
  readonly #destinations = inject(Destinations);
  readonly #answers = inject(LiveAnswers);
  readonly #changing = new Subject<RdtHistoryChange>();
  readonly #changed = new Subject<RdtHistoryChange>();
  #steps: Promise<unknown> = Promise.resolve();

  /** The app's entries, oldest first; at most 50. */
  readonly entries: Signal<readonly RdtLocation[]> = computed(() =>
    this.#list.position().entries.map(({ url, state }) => this.#locate(url, state)),
  );
  /** The position of the current entry in `entries`. */
  readonly index: Signal<number> = computed(() => this.#list.position().index);
  /** Whether the entry before this one belongs to the app. */
  readonly canGoBack: Signal<boolean> = computed(() => this.index() > 0);

  /** Emits when a navigation starts, and again for each redirect. It may still be cancelled. */
  readonly changing$: Observable<RdtHistoryChange> = this.#changing.asObservable();
  /** Emits when a navigation has arrived. */
  readonly changed$: Observable<RdtHistoryChange> = this.#changed.asObservable();

  constructor() {
    let from = this.#current();
    let travelled = this.#list.travelled;
    onRouterEvent((event, navigation) => {
      const moved = this.#list.travelled - travelled;
      if (event instanceof NavigationStart) {
        from = this.#current();
        const to = this.#locate(event.url, navigation.extras.state);
        const steps = moved || +this.#willPush(navigation, event.url);
        this.#changing.next({ to, from, direction: directionOf(steps) });
      } else if (outcomeOf(event) !== undefined) {
        travelled += moved;
        if (event instanceof NavigationEnd) {
          this.#changed.next({ to: this.#current()!, from, direction: directionOf(moved) });
        }
      }
    });
  }

  /**
   * Goes one entry back, but never out of the app. On the app's first entry it replaces that with
   * `fallback`, a route or an app URL, or else resolves to `false`.
   */
  back<Target extends RdtRouteLike | string>(options?: {
    fallback?: WithoutParams<Target>;
  }): Promise<boolean> {
    return this.#enqueue(() => {
      const fallback = options?.fallback as Target | undefined;
      if (this.canGoBack() || fallback === undefined) return this.#step(-1);
      const url =
        typeof fallback === 'string' ? fallback : this.#destinations.resolve(fallback).tree();
      return this.#router.navigateByUrl(url, { replaceUrl: true });
    });
  }

  /** Goes one entry forward. Resolves to `false` if there is none or it is refused. */
  forward(): Promise<boolean> {
    return this.go(1);
  }

  /** Goes a number of entries back or forward. Resolves to `false` for a step past either end. */
  go(steps: number): Promise<boolean> {
    return steps === 0 ? this.refresh() : this.#enqueue(() => this.#step(steps));
  }

  /** Runs the middleware and the permissions again for the current URL, without a new entry. */
  refresh(): Promise<boolean> {
    this.#answers.refresh();
    const last = untracked(this.#router.lastSuccessfulNavigation)?.extras;
    return this.#router.navigateByUrl(
      untracked(() => this.#state.url()),
      {
        onSameUrlNavigation: 'reload',
        replaceUrl: true,
        scroll: 'manual',
        state: last?.state,
        skipLocationChange: last?.skipLocationChange,
      },
    );
  }

  /** One step at a time: the second of two quick ones has to know where the first ended. */
  #enqueue(step: () => Promise<boolean>): Promise<boolean> {
    const result = this.#steps.then(step);
    this.#steps = result.catch(() => undefined);
    return result;
  }

  async #step(steps: number): Promise<boolean> {
    if (!this.#list.position().entries[this.index() + steps]) return false;
    return new Promise((resolve) => {
      let started = false;
      const settle = (arrived: boolean): void => {
        clearTimeout(timer);
        events.unsubscribe();
        resolve(arrived);
      };
      const timer = setTimeout(() => started || settle(false), STEP_TIMEOUT_MS);
      const events = this.#router.events.subscribe((event) => {
        started ||= untracked(this.#router.currentNavigation)?.trigger === 'popstate';
        const outcome = outcomeOf(event);
        if (started && outcome !== undefined) settle(outcome);
      });
      this.#location.historyGo(steps);
    });
  }

  #willPush({ extras }: Navigation, url: string): boolean {
    return (
      !extras.replaceUrl && !extras.skipLocationChange && !this.#location.isCurrentPathEqualTo(url)
    );
  }

  #current(): RdtLocation | null {
    return untracked(() => {
      const last = this.#router.lastSuccessfulNavigation();
      return last && this.#locate(this.#router.serializeUrl(last.finalUrl!), last.extras.state);
    });
  }

  #locate(url: string, state: unknown): RdtLocation {
    return { url, match: this.#reader.match(url), state: appState(state) };
  }
}

function directionOf(steps: number): RdtHistoryChange['direction'] {
  return steps > 0 ? 'forward' : steps < 0 ? 'back' : 'none';
}

/** Whether an event ends a navigation well or badly; `undefined` if that goes on. */
function outcomeOf(event: unknown): boolean | undefined {
  if (event instanceof NavigationEnd || event instanceof NavigationSkipped) return true;
  if (event instanceof NavigationError) return false;
  return event instanceof NavigationCancel && event.code !== NavigationCancellationCode.Redirect
    ? false
    : undefined;
}
