import * as ts from 'typescript';
import { findDeclaration } from '../source/scopes';
import { nameOf } from '../source/syntax';
import type { Change } from '../source/usage';
import type { Evaluation } from './evaluation';
import { injected, pathFromRouter } from './foreign';
import { imported } from './modules';
import { isNullish, list, UNDEFINED, unknown, type Field, type Frame, type Value } from './value';

/** Works out what a declaration stands for. `frame` is the call that it belongs to. */
export function valueOfDeclaration(context: Evaluation, node: ts.Declaration, frame: Frame): Value {
  if (ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)) {
    return imported(context, node);
  }
  if (ts.isClassDeclaration(node)) return { kind: 'class', node };
  if (ts.isFunctionDeclaration(node)) return { kind: 'closure', node, frame };
  if (ts.isEnumDeclaration(node)) return enumValue(context, node);
  if (ts.isModuleDeclaration(node)) return namespaceValue(context, node);
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isBindingElement(node)) {
    return unknown(node);
  }
  const change = context.usage.changeOfVariable(node, nameOf(node) ?? '');
  return (
    serviceByType(context, node) ?? afterChange(initialValue(context, node, frame), change, node)
  );
}

/** What is left of a value that the app changes somewhere. */
export function afterChange(value: Value, change: Change | undefined, node: ts.Node): Value {
  if (!change) return value;
  if (change === 'replaced') return unknown(node);
  if (value.kind === 'list' && change !== 'rerouted') {
    const gap = { ...unknown(node), isOrder: change === 'reordered' };
    return list([gap, ...value.items], value.node, false);
  }
  // Services and classes keep their identity, whatever is done to their fields.
  return /^(?:foreign|instance|class)$/.test(value.kind) ? value : unknown(node);
}

/** Whatever has the type of a router is that router, wherever it comes from. */
export function serviceByType(context: Evaluation, node: ts.Node): Value | undefined {
  const type = valueOfType(context, node);
  const service = type && injected(type, node);
  return service && isRouter(service) ? service : undefined;
}

function isRouter(value: Value): boolean {
  return pathFromRouter(value)?.length === 0;
}

function valueOfType(context: Evaluation, node: ts.Node): Value | undefined {
  const { type } = node as { type?: ts.TypeNode };
  if (!type || !ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return undefined;
  const declaration = findDeclaration(type.typeName.text, node.getSourceFile());
  return declaration && context.declared(declaration);
}

function initialValue(
  context: Evaluation,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  frame: Frame,
): Value {
  const orDefault = (value: Value): Value =>
    node.initializer && isNullish(value) ? context.evaluate(node.initializer, frame) : value;

  if (ts.isVariableDeclaration(node)) {
    return node.initializer ? context.evaluate(node.initializer, frame) : unknown(node);
  }
  if (ts.isBindingElement(node)) {
    const { parent: pattern } = node;
    const key = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(node))
      : nameOf({ name: node.propertyName ?? node.name });
    if (node.dotDotDotToken || key === undefined) return unknown(node);
    return orDefault(context.member(context.declared(pattern.parent, frame), key, node));
  }
  if (frame.closure?.node === node.parent) {
    const index = node.parent.parameters.indexOf(node);
    if (node.dotDotDotToken) return list(frame.args.slice(index), node);
    return orDefault(frame.args[index] ?? UNDEFINED);
  }
  const token = ts.isConstructorDeclaration(node.parent) && valueOfType(context, node);
  if (token) return injected(token, node);
  // Stores and effects get their services as defaults, and whoever passes one passes a router too.
  const fallback = node.initializer && context.evaluate(node.initializer, frame);
  return fallback && isRouter(fallback) ? fallback : unknown(node);
}

function enumValue(context: Evaluation, node: ts.EnumDeclaration): Value {
  const fields = new Map<string, Field>();
  for (const member of node.members) {
    const { initializer } = member;
    const value = (): Value => (initializer ? context.evaluate(initializer) : unknown(member));
    fields.set(nameOf(member) ?? '', { node: member, value });
  }
  return { kind: 'struct', fields, exact: true, node };
}

function namespaceValue(context: Evaluation, node: ts.ModuleDeclaration): Value {
  const fields = new Map<string, Field>();
  const statements = node.body && ts.isModuleBlock(node.body) ? node.body.statements : [];
  for (const statement of statements) {
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement as ts.DeclarationStatement];
    for (const one of declarations) {
      fields.set(nameOf(one) ?? '', { node: one, value: () => context.declared(one) });
    }
  }
  return { kind: 'struct', fields, exact: false, node };
}
