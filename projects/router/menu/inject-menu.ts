import {
  assertInInjectionContext,
  DestroyRef,
  ErrorHandler,
  inject,
  untracked,
  type Signal,
} from '@angular/core';
import type { ActivatedRouteSnapshot, Params } from '@angular/router';
import {
  RdtRouterService,
  ɵDestinations,
  ɵisLinkable,
  ɵLiveAnswers,
  ɵPermissions,
  ɵRouterState,
  ɵTitles,
  type RdtRoute,
  type RdtRouteLike,
} from 'rdt-router';
import { isRoot } from './is-root';
import type { RdtMenuItem, RdtResolvedMenuItem } from './menu-item';
import { resolveItems, type Link } from './resolve-items';
import { ɵROUTE as ROUTE, type ɵRouteModel as RouteModel } from 'rdt-router/core';

/**
 * Gives the visible items of a menu with their URLs and active state, for your own markup or a UI
 * kit's. It follows permissions and navigation.
 *
 * @param entries The items, or a signal or function that gives them.
 * @example
 * readonly items = injectRdtMenu([AUTHORS, { label: 'Staff', items: [ADMIN] }]);
 */
export function injectRdtMenu(
  entries: readonly RdtMenuItem[] | (() => readonly RdtMenuItem[]),
): Signal<readonly RdtResolvedMenuItem[]> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtMenu);
  const router = inject(RdtRouterService);
  const errorHandler = inject(ErrorHandler);
  const answers = inject(ɵLiveAnswers);
  const destinations = inject(ɵDestinations);
  const permissions = inject(ɵPermissions);
  const state = inject(ɵRouterState);
  const titles = inject(ɵTitles);
  const reported = new Set<string>();

  return answers.computed((ask) => {
    const link = (target: RdtRouteLike | string): Link => {
      let route: RdtRoute | undefined;
      try {
        route = typeof target === 'string' ? router.routeById(target) : target[ROUTE];
        const { model, path, href, tree } = destinations.resolve(route);
        if (!permissions.allowsNow(ask, model, path)) return { route, refused: true };
        const { url, root } = state.snapshot();
        const inScope = !!url && holdsQuery(respelled(root, model), tree().queryParams);
        const current = inScope && path === state.path();
        // Everything lies below `/`, so its item is only active on its own page.
        const below = inScope && !isRoot(route) && !!path && state.path().startsWith(path + '/');
        return {
          route,
          href,
          isPage: ɵisLinkable(state.routeOf(model)),
          current,
          active: current || below,
        };
      } catch (error) {
        if (!reported.has(String(error))) untracked(() => errorHandler.handleError(error));
        reported.add(String(error));
        return { route };
      }
    };
    return resolveItems(typeof entries === 'function' ? entries() : entries, {
      link,
      translate: (text) => titles.label(ask, text),
    });
  }, inject(DestroyRef));
}

/** The query on screen, with each declared value also in the spelling that a link gives it. */
function respelled({ queryParamMap: query }: ActivatedRouteSnapshot, model: RouteModel): Params {
  const texts: Params = Object.fromEntries(query.keys.map((key) => [key, query.getAll(key)]));
  for (const param of model.layout.query.filter(({ name }) => query.has(name))) {
    const value = param.read((key) => query.getAll(key));
    texts[param.name] = [...texts[param.name], ...param.textsOf(value, model.label)];
  }
  return texts;
}

/** Items that differ only in their query, such as saved filters, must not all be active at once. */
function holdsQuery(actual: Params, wanted: Params): boolean {
  return Object.entries(wanted).every(([name, values]) =>
    [values].flat().every((value) => [actual[name]].flat().includes(value)),
  );
}
