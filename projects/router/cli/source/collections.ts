/** Gives a map's value for a key, after creating it if there is none. */
export function ensure<Key, Item>(
  map: { get(key: Key): Item | undefined; set(key: Key, item: Item): unknown },
  key: Key,
  create: () => NoInfer<Item>,
): Item {
  let item = map.get(key);
  if (item === undefined) map.set(key, (item = create()));
  return item;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) ensure(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Keeps the first of the items that are written alike in JSON. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...groupBy(items, (item) => JSON.stringify(item)).values()].map(([first]) => first);
}

/** Gives `1 route` or `2 routes`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
