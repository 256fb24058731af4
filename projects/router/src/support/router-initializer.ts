import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
  type EnvironmentProviders,
  type Provider,
} from '@angular/core';
import { Router, ROUTES } from '@angular/router';

/**
 * Runs `initialize` in an injection context once the app has created its `Router`. To inject the
 * router sooner would fix its base href before an app initializer could provide one.
 *
 * The first navigation may have started by then, but Angular has not begun to recognize its URL.
 */
export function provideRouterInitializer(
  initialize: () => void,
): (Provider | EnvironmentProviders)[] {
  // The router asks for its routes while it is being constructed, and cannot be injected until later.
  const useFactory = (): [] => {
    const injector = inject(EnvironmentInjector);
    Promise.resolve().then(() => injector.destroyed || runInInjectionContext(injector, initialize));
    return [];
  };
  return [
    { provide: ROUTES, multi: true, useFactory },
    // In the providers of a route, the router is already there.
    provideEnvironmentInitializer(() => {
      if (inject(Router, { skipSelf: true, optional: true })) initialize();
    }),
  ];
}
