import type { RdtTitleAnswer } from 'rdt-router/core';
import { LABELS } from '../../decisions/page/titles';
import { PROVIDERS, type RdtRouterFeature } from '../provide-router';

/**
 * Translates the names and fixed titles of routes, and the labels of menu items. `translate` runs in
 * an injection context, and gives text, a promise, an observable or a signal. The menu, the
 * breadcrumbs and the tab follow its answers, and show the text as it is until the first.
 *
 * @example
 * provideRdtRouter(allRoutes, withLabels((key) => inject(TranslocoService).selectTranslate(key)));
 */
export function withLabels(translate: (text: string) => RdtTitleAnswer): RdtRouterFeature {
  return { [PROVIDERS]: [{ provide: LABELS, useValue: translate }] };
}
