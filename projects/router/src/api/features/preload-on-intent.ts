import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  DOCUMENT,
  EnvironmentInjector,
  inject,
  NgZone,
  PLATFORM_ID,
  provideEnvironmentInitializer,
} from '@angular/core';
import { LINK_REGISTRY } from '../link/link-registry';
import type { RdtRouterFeature } from '../provide-router';
import { createPreloader } from './preloader';

const INTENTS = ['mouseover', 'focusin', 'touchstart'];

/**
 * Fetches a link's lazy code when the user hovers over it, focuses it or touches it. Nothing is
 * fetched for a disabled or refused link, or while the browser asks to save data.
 */
export function withPreloadOnIntent(): RdtRouterFeature {
  return {
    '~providers': [
      { provide: LINK_REGISTRY, useFactory: () => new WeakMap() },
      provideEnvironmentInitializer(listenForIntent),
    ],
  };
}

function listenForIntent(): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const document = inject(DOCUMENT);
  const links = inject(LINK_REGISTRY);
  const preload = createPreloader(inject(EnvironmentInjector));

  const listener = (event: Event): void => {
    const navigator = document.defaultView?.navigator as Navigator & {
      connection?: { saveData?: boolean };
    };
    // Some browsers remember a failed `import()` until a reload, so do not court one.
    if (navigator?.connection?.saveData || navigator?.onLine === false) return;
    for (const target of event.composedPath()) {
      const destination = links.get(target)?.();
      // A failure is for the click to report, should there be one.
      if (destination) preload(destination.model).catch(() => undefined);
    }
  };

  // One set of listeners for all links. A pointer that moves must not start change detection.
  const options = { capture: true, passive: true };
  inject(NgZone).runOutsideAngular(() => {
    for (const type of INTENTS) document.addEventListener(type, listener, options);
  });
  inject(DestroyRef).onDestroy(() => {
    for (const type of INTENTS) document.removeEventListener(type, listener, options);
  });
}
