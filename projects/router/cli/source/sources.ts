import { posix } from 'node:path';
import * as ts from 'typescript';
import { ensure } from './collections';
import type { Files, Skip } from './files';
import { forEachNode, lineAt, locationOf, parse, syntaxErrorOf } from './syntax';
import { matchStar, readAliases, type Aliases } from './tsconfig';
import type { Project } from './workspace';

/** It names no file, so that the many imports of code that is not generated yet are listed as one. */
const MISSING = 'the imported file does not exist';

/** The files that an app's entry imports, directly or not. Dead code is not among them. */
export class Sources {
  readonly aliases: Aliases;
  readonly skipped: Skip[] = [];
  readonly #parsed = new Map<string, ts.SourceFile | null>();
  readonly #reached = new Set<ts.SourceFile>();

  constructor(
    readonly files: Files,
    readonly project: Project,
  ) {
    this.aliases = readAliases(files, project.tsconfig);
    this.#reached.add(this.#parse(project.entry)!);
    // A set's iterator also visits what is added meanwhile.
    for (const file of this.#reached) this.#follow(file);
  }

  get all(): ReadonlySet<ts.SourceFile> {
    return this.#reached;
  }

  file(path: string): ts.SourceFile | undefined {
    return this.#parse(path) ?? undefined;
  }

  /** Gives the file that an import means, or `undefined` for a package or a missing file. */
  resolve(specifier: string, from: ts.SourceFile): ts.SourceFile | undefined {
    for (const base of this.#bases(specifier, from.fileName)) {
      const stem = base.replace(/\.[jt]s$/, '');
      const file = this.#parse(`${stem}.ts`) ?? this.#parse(posix.join(base, 'index.ts'));
      if (file) return file;
    }
    return undefined;
  }

  #bases(specifier: string, from: string): string[] {
    if (specifier.startsWith('.')) return [posix.join(posix.dirname(from), specifier)];
    // The reader knows these by name, also in a workspace that maps them to their source.
    if (/^(?:@angular\/|rdt-router(?:\/|$))/.test(specifier)) return [];
    const { paths, baseUrl } = this.aliases;
    const aliased = paths.flatMap(([alias, targets]) => {
      const star = matchStar(alias, specifier);
      return star === undefined ? [] : targets.map((target) => target.replace('*', () => star));
    });
    const bases = baseUrl ? [...aliased, posix.join(baseUrl, specifier)] : aliased;
    return bases.filter((base) => !base.includes('/node_modules/'));
  }

  #parse(path: string): ts.SourceFile | null {
    return ensure(this.#parsed, path, () => {
      const text = this.files.read(path);
      return text === undefined ? null : parse(path, text);
    });
  }

  #follow(file: ts.SourceFile): void {
    const error = syntaxErrorOf(file);
    if (error) {
      const line = lineAt(file.text, error.start);
      this.skipped.push({ file: file.fileName, line, reason: 'the file has a syntax error' });
    }
    forEachNode(file, (node) => {
      const specifier = importedBy(node);
      if (!specifier || !ts.isStringLiteralLike(specifier)) return;
      const imported = this.resolve(specifier.text, file);
      if (imported) this.#reached.add(imported);
      else if (specifier.text.startsWith('.') && !this.#isAsset(specifier.text, file)) {
        this.skipped.push({ ...locationOf(node), reason: MISSING });
      }
    });
  }

  #isAsset(specifier: string, from: ts.SourceFile): boolean {
    const [path] = this.#bases(specifier, from.fileName);
    return ['', '.js', '.d.ts'].some((ending) => this.files.read(path + ending) !== undefined);
  }
}

export function isDynamicImport(node: ts.Node): node is ts.ImportCall {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}

function importedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  return isDynamicImport(node) ? node.arguments[0] : undefined;
}
