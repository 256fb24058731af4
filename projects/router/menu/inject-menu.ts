import {
  assertInInjectionContext,
  DestroyRef,
  ErrorHandler,
  inject,
  untracked,
  type Signal,
} from '@angular/core';
import { RdtRouterService, type RdtRoute, type RdtRouteLike } from 'rdt-router';
import type { RdtMenuEntry, RdtMenuItem, RdtResolvedMenuItem } from './menu-item';

/** What an item's `routerLink` comes to. */
interface Link {
  readonly route?: RdtRoute;
  readonly href?: string;
  readonly refused?: boolean;
  readonly current?: boolean;
  readonly active?: boolean;
}

/**
 * Gives the visible items of a menu with their URLs and active state, for your own markup or a UI
 * kit's. It follows permissions and navigation.
 *
 * @param entries The items, or a signal or function that gives them.
 * @example
 * readonly items = injectRdtMenu([AUTHORS, { label: 'Staff', items: [ADMIN] }]);
 */
export function injectRdtMenu(
  entries: readonly RdtMenuEntry[] | (() => readonly RdtMenuEntry[]),
): Signal<readonly RdtResolvedMenuItem[]> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectRdtMenu);
  const router = inject(RdtRouterService);
  const errorHandler = inject(ErrorHandler);
  const { answers, destinations, permissions, state } = router['~parts'];
  const reported = new Set<string>();

  return answers.computed((ask) => {
    const link = (target: RdtRouteLike | string): Link => {
      let route: RdtRoute | undefined;
      try {
        route = typeof target === 'string' ? router.routeById(target) : target['~route'];
        const { model, path, tree } = destinations.resolve(route);
        if (!permissions.allowsNow(ask, model, path)) return { route, refused: true };
        const current = !!state.snapshot().url && path === state.path();
        // Everything lies below `/`, so its item is only active on its own page.
        const below = !!path && state.path().startsWith(path + '/');
        return { route, href: destinations.href(tree), current, active: current || below };
      } catch (error) {
        if (!reported.has(String(error))) untracked(() => errorHandler.handleError(error));
        reported.add(String(error));
        return { route };
      }
    };
    return resolveItems(typeof entries === 'function' ? entries() : entries, link);
  }, inject(DestroyRef));
}

function resolveItems(
  entries: readonly RdtMenuEntry[],
  link: (target: RdtRouteLike | string) => Link,
  inDisabledGroup = false,
): RdtResolvedMenuItem[] {
  return entries.flatMap((entry, position): RdtResolvedMenuItem | [] => {
    const source = (entry as RdtRouteLike)['~route']
      ? { routerLink: entry as RdtRouteLike }
      : (entry as RdtMenuItem);
    if (source.visible !== undefined && !read(source.visible)) return [];

    const { routerLink } = source;
    const own = routerLink == null ? { href: safeUrl(source.href) } : link(routerLink);
    if (own.refused) return [];
    const switchedOff = inDisabledGroup || !!read(source.disabled);
    const items = resolveItems(source.items ?? [], link, switchedOff);
    const isLink = routerLink != null || source.href !== undefined;
    if (source.items && !items.length && !isLink && !source.command) return [];

    const disabled = switchedOff || (isLink && own.href === undefined);
    return {
      key: String(position),
      label:
        source.label ??
        own.route?.name ??
        own.route?.path ??
        String(routerLink ?? source.href ?? ''),
      route: own.route,
      href: disabled ? undefined : own.href,
      active: !!own.active || items.some((item) => item.active),
      current: !!own.current,
      disabled,
      command: disabled ? undefined : source.command,
      icon: source.icon,
      target: source.target,
      items,
      source,
    };
  });
}

function read(flag: RdtMenuItem['visible']): boolean | undefined {
  return typeof flag === 'function' ? flag() : flag;
}

/** Items often come from a CMS, and a UI kit may not sanitize what it is given. */
function safeUrl(href: string | undefined): string | undefined {
  if (href === undefined) return undefined;
  try {
    // `URL` sees through the white space and the case that browsers ignore in a scheme.
    const { protocol } = new URL(href, 'https://base.invalid');
    return /^(?:javascript|vbscript|data):$/.test(protocol) ? undefined : href;
  } catch {
    return undefined;
  }
}
