import * as ts from 'typescript';
import { findDeclaration } from './scopes';
import { calleeName, nameOf, unwrap } from './syntax';

/** Gives the calls of any function or method with a name. */
type CallsOf = (name: string) => readonly ts.CallExpression[];

/** These give an item of their list, and not a copy of it. */
const PICKING_METHOD = /^(?:find|findLast|at)$/;
const VISITING_METHOD = /^(?:forEach|map|flatMap)$/;

/**
 * The other expressions that are changed along with this one: the list that it was picked from, and
 * what its variable was given. For `route.children` in `routes.forEach((route) => …)`, that is `routes`.
 */
export function aliasesOf(expression: ts.Expression, callsOf: CallsOf): ts.Expression[] {
  const found = new Set([expression]);
  // A set's iterator also visits what is added meanwhile.
  for (const one of found) for (const origin of originsOf(one, callsOf)) found.add(origin);
  return [...found].slice(1);
}

function originsOf(expression: ts.Expression, callsOf: CallsOf): ts.Expression[] {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return originsOf(node.expression, callsOf);
  if (ts.isCallExpression(node)) return receiverOf(node, PICKING_METHOD);

  const declaration = ts.isIdentifier(node) ? findDeclaration(node.text, node) : undefined;
  const variable =
    declaration && ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
  if (variable && ts.isParameter(variable)) return argumentsFor(variable, callsOf);
  if (!variable || !ts.isVariableDeclaration(variable)) return [];
  const statement = variable.parent.parent;
  if (ts.isForOfStatement(statement)) return [statement.expression];
  return variable.initializer ? [variable.initializer] : [];
}

function argumentsFor(parameter: ts.ParameterDeclaration, callsOf: CallsOf): ts.Expression[] {
  const { parent: owner } = parameter;
  const index = owner.parameters.indexOf(parameter);
  if (ts.isCallExpression(owner.parent))
    return index ? [] : receiverOf(owner.parent, VISITING_METHOD);
  const name = nameOf(ts.isVariableDeclaration(owner.parent) ? owner.parent : owner);
  return name ? callsOf(name).flatMap((call) => call.arguments[index] ?? []) : [];
}

function receiverOf(call: ts.CallExpression, method: RegExp): ts.Expression[] {
  return ts.isPropertyAccessExpression(call.expression) && method.test(calleeName(call))
    ? [call.expression.expression]
    : [];
}
