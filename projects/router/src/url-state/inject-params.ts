import { assertInInjectionContext, computed, inject, type Signal } from '@angular/core';
import { RdtError, type RdtParamsOf, type RdtRouteLike } from 'rdt-router/core';
import { modelOf } from '../model-of';
import { pathUpTo, readAs } from '../navigation/paths';
import { RouterState } from '../navigation/router-state';
import { keepLast } from './keep-last';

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
  const model = modelOf(route);

  const path = keepLast(() => (state.isActive(model) ? pathUpTo(model, state.path()) : undefined));

  return computed(() => {
    const current = path();
    if (current === undefined) throw new RdtError('ROUTE_NOT_ACTIVE', model.label);
    return readAs(model, current)!.params;
  });
}
