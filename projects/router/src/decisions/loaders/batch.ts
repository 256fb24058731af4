import type { Params } from '@angular/router';
import { RdtError } from 'rdt-router/core';
import { loaderOf, type Loader } from './loader';
import { Run, type Site } from './run';

/** The loaders of one navigation, reload or preload. Each runs at most once. */
export class Batch {
  readonly #runs = new Map<Loader, Run>();
  readonly #sites: readonly Site[];
  readonly #queryParams: Params;
  readonly #earlier: readonly Run[];
  readonly #onStart: ((run: Run) => void) | undefined;
  #aborted = false;

  /**
   * @param earlier Runs whose results may be used again, if nothing that they used has changed.
   * @param onStart Is given for a preload, and told of each run that it starts.
   */
  constructor(
    sites: readonly Site[],
    queryParams: Params,
    earlier: readonly Run[],
    onStart?: (run: Run) => void,
  ) {
    this.#onStart = onStart;
    this.#sites = sites;
    this.#queryParams = queryParams;
    this.#earlier = earlier;
  }

  get runs(): Run[] {
    return [...this.#runs.values()];
  }

  /** The earlier run that still holds for a loader. */
  reusable(loader: Loader): Run | undefined {
    const site = this.#siteOf(loader);
    return this.#earlier.find(
      (run) =>
        site &&
        run.fits(site, this.#queryParams) &&
        [...run.taken].every(([other, taken]) => this.reusable(other) === taken),
    );
  }

  /** The run that gives a loader's data. It starts one unless an earlier one still holds. */
  runOf(loader: Loader): Run {
    const known = this.#runs.get(loader);
    if (known) return known;
    const earlier = this.reusable(loader);
    const run = earlier ?? new Run(this.#siteOf(loader)!, this.#queryParams);
    this.#runs.set(loader, run);
    if (!earlier) {
      this.#onStart?.(run);
      this.#start(run);
    } else if (run.state === 'running' && !this.#onStart) {
      this.#retryOnFailure(run);
    }
    return run;
  }

  /** Aborts the runs that have not ended. */
  abort(): void {
    this.#aborted = true;
    for (const run of this.runs) run.abort();
  }

  #start(run: Run): void {
    run.start(async (resolver) => {
      const other = loaderOf(resolver);
      const { label } = run.site.loader.model;
      if (!other || !run.site.reach.includes(other)) {
        throw new RdtError('LOADER_NOT_BOUND', other?.model.label ?? label, undefined, label);
      }
      // A loader that ignores its abort signal must not start others.
      if (this.#aborted) return new Promise(() => undefined);
      const needed = this.runOf(other);
      if (needed.dependsOn(run))
        throw new RdtError('LOADER_CYCLE', label, undefined, other.model.label);
      run.taken.set(other, needed);
      // The other loader may be the one that is calling this one, and not have a result yet.
      await undefined;
      return needed.result;
    });
  }

  /** A preload that fails is silent, so the click that has taken it over tries again. */
  #retryOnFailure(run: Run): void {
    run.result = run.result.catch((error: unknown) => {
      if (this.#aborted) throw error;
      this.#start(run);
      return run.result;
    });
    run.result.catch(() => undefined);
  }

  #siteOf(loader: Loader): Site | undefined {
    return this.#sites.find((site) => site.loader === loader);
  }
}
