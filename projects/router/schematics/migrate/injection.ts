import * as ts from 'typescript';
import { hasModifier, unwrap } from '../../cli/source/syntax';
import type { Evaluator } from '../../cli/values/evaluator';
import { ANGULAR_CORE, argsOf, nameIn } from '../../cli/values/foreign';

/**
 * Tells whether a field of a class, or of one that it extends, is sure to call `inject()`. Whoever
 * makes such a class with `new` already does so in an injection context.
 */
export function alwaysInjects(evaluator: Evaluator, owner: ts.ClassLikeDeclaration): boolean {
  const injects = (expression: ts.Expression): boolean => {
    const node = unwrap(expression);
    if (ts.isPropertyAccessExpression(node)) return injects(node.expression);
    if (!ts.isCallExpression(node)) return false;
    if (!ts.isIdentifier(node.expression)) return injects(node.expression);
    const callee = evaluator.evaluate(node.expression);
    // A variable that holds the result of `inject()` has that name too, but with arguments.
    return nameIn(ANGULAR_CORE, callee) === 'inject' && !argsOf(callee).length;
  };
  return evaluator.classes
    .lineage(owner)
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .some(
      (field) =>
        !hasModifier(field, ts.SyntaxKind.StaticKeyword) &&
        !!field.initializer &&
        injects(field.initializer),
    );
}
