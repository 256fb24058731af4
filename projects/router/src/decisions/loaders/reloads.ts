import { inject, Injectable, PendingTasks } from '@angular/core';
import { Router, type ActivatedRoute } from '@angular/router';
import { Batch } from './batch';
import type { Loader } from './loader';
import { Loaders } from './loaders';
import { PageData, type Reload } from './page-data';
import { Preloads } from './preloads';

/** Runs a page's loader again without a navigation, and with it those that have taken its data. */
@Injectable({ providedIn: 'root' })
export class Reloads {
  readonly #router = inject(Router);
  readonly #tasks = inject(PendingTasks);
  readonly #data = inject(PageData);
  readonly #loaders = inject(Loaders);
  readonly #preloads = inject(Preloads);

  reload(loader: Loader, page: ActivatedRoute): Promise<void> {
    const { root } = page.snapshot;
    const slot = this.#data.slotOf(loader, page.snapshot);
    const all = [...this.#data.slotsIn(root).values()];
    const renewed = all.filter((each) => each.run().dependsOn(slot.run()));
    const kept = all.filter((each) => !renewed.includes(each)).map((each) => each.run());
    const batch = new Batch(this.#data.sitesIn(root), root.queryParams, kept);
    const reload: Reload = { batch };

    this.#preloads.clear();
    // An overtaken reload starts over as part of this one, so that its own loader is renewed too.
    const overtaken = new Set(renewed.map((each) => each.reload()));
    for (const each of all) {
      if (!each.reload() || !overtaken.has(each.reload())) continue;
      each.reload()!.batch.abort();
      if (renewed.includes(each)) continue;
      renewed.push(each);
      kept.splice(kept.indexOf(each.run()), 1);
    }
    for (const each of renewed) each.reload.set(reload);

    const finish = async (): Promise<void> => {
      const done = this.#tasks.add();
      const runs = renewed.map((each) => batch.runOf(each.run().site.loader));
      try {
        await Promise.all(runs.map((run) => run.result));
        if (slot.reload() !== reload) return await slot.reload()?.done;
        renewed.forEach((each, i) => each.run.set(runs[i]));
        this.#data.publish(page);
      } catch (outcome) {
        if (slot.reload() !== reload) return await slot.reload()?.done;
        await this.#follow(outcome);
      } finally {
        batch.abort();
        for (const each of renewed) if (each.reload() === reload) each.reload.set(undefined);
        done();
      }
    };
    return (reload.done = finish());
  }

  /** Follows a loader's redirect, and throws anything else. */
  async #follow(outcome: unknown): Promise<void> {
    const command = this.#loaders.redirectFor(outcome);
    if (command === undefined) throw outcome;
    if (command)
      await this.#router.navigateByUrl(command.redirectTo, command.navigationBehaviorOptions);
  }
}
