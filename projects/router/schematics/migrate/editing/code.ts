/** The width at which new code is wrapped. */
export const LINE_WIDTH = 100;

export function quote(text: string, mark = "'"): string {
  return (
    mark +
    JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(mark, `\\${mark}`) +
    mark
  );
}

/** Writes a list on one line if that fits, and else with an item on each. */
export function listCode(
  before: string,
  items: readonly string[],
  after: string,
  indent = '',
): string {
  const space = before.endsWith('{') ? ' ' : '';
  const line = before + space + items.join(', ') + space + after;
  if (line.length <= LINE_WIDTH) return line;
  return [before, ...items.map((item) => `${indent}  ${item},`), indent + after].join('\n');
}

/** Writes a statement that ends in a call with one argument. */
export function callCode(before: string, argument: string, indent = ''): string {
  return listCode(`${before}(`, [argument], ');', indent);
}

/** The first of `name`, `name_2`, `name_3` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}_${number}`;
  return candidate;
}

/** The first of some names that is free, or else the first with a number. */
export function firstFree(names: readonly string[], isTaken: (name: string) => boolean): string {
  return names.find((name) => !isTaken(name)) ?? freeName(names[0], isTaken);
}

/** Gives `USER` and `ID` for `userId` and for `user-id`. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return (
    plain
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toUpperCase()
      .match(/[A-Z\d]+/g) ?? []
  );
}

/** Gives `userId` for `USER_ID`. */
export function camelCase(name: string): string {
  return name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}
