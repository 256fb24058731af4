import * as ts from 'typescript';
import { findDeclaration } from '../source/scopes';
import { hasModifier, syntaxErrorOf } from '../source/syntax';
import type { Evaluation } from './evaluation';
import { unknown, type Value } from './value';

/** The module that an import names: one of the app's files, or a package. */
export function moduleAt(context: Evaluation, specifier: ts.Expression): Value {
  if (!ts.isStringLiteralLike(specifier)) return unknown(specifier);
  const file = context.sources.resolve(specifier.text, specifier.getSourceFile());
  if (file) {
    const isSure = !context.sources.project.replacedFiles.includes(file.fileName);
    return isSure && !syntaxErrorOf(file) ? { kind: 'module', node: file } : unknown(specifier);
  }
  if (specifier.text.startsWith('.')) return unknown(specifier);
  return { kind: 'foreign', module: specifier.text, steps: [], node: specifier };
}

export function imported(
  context: Evaluation,
  node: ts.ImportSpecifier | ts.ImportClause | ts.NamespaceImport,
): Value {
  const module = moduleAt(context, ts.findAncestor(node, ts.isImportDeclaration)!.moduleSpecifier);
  if (ts.isNamespaceImport(node)) return module;
  const name = ts.isImportClause(node) ? 'default' : (node.propertyName ?? node.name).text;
  return context.member(module, name, node);
}

/** What a file exports under a name, also by way of other files. */
export function exported(
  context: Evaluation,
  file: ts.SourceFile,
  name: string,
  seen = new Set<ts.SourceFile>(),
): Value | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  const local = (localName: string): Value | undefined => {
    const declaration = findDeclaration(localName, file);
    return declaration && context.declared(declaration);
  };

  const own = findDeclaration(name, file);
  if (own && ts.getCombinedModifierFlags(own) & ts.ModifierFlags.Export) return local(name);

  const starred: Value[] = [];
  for (const statement of file.statements) {
    if (name === 'default' && ts.isExportAssignment(statement)) {
      return context.evaluate(statement.expression);
    }
    if (name === 'default' && hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) {
      return context.declared(statement as ts.DeclarationStatement);
    }
    if (!ts.isExportDeclaration(statement)) continue;

    const { exportClause, moduleSpecifier } = statement;
    const from = moduleSpecifier && moduleAt(context, moduleSpecifier);
    if (!exportClause) starred.push(from!);
    else if (ts.isNamespaceExport(exportClause)) {
      if (exportClause.name.text === name) return from;
    } else {
      const found = exportClause.elements.find((element) => element.name.text === name);
      const original = (found?.propertyName ?? found?.name)?.text;
      if (original) return from ? context.member(from, original, found!) : local(original);
    }
  }
  for (const module of starred) {
    const found = module.kind === 'module' && exported(context, module.node, name, seen);
    if (found) return found;
  }
  return undefined;
}
