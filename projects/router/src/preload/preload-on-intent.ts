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
import type { Route } from '@angular/router';
import { firstValueFrom } from 'rxjs';
import { bindingOf, latestBinding } from '../adapter/binding';
import { callIn, observe } from '../answers/answer';
import type { RouteModel } from '../core-types';
import { LINK_REGISTRY } from '../link/link-registry';
import type { RdtRouterFeature } from '../providers/provide-router';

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

/**
 * Calls the loaders on the way to a route, each once. That fills the browser's module cache and
 * nothing else: no injector is created and no provider runs until the user really goes there.
 */
function createPreloader(injector: EnvironmentInjector): (model: RouteModel) => Promise<void> {
  const started = new WeakMap<object, Promise<unknown>>();
  const load = (loader: (() => unknown) | undefined): Promise<unknown> | undefined => {
    if (loader && !started.has(loader)) {
      started.set(loader, (async () => firstValueFrom(observe(callIn(injector, loader))))());
    }
    return loader && started.get(loader);
  };

  /** Loads a route's own code, and that of the plain empty-path routes within it. */
  const loadRoute = async (route: Route, isTarget: boolean): Promise<void> => {
    const inner = (route.children ?? []).filter(
      (child) => child.path === '' && !isGuarded(child) && !bindingOf(child),
    );
    await Promise.all([
      load(route.loadComponent),
      load(route.loadChildren),
      // An index is only on the way to the route's own URL, and lazy children only to others.
      ...inner
        .filter((child) => !child.loadChildren === isTarget)
        .map((child) => loadRoute(child, isTarget)),
    ]);
  };

  return async (target) => {
    for (const model of target.layout.chain) {
      // A lazy file builds the bindings of the next steps, and may bind this one anew.
      for (
        let done, binding;
        (binding = latestBinding(model)) && binding !== done;
        done = binding
      ) {
        // Only a navigation can tell what such a guard would say.
        if (binding.canMatch.length || binding.route.canLoad) return;
        await loadRoute(binding.route, model === target);
      }
    }
  };
}

function isGuarded(route: Route): boolean {
  return !!(route.canMatch ?? route.canLoad);
}
