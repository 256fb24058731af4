import * as ts from 'typescript';
import type { AppRoute } from '../../../cli/routes/route';
import { findDeclaration } from '../../../cli/source/scopes';
import type { Sources } from '../../../cli/source/sources';
import { unwrap } from '../../../cli/source/syntax';
import { messagesOf, stringOf } from '../../../cli/values/text';
import type { Text } from '../../../cli/values/value';
import { quote } from '../editing/code';
import type { Workshop } from '../workshop';

/**
 * Writes the calls that give a declaration its path. A constant stays the one place that says the
 * path, unless it has params, which only a literal can type. A translated path stays translated.
 */
export function pathCalls(workshop: Workshop, route: AppRoute | undefined, file: string): string[] {
  const field = route?.fields.get('path');
  if (!field) return ["setPath('')"];
  const path = field.value() as Text;
  const params = route!.parts!.flatMap((part) => (part.kind === 'param' ? part.name : []));

  const constant = !params.length && importedConstant(workshop, field.node, file);
  if (constant) return [`setPath(${constant})`];
  if (!messagesOf(path).length) return [`setPath(${quote(stringOf(path)!)})`];
  const pieces = path.parts
    .filter(Boolean)
    .map((part) => (typeof part === 'string' ? quote(part) : part.node.getText()));
  return [
    `setPath(${pieces.join(' + ')})`,
    ...params.map((name) => `setParam(${quote(name)}, 'string')`),
  ];
}

/** Gives `PATHS.admin` for the file of declarations, if that can import it without a cycle. */
function importedConstant(workshop: Workshop, property: ts.Node, file: string): string | undefined {
  if (!ts.isPropertyAssignment(property)) return undefined;
  let root = unwrap(property.initializer);
  let members = '';
  for (; ts.isPropertyAccessExpression(root); root = root.expression)
    members = `.${root.name.text}${members}`;
  const declaration = ts.isIdentifier(root) && findDeclaration(root.text, root);
  if (!declaration || !ts.isImportSpecifier(declaration)) return undefined;

  const { sources } = workshop.app.evaluator;
  const from = importedFile(sources, declaration.parent.parent.parent as ts.ImportDeclaration);
  if (!from || !workshop.canImport(file, from.fileName) || reachesAngular(sources, from))
    return undefined;
  const { text: name } = declaration.propertyName ?? declaration.name;
  return workshop.imports.use(file, { name, from: from.fileName }) + members;
}

/** A file that leads to Angular may lead to a component, and so back to the declarations. */
function reachesAngular(sources: Sources, start: ts.SourceFile): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    for (const statement of file.statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      if (/@angular\/(?:core|router)|rdt-router/.test(statement.moduleSpecifier?.getText() ?? ''))
        return true;
      reached.add(importedFile(sources, statement) ?? start);
    }
  }
  return false;
}

function importedFile(
  sources: Sources,
  { moduleSpecifier: specifier }: ts.ImportDeclaration | ts.ExportDeclaration,
): ts.SourceFile | undefined {
  return (
    specifier && sources.resolve((specifier as ts.StringLiteral).text, specifier.getSourceFile())
  );
}
