import { posix } from 'node:path';
import * as ts from 'typescript';
import { baseClassOf, forEachNode, nameOf, parse } from '../../cli/source/syntax';
import { findDeclaration } from '../../cli/source/scopes';

/**
 * What the files that the app does not import rely on. Such a file, as of a theme that is turned
 * off, is not migrated but may still be compiled.
 */
export class Outsiders {
  /** The paths of the templates that their components have. */
  readonly templates = new Set<string>();
  /** The names of the imported classes that they extend. */
  readonly bases = new Set<string>();

  add(path: string, text: string): void {
    if (!/\b(?:templateUrl|extends)\b/.test(text)) return;
    forEachNode(parse(path, text), (node) => {
      const isUrl = ts.isPropertyAssignment(node) && nameOf(node) === 'templateUrl';
      if (isUrl && ts.isStringLiteralLike(node.initializer))
        this.templates.add(posix.join(posix.dirname(path), node.initializer.text));

      const base = ts.isClassLike(node) && baseClassOf(node);
      const imported = base && ts.isIdentifier(base) && findDeclaration(base.text, base);
      if (imported && ts.isImportSpecifier(imported))
        this.bases.add((imported.propertyName ?? imported.name).text);
    });
  }
}
