import * as ts from 'typescript';
import { contains, forEachNode } from '../../../cli/source/syntax';
import type { Evaluator } from '../../../cli/values/evaluator';

/**
 * Tells whether an expression calls a function of the app that does more than work out its result.
 * That would be lost with the expression.
 *
 * @param kept The parts of the expression that the typed link takes over.
 */
export function dropsStatements(
  evaluator: Evaluator,
  expression: ts.Expression,
  kept: readonly ts.Node[],
): boolean {
  const dropped = new Set<ts.Node>([expression]);
  let isFound = false;
  // A set's iterator also visits what is added meanwhile.
  for (const code of dropped) {
    forEachNode(code, (node) => {
      if (kept.some((part) => contains(part, node))) return;
      isFound ||= ts.isExpressionStatement(node) || ts.isThrowStatement(node);
      const callee = ts.isCallExpression(node) ? evaluator.evaluate(node.expression) : undefined;
      if (callee?.kind === 'closure') dropped.add(callee.node);
    });
  }
  return isFound;
}
