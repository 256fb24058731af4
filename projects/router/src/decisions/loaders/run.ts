import { runInInjectionContext, signal, untracked, type Injector } from '@angular/core';
import { RedirectCommand, type Params } from '@angular/router';
import { firstValueFrom, fromEvent, takeUntil } from 'rxjs';
import { Arrival, type Place } from '../../state/arrival';
import { readAs } from '../../state/paths';
import { observe } from '../../support/answer';
import { isRedirect } from '../redirects';
import type { Loader, LoaderContext } from './loader';

/** A loader at one place in the configuration, with the path that gives its params. */
export interface Site {
  readonly loader: Loader;
  readonly path: string;
  readonly injector: Injector;
  /** The loaders that it may `load`: those of its route and of the routes above. */
  readonly reach: readonly Loader[];
  /** For a preload, where the link leads. */
  readonly linked?: Place;
}

/** One call of a loader. It remembers what the loader has used, which tells when to call it again. */
export class Run {
  /** The runs whose data it has taken by `load`. */
  readonly taken: Map<Loader, Run> = new Map();
  state: 'running' | 'done' | 'failed' = 'running';
  value: unknown;
  /** Rejects with the loader's error, or with its redirect. */
  result!: Promise<unknown>;

  readonly #query: Record<string, unknown>;
  readonly #readKeys = new Set<string>();
  readonly #controller = new AbortController();

  constructor(
    readonly site: Site,
    queryParams: Params,
  ) {
    this.#query = this.#read(queryParams);
  }

  /** @param load Gives another loader's data. */
  start(load: LoaderContext['load']): void {
    const { loader, path } = this.site;
    const abortSignal = this.#controller.signal;
    const query = {};
    for (const [key, value] of Object.entries(this.#query)) {
      const get = (): unknown => (this.#readKeys.add(key), value);
      Object.defineProperty(query, key, { get, enumerable: true });
    }
    const context = { params: readAs(loader.model, path)!.params, query, abortSignal, load };

    const call = async (): Promise<unknown> => {
      const answer = untracked(() => this.#call(context));
      const answers = observe(answer).pipe(takeUntil(fromEvent(abortSignal, 'abort')));
      const value = await firstValueFrom(answers);
      abortSignal.throwIfAborted();
      if (isRedirect(value) || value instanceof RedirectCommand) throw value;
      this.state = 'done';
      return (this.value = value);
    };
    this.state = 'running';
    this.result = call();
    // Whoever needs the result gets the failure. A run that nobody waits for must not report one.
    this.result.catch(() => (this.state = 'failed'));
  }

  abort(): void {
    if (this.state !== 'running') return;
    this.state = 'failed';
    this.#controller.abort();
  }

  /** Keeps the run from being used again, even if it has given a value. */
  discard(): void {
    this.abort();
    this.state = 'failed';
  }

  /** Tells whether the loader would get the same params, and the same in the query keys it reads. */
  fits({ loader, path }: Site, queryParams: Params): boolean {
    if (this.state === 'failed' || loader !== this.site.loader || path !== this.site.path)
      return false;
    const query = this.#read(queryParams);
    // Until it has ended, it may yet read any key.
    const used = loader.model.layout.query.filter(
      ({ name }) => this.state === 'running' || this.#readKeys.has(name),
    );
    return used.every((param) => {
      const textOf = (values: Params): string =>
        JSON.stringify(param.write(values[param.name], ''));
      return textOf(query) === textOf(this.#query);
    });
  }

  /** Tells whether this run waits for another, directly or not. */
  dependsOn(other: Run): boolean {
    return this === other || [...this.taken.values()].some((run) => run.dependsOn(other));
  }

  /** Calls the loader. No navigation tells a preload's `injectRdtParams` which page is meant. */
  #call(context: LoaderContext): unknown {
    const { loader, injector, linked } = this.site;
    const arrival = injector.get(Arrival);
    const outer = arrival.preload;
    const lasts = signal(true);
    const end = (): void => lasts.set(false);
    // The run has its result only once this call is over.
    if (linked) queueMicrotask(() => this.result.then(end, end));
    arrival.preload = linked && { place: linked, lasts };
    try {
      return runInInjectionContext(injector, () => loader.load(context));
    } finally {
      arrival.preload = outer;
    }
  }

  #read(queryParams: Params): Record<string, unknown> {
    return readAs(this.site.loader.model, this.site.path, { queryParams })!.query;
  }
}
