import {
  assertInInjectionContext,
  inject,
  linkedSignal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { convertToParamMap } from '@angular/router';
import type { RdtQueryOf, RdtRouteLike } from 'rdt-router/core';
import { modelOf } from '../../support/core';
import { RouterState } from '../../state/router-state';
import { keepLast } from './keep-last';
import { injectOwnPlace } from './own-place';
import { QueryWriter } from './query-writer';

/** How a write to the query enters the browser's history. */
export interface RdtQueryWriteOptions {
  /** By default a write replaces the current entry. With `'push'`, Back undoes it. */
  history?: 'push' | 'replace';
}

/** One query param as a writable signal. Setting `null` removes the key from the URL. */
export interface RdtQuerySignal<Value> extends WritableSignal<Value> {
  set(value: Value | null, options?: RdtQueryWriteOptions): void;
  update(change: (value: Value) => Value | null, options?: RdtQueryWriteOptions): void;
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
  const writer = inject(QueryWriter);
  const model = modelOf(route);
  const place = injectOwnPlace(model);
  const applies = (): boolean =>
    !state.snapshot().url || (place.isOnScreen() && place.path() !== undefined);

  const entries = model.layout.query.map((param) => {
    // Compared as text, so that a list or a date does not look new after every navigation.
    const texts = keepLast(() => {
      if (!place.isOnScreen() && place.path() !== undefined) {
        return JSON.stringify(convertToParamMap(place.queryParams()).getAll(param.name));
      }
      return applies() ? JSON.stringify(writer.read(param.name)) : undefined;
    });

    // A linked signal, because two-way bindings ask for a real writable one.
    const value = linkedSignal(() =>
      param.read(JSON.parse(texts() ?? '[]') as string[]),
    ) as RdtQuerySignal<unknown>;
    value.set = (next, options) => {
      const push = (options?.history ?? defaults?.history) === 'push';
      writer.write(param.name, { applies, texts: param.write(next, model.label), push });
    };
    value.update = (change, options) => value.set(change(untracked(value)), options);
    return [param.name, value];
  });
  return Object.fromEntries(entries) as RdtQuerySignals<Route>;
}
