import { assertInInjectionContext, computed, type Signal } from '@angular/core';
import { RdtError, type RdtParamsOf, type RdtRouteLike } from 'rdt-router/core';
import { modelOf } from '../../support/core';
import { readAs } from '../../state/paths';
import { keepLast } from './keep-last';
import { injectOwnPlace } from './own-place';

/**
 * Gives the parsed params of a route, its ancestors' included. A page reads its own, also while it
 * is kept alive or destroyed, and a guard or a resolver those that the navigation leads to.
 *
 * @example
 * readonly params = injectRdtParams(BOOK);
 * readonly book = computed(() => this.books.get(this.params().bookId));
 */
export function injectRdtParams<Route extends RdtRouteLike>(
  route: Route,
): Signal<RdtParamsOf<Route>> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtParams);
  const model = modelOf(route);
  const path = keepLast(injectOwnPlace(model).path);

  return computed(() => {
    const current = path();
    if (current === undefined) throw new RdtError('ROUTE_NOT_ACTIVE', model.label);
    return readAs(model, current)!.params;
  });
}
