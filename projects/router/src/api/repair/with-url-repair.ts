import { inject } from '@angular/core';
import { provideRouterInitializer } from '../../support/router-initializer';
import { PROVIDERS, type RdtRouterFeature } from '../provide-router';
import { OutsideUrls } from './outside-urls';

/**
 * Mends a typed or pasted URL that would otherwise open the wrong page or none, such as `/Books/3.`,
 * and replaces it in the address bar. Links and navigations within the app are left as they are.
 *
 * @example
 * provideRdtRouter(allRoutes, withUrlRepair());
 */
export function withUrlRepair(): RdtRouterFeature {
  return { [PROVIDERS]: provideRouterInitializer(() => void inject(OutsideUrls)) };
}
