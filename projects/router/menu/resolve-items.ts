import type { RdtRoute, RdtRouteLike } from 'rdt-router';
import type { RdtMenuItem, RdtResolvedMenuItem } from './menu-item';
import { ɵROUTE as ROUTE } from 'rdt-router/core';

/** What an item's `routerLink` or `href` comes to. One that is broken has no `href`. */
export interface Link {
  readonly route?: RdtRoute;
  readonly href?: string;
  readonly refused?: boolean;
  /** `false` for a route that only holds other routes. */
  readonly isPage?: boolean;
  readonly current?: boolean;
  readonly active?: boolean;
}

/** What the app knows: its routes and the current page, and its language. */
export interface Resolver {
  link(target: RdtRouteLike | string): Link;
  translate(text: string): string;
}

/** Decides which items show and in what state. */
export function resolveItems(
  entries: readonly RdtMenuItem[],
  resolver: Resolver,
  inDisabledGroup = false,
): RdtResolvedMenuItem[] {
  return entries.flatMap((entry, position): RdtResolvedMenuItem | [] => {
    const source: RdtMenuItem = entry[ROUTE] ? { routerLink: entry[ROUTE] } : entry;
    if (source.visible !== undefined && !read(source.visible)) return [];

    const { routerLink, command } = source;
    const own: Link =
      routerLink == null ? { href: safeUrl(source.href) } : resolver.link(routerLink);
    if (own.refused) return [];

    const switchedOff = inDisabledGroup || !!read(source.disabled);
    const items = resolveItems(source.items ?? [], resolver, switchedOff);
    const href = source.items && own.isPage === false ? undefined : own.href;
    const broken = (routerLink ?? source.href) != null && own.href === undefined;
    if (source.items && !items.length && href === undefined && !broken && !command) return [];

    // A group's broken link must not take its items with it.
    const disabled = switchedOff || (broken && !items.length);
    const label = source.label ?? own.route?.name;
    return {
      key: String(position),
      label:
        (label && resolver.translate(label)) ??
        own.route?.path ??
        String(routerLink ?? source.href ?? ''),
      route: own.route,
      href: disabled ? undefined : href,
      active: !!(source.exact ? own.current : own.active) || items.some((item) => item.active),
      current: !!own.current,
      disabled,
      command: disabled ? undefined : command,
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
  if (href == null) return undefined;
  try {
    // `URL` sees through the white space and the case that browsers ignore in a scheme.
    const { protocol } = new URL(href, 'https://base.invalid');
    return /^(?:javascript|vbscript|data):$/.test(protocol) ? undefined : href;
  } catch {
    return undefined;
  }
}
