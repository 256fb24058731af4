import {
  DestroyRef,
  DOCUMENT,
  ErrorHandler,
  inject,
  Injectable,
  PendingTasks,
  untracked,
} from '@angular/core';
import { GuardsCheckEnd, GuardsCheckStart, Router, type Event } from '@angular/router';
import { isQueryWrite } from '../../state/router-state';
import { isRedirectEnd, onRouterEvent } from '../../support/router-events';
import { Departures } from './departures';
import { PendingWrites, type PendingWrite, type Write } from './pending-writes';
import { QueryNavigation } from './query-navigation';

// Safari allows 100 changes of the history in 30 seconds. A burst of ten, and then one every
// 350 ms, makes 96.
const BURST = 10;
const INTERVAL_MS = 350;

/** Puts writes to the query into the URL in as few navigations as it can. */
@Injectable({ providedIn: 'root' })
export class QueryWriter {
  readonly #router = inject(Router);
  readonly #pending = inject(PendingWrites);
  readonly #navigation = inject(QueryNavigation);
  readonly #tasks = inject(PendingTasks);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #destroyRef = inject(DestroyRef);

  /** The writes that the writer's own navigation is carrying. */
  #sent: ReadonlyMap<string, PendingWrite> | undefined;
  #scheduled = false;
  /** When the allowance for a full burst is back. */
  #restedAt = 0;

  constructor() {
    // It has to hear of each event first, as it may drop writes or bring them back.
    inject(Departures);
    onRouterEvent((event, navigation) => {
      if (isQueryWrite(navigation)) this.#judgeSent(event);
      this.#schedule();
    });

    // A link out of the app gives no time for a navigation.
    const window = inject(DOCUMENT).defaultView;
    const save = (): void => {
      if (this.#pending.changes()[0]) this.#navigation.writeAddress(this.#pending.changes());
    };
    window?.addEventListener('pagehide', save);
    this.#destroyRef.onDestroy(() => window?.removeEventListener('pagehide', save));
  }

  write(name: string, write: Write): void {
    this.#pending.add(name, write);
    this.#schedule();
  }

  /** A guard that navigates looks like a user who clicks, but for the moment at which it does. */
  #judgeSent(event: Event): void {
    const isInDoubt = event instanceof GuardsCheckStart || isRedirectEnd(event);
    if (!isInDoubt && !(event instanceof GuardsCheckEnd)) return;
    for (const write of this.#sent?.values() ?? []) write.isInDoubt = isInDoubt || write.isRepeated;
  }

  /**
   * A write waits for any navigation but an earlier write's, which it overtakes. While this is false,
   * the router's next events bring the writer back.
   */
  #mayFlush(): boolean {
    const navigation = this.#router.currentNavigation();
    return (
      !this.#destroyRef.destroyed &&
      this.#hasNews() &&
      (!navigation || (!!this.#sent && isQueryWrite(navigation))) &&
      !!this.#router.lastSuccessfulNavigation()
    );
  }

  #hasNews(): boolean {
    return [...untracked(this.#pending.all)].some(
      ([name, write]) => this.#sent?.get(name) !== write,
    );
  }

  #schedule(): void {
    if (this.#scheduled || !this.#hasNews()) return;
    this.#scheduled = true;
    const done = this.#tasks.add();
    const wait = this.#restedAt - (BURST - 1) * INTERVAL_MS - Date.now();
    const flush = async (): Promise<void> => {
      this.#scheduled = false;
      if (this.#mayFlush()) await this.#flush();
      if (this.#mayFlush()) this.#schedule();
      done();
    };
    if (wait > 0) setTimeout(flush, Math.min(wait, INTERVAL_MS));
    else queueMicrotask(flush);
  }

  async #flush(): Promise<void> {
    const router = this.#router;
    const last = router.lastSuccessfulNavigation()!;
    const batch = (this.#sent = this.#pending.all());
    const replaceUrl = ![...batch.values()].some((write) => write.push && write.applies());
    const navigation = this.#navigation.navigate(this.#pending.changes(), replaceUrl);
    let isOvertaken = false;
    if (navigation) {
      this.#restedAt = Math.max(this.#restedAt, Date.now()) + INTERVAL_MS;
      const arrived = await navigation.catch((error: unknown) =>
        this.#errorHandler.handleError(error),
      );
      isOvertaken =
        !arrived && (!!router.currentNavigation() || router.lastSuccessfulNavigation() !== last);
    } else {
      // These writes may undo an earlier one that is still on its way.
      router.currentNavigation()?.abort();
    }
    if (this.#sent === batch) this.#sent = undefined;
    // If it was overtaken rather than refused, it is tried again on the page where that ends.
    if (!isOvertaken) this.#pending.drop((name, write) => batch.get(name) === write);
  }
}
