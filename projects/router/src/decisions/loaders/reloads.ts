import { ErrorHandler, inject, Injectable, PendingTasks, untracked } from '@angular/core';
import {
  NavigationEnd,
  Router,
  type ActivatedRoute,
  type ActivatedRouteSnapshot,
} from '@angular/router';
import { Batch } from './batch';
import type { Loader } from './loader';
import { Loaders } from './loaders';
import { PageData, type Reload, type Slot } from './page-data';
import { Preloads } from './preloads';
import type { Run } from './run';

/** Runs a page's loader again without a navigation, and with it those that have taken its data. */
@Injectable({ providedIn: 'root' })
export class Reloads {
  readonly #router = inject(Router);
  readonly #tasks = inject(PendingTasks);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #data = inject(PageData);
  readonly #loaders = inject(Loaders);
  readonly #preloads = inject(Preloads);
  /** The runs that a navigation had started when their loader was reloaded. */
  readonly #outdated = new WeakSet<Run>();

  constructor() {
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) untracked(() => this.#renewStale());
    });
  }

  reload(loader: Loader, page: ActivatedRoute): Promise<void> {
    const slot = this.#data.slotOf(loader, page.snapshot);
    for (const run of this.#loaders.runsUnderWay()) {
      if (run.site.loader === loader && run !== slot.run()) this.#outdated.add(run);
    }
    return this.#renew(slot, page.snapshot.root, page);
  }

  #renew(slot: Slot, root: ActivatedRouteSnapshot, page?: ActivatedRoute): Promise<void> {
    const all = [...this.#data.slotsIn(root).values()];
    const dependents = all.filter((each) => each.run().dependsOn(slot.run()));
    // An overtaken reload starts over as part of this one, so that its own loader is renewed too.
    const overtaken = new Set(dependents.flatMap((each) => each.reload() ?? []));
    const renewed = all.filter(
      (each) => dependents.includes(each) || overtaken.has(each.reload()!),
    );
    const kept = all.filter((each) => !renewed.includes(each)).map((each) => each.run());
    const batch = new Batch(this.#data.sitesIn(root), root.queryParams, kept);
    const reload: Reload = { batch };

    this.#preloads.clear();
    for (const each of overtaken) each.batch.abort();
    for (const each of renewed) each.reload.set(reload);
    // A slot is no longer this reload's once another has taken over, or its page has been left.
    const isOwn = (each: Slot): boolean => each.reload() === reload;
    const runOf = (each: Slot): Run => batch.runOf(each.run().site.loader);

    const finish = async (): Promise<void> => {
      const done = this.#tasks.add();
      try {
        await Promise.all(
          renewed.map((each) =>
            runOf(each).result.catch((outcome: unknown) => isOwn(each) && Promise.reject(outcome)),
          ),
        );
        if (!renewed.some(isOwn)) return await slot.reload()?.done;
        for (const each of renewed.filter(isOwn)) each.run.set(runOf(each));
        this.#data.publish(page);
        this.#renewStale();
      } catch (outcome) {
        await this.#follow(outcome);
      } finally {
        batch.abort();
        for (const each of renewed.filter(isOwn)) each.reload.set(undefined);
        done();
      }
    };
    return (reload.done = finish());
  }

  /** Catches up with the data that a navigation has loaded while a reload was under way. */
  #renewStale(): void {
    const { root } = this.#router.routerState.snapshot;
    const slots = this.#data.slotsIn(root);
    for (const slot of slots.values()) {
      const run = slot.run();
      const isStale =
        this.#outdated.delete(run) ||
        [...run.taken].some(([loader, taken]) => slots.get(loader)?.run() !== taken);
      if (!isStale || slot.reload()) continue;
      this.#renew(slot, root).catch((error: unknown) => this.#errorHandler.handleError(error));
    }
  }

  /** Follows a loader's redirect, and throws anything else. */
  async #follow(outcome: unknown): Promise<void> {
    const command = this.#loaders.redirectFor(outcome);
    if (command === undefined) throw outcome;
    if (command)
      await this.#router.navigateByUrl(command.redirectTo, command.navigationBehaviorOptions);
  }
}
