import {
  assertInInjectionContext,
  computed,
  inject,
  linkedSignal,
  untracked,
  type Signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { RdtError, type RdtParamsOf, type RdtRouteLike } from 'rdt-router/core';
import { pathUpTo, readAs } from '../navigation/paths';
import { RouterState } from '../navigation/router-state';

/**
 * Gives the parsed params of a route that is on screen, its ancestors' included. While the page is
 * being left, the signal keeps its last value.
 *
 * @example
 * readonly params = injectRdtParams(BOOK);
 * readonly book = computed(() => this.books.get(this.params().bookId));
 */
export function injectRdtParams<Route extends RdtRouteLike>(
  route: Route,
): Signal<RdtParamsOf<Route>> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtParams);
  const state = inject(RouterState);
  const model = route['~model'];

  const path = linkedSignal<string | undefined, string | undefined>({
    source: () =>
      state.match()?.chain.includes(model.route) ? pathUpTo(model, state.path()) : undefined,
    computation: (current, before) => current ?? before?.value,
  });
  // The signal is lazy, and would otherwise miss a value that nobody read in time.
  untracked(path);
  state.navigationEnd.pipe(takeUntilDestroyed()).subscribe(() => untracked(path));

  return computed(() => {
    const current = path();
    if (current === undefined) throw new RdtError('ROUTE_NOT_ACTIVE', model.label);
    return readAs(model, current)!.params;
  });
}
