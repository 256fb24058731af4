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
import { loadersIn } from '../../decisions/loaders/loader';
import type { Destination } from '../../state/destinations';
import { LINK_REGISTRY } from '../link/link-registry';
import { PROVIDERS, type RdtRouterFeature } from '../provide-router';
import { Preloader } from './preloader';

const INTENTS = ['mouseover', 'focusin', 'touchstart'];
const RETREATS = ['mouseout', 'focusout'];

/** How long the pointer or the focus has to rest on a link before its loaders start. */
const REST_MS = 80;

/**
 * Fetches a link's lazy code when the user hovers over it, focuses it or touches it, and
 * starts its loaders that have `preload`. Nothing is fetched for a disabled or refused link, or while the browser asks to save data.
 */
export function withPreloadOnIntent(): RdtRouterFeature {
  return {
    [PROVIDERS]: [
      { provide: LINK_REGISTRY, useFactory: () => new WeakMap() },
      provideEnvironmentInitializer(listenForIntent),
    ],
  };
}

function listenForIntent(): void {
  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const document = inject(DOCUMENT);
  const links = inject(LINK_REGISTRY);
  const injector = inject(EnvironmentInjector);
  const preloader = new Preloader(injector);
  let resting: { link: EventTarget; timer: ReturnType<typeof setTimeout> } | undefined;

  const destinationOf = (link: EventTarget): Destination | undefined => {
    const navigator = document.defaultView?.navigator as Navigator & {
      connection?: { saveData?: boolean };
    };
    // Some browsers remember a failed `import()` until a reload, so do not court one.
    const mayFetch = !navigator?.connection?.saveData && navigator?.onLine !== false;
    return mayFetch ? links.get(link)?.() : undefined;
  };

  const preload = async (link: EventTarget, withData: boolean): Promise<void> => {
    const to = destinationOf(link);
    if (!to) return;
    try {
      const way = await preloader.fetch(to.model);
      const [first] = way.routes.flatMap(loadersIn);
      // While the code came, the link may have been refused or followed.
      if (withData && destinationOf(link) && resting?.link === link)
        first?.[1].preload(injector, way, to);
    } catch {
      // A failure is for the click to report, should there be one.
    }
  };

  const stopResting = (): void => {
    clearTimeout(resting?.timer);
    resting = undefined;
  };

  const listener = (event: Event): void => {
    const link = event.composedPath().find((target) => links.has(target));
    if (event.type === 'click') return stopResting();
    if (RETREATS.includes(event.type)) {
      const next = (event as MouseEvent).relatedTarget as Node | null;
      if (link === resting?.link && !(link as Node | undefined)?.contains(next)) stopResting();
    } else if (link) {
      void preload(link, false);
      if (link === resting?.link && event.type !== 'touchstart') return;
      stopResting();
      const delay = event.type === 'touchstart' ? 0 : REST_MS;
      resting = { link, timer: setTimeout(() => preload(link, true), delay) };
    }
  };

  // One set of listeners for all links. A pointer that moves must not start change detection.
  const types = [...INTENTS, ...RETREATS, 'click'];
  const options = { capture: true, passive: true };
  inject(NgZone).runOutsideAngular(() => {
    for (const type of types) document.addEventListener(type, listener, options);
  });
  inject(DestroyRef).onDestroy(() => {
    stopResting();
    for (const type of types) document.removeEventListener(type, listener, options);
  });
}
