import type { RdtResolvedMenuItem } from './menu-item';

/**
 * The rows of an open group. A group's button only opens it, so the link or command of a group
 * that has one becomes its first row.
 */
export function rowsOf(
  group: RdtResolvedMenuItem,
  isPage: (item: RdtResolvedMenuItem) => boolean,
): readonly RdtResolvedMenuItem[] {
  const hasOwnRow = (group.href !== undefined && isPage(group)) || !!group.command;
  if (!hasOwnRow || group.items.some((item) => item.href && item.href === group.href))
    return group.items;
  const active = group.active && !group.items.some((item) => item.active);
  return [{ ...group, key: 'own', active, items: [] }, ...group.items];
}
