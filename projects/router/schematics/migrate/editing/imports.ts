import { posix } from 'node:path';
import * as ts from 'typescript';
import { ensure, groupBy } from '../../../cli/source/collections';
import { isInside } from '../../../cli/source/files';
import { findDeclaration, isReference } from '../../../cli/source/scopes';
import type { Sources } from '../../../cli/source/sources';
import { forEachNode, parse } from '../../../cli/source/syntax';
import { matchStar } from '../../../cli/source/tsconfig';
import { freeName, listCode, quote } from './code';
import { append, endOfLine, semicolonIn, type Edits } from './edits';

/** Something that can be imported. `from` is a package, or the absolute path of a file. */
export interface Export {
  readonly name: string;
  readonly from: string;
  readonly isType?: boolean;
}

interface FileImports {
  readonly file: ts.SourceFile;
  /** The names that the file already has a use for. */
  readonly taken: Set<string>;
  readonly added: Map<string, Export & { local: string }>;
}

/** Adds the imports that new code needs, under names that are free in each file. */
export class Imports {
  readonly #sources: Sources;
  readonly #byFile = new Map<string, FileImports>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** Gives the name by which a file can use an export. */
  use(path: string, wanted: Export): string {
    if (wanted.from === path) return wanted.name;
    const { file, taken, added } = ensure(this.#byFile, path, () => this.#open(path));
    const present = this.#importsFrom(file, wanted.from)
      .flatMap(({ elements }) => [...elements])
      .find((one) => !one.isTypeOnly && (one.propertyName ?? one.name).text === wanted.name);
    if (present) return present.name.text;

    return ensure(added, `${wanted.from} ${wanted.name}`, () => {
      const other = /^[A-Z\d_]+$/.test(wanted.name) ? `${wanted.name}_ROUTE` : wanted.name;
      const local = freeName(taken.has(wanted.name) ? other : wanted.name, (name) =>
        taken.has(name),
      );
      taken.add(local);
      return { name: wanted.name, from: wanted.from, isType: wanted.isType, local };
    }).local;
  }

  write(edits: Edits): void {
    for (const [path, { file, added }] of this.#byFile) {
      const last = file.statements.filter(ts.isImportDeclaration).at(-1);
      const mark = last?.moduleSpecifier.getText()[0];
      const end = semicolonIn(file);
      const lines: string[] = [];
      const groups = [...groupBy(added.values(), (one) => one.from)];
      for (const [from, group] of groups.sort(([a], [b]) => +isFile(a) - +isFile(b))) {
        const names = group
          .map(
            ({ name, local, isType }) =>
              (isType ? 'type ' : '') + (name === local ? name : `${name} as ${local}`),
          )
          .sort();
        const [present] = this.#importsFrom(file, from);
        if (present) edits.add(path, ...append(present.elements, names));
        else
          lines.push(
            listCode('import {', names, `} from ${quote(this.#specifier(path, from), mark)}${end}`),
          );
      }
      if (!lines.length) continue;
      if (last) edits.insert(path, endOfLine(last) ?? last.end, `\n${lines.join('\n')}`);
      else edits.prepend(path, `${lines.join('\n')}\n\n`);
    }
  }

  #open(path: string): FileImports {
    const file = parse(path, this.#sources.files.read(path) ?? '');
    const taken = new Set<string>();
    forEachNode(file, (node) => {
      if (isReference(node) || (ts.isIdentifier(node) && findDeclaration(node.text, node))) {
        taken.add((node as ts.Identifier).text);
      }
    });
    return { file, taken, added: new Map() };
  }

  #importsFrom(file: ts.SourceFile, from: string): ts.NamedImports[] {
    return file.statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ importClause, moduleSpecifier }) => {
        const { text } = moduleSpecifier as ts.StringLiteral;
        const bindings = importClause?.isTypeOnly ? undefined : importClause?.namedBindings;
        const isSame = (this.#sources.resolve(text, file)?.fileName ?? text) === from;
        return isSame && bindings && ts.isNamedImports(bindings) ? bindings : [];
      });
  }

  /** A relative path within the app. Beyond it, an alias if there is one, as Nx asks for. */
  #specifier(path: string, from: string): string {
    if (!isFile(from)) return from;
    const { project, aliases } = this.#sources;
    const stem = from.replace(/\.ts$/, '');
    const relative = posix.relative(posix.dirname(path), stem).replace(/^(?!\.\.\/)/, './');
    if (relative.startsWith('./') || isInside(posix.dirname(project.entry), from)) return relative;

    for (const [alias, [target]] of aliases.paths) {
      const star = matchStar(target.replace(/\.ts$/, ''), stem);
      const isWithin = isInside(posix.dirname(target), path);
      if (star !== undefined && !isWithin) return alias.replace('*', () => star);
    }
    return relative;
  }
}

function isFile(from: string): boolean {
  return from.startsWith('/');
}
