import * as ts from 'typescript';
import { ensure } from '../../../cli/source/collections';
import type { Files } from '../../../cli/source/files';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Collects changes by their place in the original text, so that all else stays as it is. */
export class Edits {
  readonly #byFile = new Map<string, Edit[]>();

  constructor(readonly files: Files) {}

  add(file: string | ts.Node, ...edits: Edit[]): void {
    const path = typeof file === 'string' ? file : file.getSourceFile().fileName;
    ensure(this.#byFile, path, () => []).push(...edits);
  }

  insert(file: string | ts.Node, at: number, text: string): void {
    this.add(file, { start: at, end: at, text });
  }

  /** Inserts at the start of a file, before all else that is inserted there. */
  prepend(path: string, text: string): void {
    const at = this.files.read(path)?.startsWith('\ufeff') ? 1 : 0;
    ensure(this.#byFile, path, () => []).unshift({ start: at, end: at, text });
  }

  replace(node: ts.Node, text: string): void {
    this.add(node, { start: node.getStart(), end: node.end, text });
  }

  /** The new text of each file that changes. */
  results(): Map<string, string> {
    const entries = [...this.#byFile];
    return new Map(
      entries.map(([path, edits]) => [path, apply(this.files.read(path) ?? '', edits)]),
    );
  }
}

/** Insertions at one place keep their order, and new lines end as the file's do. */
export function apply(original: string, edits: readonly Edit[]): string {
  const newline = original.includes('\r\n') ? '\r\n' : '\n';
  let result = '';
  let done = 0;
  for (const { start, end, text } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    if (start < done) throw new Error(`Two edits overlap at "${original.slice(start, done)}".`);
    result += original.slice(done, start) + text.replace(/\r?\n/g, newline);
    done = end;
  }
  return result + original.slice(done);
}

/** The white space at the start of the line on which a node starts. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))![0];
}

/** What ends a new statement: a semicolon, unless the file's last import or variable has none. */
export function semicolonIn({ statements }: ts.SourceFile): string {
  const sample =
    statements.filter(ts.isImportDeclaration).at(-1) ??
    statements.filter(ts.isVariableStatement).at(-1);
  return sample ? semicolonOf(sample) : ';';
}

export function semicolonOf(statement: ts.Node): string {
  return statement.getText().endsWith(';') ? ';' : '';
}

/** Where the line of a node ends, if only a comma and a comment follow the node there. */
export function endOfLine(node: ts.Node): number | undefined {
  const rest = /^[ \t]*,?[ \t]*(?:\/\/.*)?(?=\r?\n|$)/.exec(
    node.getSourceFile().text.slice(node.end),
  );
  return rest ? node.end + rest[0].length : undefined;
}

/** Removes a statement or a member, with its line if it has that to itself. Comments stay. */
export function removal(node: ts.Node, end = node.end, start = node.getStart()): Edit {
  const { text } = node.getSourceFile();
  const before = /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, start - 200), start));
  const [after, lineBreak] = /^[ \t]*(\r?\n)?/.exec(text.slice(end))!;
  if (before && lineBreak)
    return { start: start - before[1].length, end: end + after.length, text: '' };
  if (!lineBreak) return { start, end: end + after.length, text: '' };
  return { start: text.slice(0, start).trimEnd().length, end, text: '' };
}

/** Removes an item of a list, with one comma. */
export function itemRemoval(item: ts.Node, items: ts.NodeArray<ts.Node>): Edit[] {
  const index = items.indexOf(item);
  const { text } = item.getSourceFile();
  const comma = /^\s*,/.exec(text.slice(item.end));
  if (comma) return [removal(item, item.end + comma[0].length)];

  const edits = [removal(item)];
  // An item's full start lies just behind the comma before it.
  const other = index < items.length - 1 ? items[index + 1].pos : index ? item.pos : undefined;
  return other === undefined ? edits : [...edits, { start: other - 1, end: other, text: '' }];
}

/** Adds items behind one of a list, each on its own line if that one is. */
export function itemInsertion(after: ts.Node, texts: readonly string[]): Edit[] {
  const source = after.getSourceFile().text;
  const at = (place: number, text: string): Edit => ({ start: place, end: place, text });
  const lineEnd = endOfLine(after);
  const startsLine = /\n\s*$/.test(source.slice(after.pos, after.getStart()));
  if (lineEnd === undefined || !startsLine) return [at(after.end, `, ${texts.join(', ')}`)];

  const lines = texts.map((text) => `\n${indentOf(after)}${text}`).join(',');
  const hasComma = /^\s*,/.test(source.slice(after.end));
  return hasComma ? [at(lineEnd, `${lines},`)] : [at(after.end, ','), at(lineEnd, lines)];
}

/** Adds items to the list that a property holds, and adds the property if there is none. */
export function additionTo(
  object: ts.ObjectLiteralExpression,
  key: string,
  texts: string[],
): Edit[] {
  const property = object.properties.find(
    (one) => one.name?.getText().replace(/['"]/g, '') === key,
  );
  const items = texts.join(', ');
  if (!property) return append(object.properties, [`${key}: [${items}]`]);
  const list = ts.isPropertyAssignment(property) ? property.initializer : undefined;
  if (list && ts.isArrayLiteralExpression(list)) return append(list.elements, texts);
  const text = `${key}: [...${(list ?? property).getText()}, ${items}]`;
  return [{ start: property.getStart(), end: property.end, text }];
}

export function append(items: ts.NodeArray<ts.Node>, texts: readonly string[]): Edit[] {
  const last = items.at(-1);
  return last
    ? itemInsertion(last, texts)
    : [{ start: items.pos, end: items.pos, text: texts.join(', ') }];
}
