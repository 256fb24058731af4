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
export function listCode(before: string, items: readonly string[], after: string): string {
  const space = before.endsWith('{') ? ' ' : '';
  const line = before + space + items.join(', ') + space + after;
  if (line.length <= LINE_WIDTH) return line;
  return [before, ...items.map((item) => `  ${item},`), after].join('\n');
}

/** The first of `name`, `name_2`, `name_3` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}_${number}`;
  return candidate;
}
