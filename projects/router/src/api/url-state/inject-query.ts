import {
  assertInInjectionContext,
  DestroyRef,
  inject,
  linkedSignal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import type { RdtQueryOf, RdtRouteLike } from 'rdt-router/core';
import { modelOf } from '../../support/core';
import { readTexts, textsOf } from '../../state/query-texts';
import { RouterState } from '../../state/router-state';
import { keepLast } from './keep-last';
import { injectOwnPlace } from './own-place';
import { PendingWrites, type Write } from './pending-writes';
import { queryText, type RdtQueryText } from './query-text';
import { QueryWriter } from './query-writer';

/** How a write to the query enters the browser's history. */
export interface RdtQueryWriteOptions {
  /** By default a write replaces the current entry. With `'push'`, Back undoes it. */
  history?: 'push' | 'replace';
}

/** One query param as a writable signal. Setting `null` removes the key from the URL. */
export interface RdtQuerySignal<Value> extends WritableSignal<Value> {
  set(value: Value | null, options?: RdtQueryWriteOptions): void;
  /** Signal Forms infers its model's type from the last signature. */
  set(value: Value, options?: RdtQueryWriteOptions): void;
  update(change: (value: Value) => Value | null, options?: RdtQueryWriteOptions): void;
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  update(change: (value: Value) => Value, options?: RdtQueryWriteOptions): void;
  /**
   * The same as text, for a form control. It keeps what the user has typed, writes the key when that
   * is a value, removes the key for `''` and `null`, and never throws.
   */
  readonly text: RdtQueryText;
}

/** A writable signal for each declared query param of a route. */
export type RdtQuerySignals<Route extends RdtRouteLike> = {
  readonly [Key in keyof RdtQueryOf<Route>]: RdtQuerySignal<RdtQueryOf<Route>[Key]>;
};

/**
 * Gives a writable signal for each query param that a route declares or inherits. Every reader
 * sees a write at once, and the writes of one tick reach the URL in one navigation.
 *
 * @param defaults The options for writes that do not give their own.
 * @example
 * readonly query = injectRdtQuery(SHELF);
 * next = () => this.query.page.update((page) => page + 1, { history: 'push' });
 */
export function injectRdtQuery<Route extends RdtRouteLike>(
  route: Route,
  defaults?: RdtQueryWriteOptions,
): RdtQuerySignals<Route> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtQuery);
  const state = inject(RouterState);
  const pending = inject(PendingWrites);
  const writer = inject(QueryWriter);
  const model = modelOf(route);
  const place = injectOwnPlace(model);
  const applies = (): boolean =>
    !state.snapshot().url || (place.isOnScreen() && place.path() !== undefined);

  const destroyRef = inject(DestroyRef);
  /** A write outlasts its component while the route stays. One of a hidden page does not count. */
  const scopeOfWrite = (): Pick<Write, 'applies' | 'isArriving'> => {
    const path = applies() || destroyRef.destroyed ? place.path() : undefined;
    const stays = (): boolean => path !== undefined && state.pathTo(model) === path;
    return { applies: () => applies() || stays(), isArriving: place.isArriving() };
  };

  const entries = model.layout.query.map((param) => {
    const texts = keepLast(() => {
      if (!place.isOnScreen() && place.path() !== undefined)
        return textsOf(param, place.queryParams());
      return applies() ? textsOf(param, (key) => pending.read(key)) : undefined;
    });
    const write = (next: unknown, options?: RdtQueryWriteOptions): void => {
      const push = (options?.history ?? defaults?.history) === 'push';
      for (const [key, written] of param.write(next, model.label)) {
        writer.write(key, {
          ...untracked(scopeOfWrite),
          texts: written,
          push,
        });
      }
    };

    // A linked signal, because two-way bindings ask for a real writable one.
    const value = linkedSignal(() =>
      readTexts(param, texts() ?? textsOf(param, {})),
    ) as RdtQuerySignal<unknown>;
    const text = queryText(param, { value, texts, path: place.path, write });
    value.set = write;
    value.update = (change: (value: unknown) => unknown, options?: RdtQueryWriteOptions) =>
      value.set(change(untracked(value)), options);
    return [param.name, Object.assign(value, { text })];
  });
  return Object.fromEntries(entries) as RdtQuerySignals<Route>;
}
