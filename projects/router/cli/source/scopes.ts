import * as ts from 'typescript';
import { ensure } from './collections';

type Names = ReadonlyMap<string, ts.Declaration>;

const namesByScope = new WeakMap<ts.Node, Names>();

/** Finds what declares a name, as seen from a node. It needs no type checker, and so no packages. */
export function findDeclaration(name: string, from: ts.Node): ts.Declaration | undefined {
  for (let scope: ts.Node | undefined = from; scope; scope = scope.parent) {
    const declarations = declarationsIn(scope);
    const found =
      declarations && ensure(namesByScope, scope, () => byName(declarations())).get(name);
    if (found) return found;
  }
  return undefined;
}

function declarationsIn(scope: ts.Node): (() => readonly ts.Node[]) | undefined {
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)) {
    return () => scope.statements;
  }
  if (ts.isCaseBlock(scope)) return () => scope.clauses.flatMap((one) => [...one.statements]);
  if (ts.isFunctionLike(scope)) return () => scope.parameters;
  if (ts.isCatchClause(scope)) return () => [scope.variableDeclaration ?? []].flat();
  if (ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope)) {
    return () => [scope.initializer ?? []].flat();
  }
  return undefined;
}

function byName(nodes: readonly ts.Node[]): Names {
  const names = new Map<string, ts.Declaration>();
  const add = (node: ts.Node | undefined): void => {
    if (!node || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
    if (ts.isVariableStatement(node)) return add(node.declarationList);
    if (ts.isVariableDeclarationList(node)) return node.declarations.forEach(add);
    if (ts.isImportDeclaration(node)) return add(node.importClause);
    if (ts.isNamedImports(node)) return node.elements.forEach(add);
    if (ts.isImportClause(node)) add(node.namedBindings);

    const { name } = node as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) names.set(name.text, node as ts.Declaration);
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      name.elements.forEach(add);
    }
  };
  nodes.forEach(add);
  return names;
}

/** Tells whether an identifier uses a variable, rather than declares one or names a property. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node };
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) return (parent.propertyName ?? parent.name) === node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return parent.name !== node && parent.propertyName !== node;
}
