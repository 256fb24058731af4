import type { RdtResolvedMenuItem } from './menu-item';

/** One `<li>` of the menu. */
export interface Row {
  /** The keys on the way to the row, so a group's id is the start of the ids within it. */
  readonly id: string;
  /** Which control the row holds. `anchor` also stands for a disabled link and for mere text. */
  readonly kind: 'group' | 'route' | 'command' | 'anchor';
  readonly item: RdtResolvedMenuItem;
  readonly rows: readonly Row[];
}

export function rowsOf(items: readonly RdtResolvedMenuItem[], parentId: string): Row[] {
  return items.map((item) => {
    const id = `${parentId}-${item.key}`;
    return { id, kind: kindOf(item), item, rows: rowsOf(itemsWithin(item), id) };
  });
}

function kindOf({ items, route, href, source }: RdtResolvedMenuItem): Row['kind'] {
  if (items.length) return 'group';
  if (route && href !== undefined) return 'route';
  return source.command && href === undefined ? 'command' : 'anchor';
}

/** A group's button only opens it, so the group's own link or command becomes its first row. */
function itemsWithin(group: RdtResolvedMenuItem): readonly RdtResolvedMenuItem[] {
  const { items, href, command } = group;
  const needsRow = command || (href !== undefined && !items.some((item) => item.href === href));
  if (!items.length || !needsRow) return items;
  const active = group.current || (group.active && !items.some((item) => item.active));
  return [{ ...group, key: 'own', active, items: [] }, ...items];
}
