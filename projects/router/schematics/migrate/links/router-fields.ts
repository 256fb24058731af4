import * as ts from 'typescript';
import { forEachNode, hasModifier, membersOf, nameOf } from '../../../cli/source/syntax';

export const NO_INSTANCE = 'it cannot reach a field of its class';

/** Tells whether `this` is the instance of the class, with its fields set up. */
export function hasInstance(node: ts.Node): boolean {
  const member = ts.findAncestor(
    node,
    (one) => ts.isClassElement(one) || (ts.isFunctionLike(one) && !ts.isArrowFunction(one)),
  );
  if (!member || !ts.isClassLike(member.parent)) return false;
  if (ts.isClassStaticBlockDeclaration(member)) return false;
  if (!ts.isConstructorDeclaration(member))
    return !hasModifier(member, ts.SyntaxKind.StaticKeyword);

  let start = member.body?.pos ?? 0;
  forEachNode(member, (one) => {
    if (ts.isCallExpression(one) && one.expression.kind === ts.SyntaxKind.SuperKeyword)
      start = one.end;
  });
  return node.pos >= start;
}

/**
 * Tells whether a member gets its value only after the class is made. An error handler or an
 * interceptor does that with the router, as injecting it at once would be a cycle.
 */
export function isSetLater(lineage: readonly ts.ClassLikeDeclaration[], name: string): boolean {
  const member = lineage.flatMap(membersOf).find((one) => nameOf(one) === name);
  if (!member || ts.isParameter(member) || hasModifier(member, ts.SyntaxKind.AbstractKeyword))
    return false;
  if (!ts.isPropertyDeclaration(member)) return true;
  const setsIt = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement) &&
    ts.isBinaryExpression(statement.expression) &&
    statement.expression.left.getText() === `this.${name}`;
  const constructors = lineage.flatMap(({ members }) =>
    members.filter(ts.isConstructorDeclaration),
  );
  const isEmpty = /^(?:null|undefined)\b/.test(member.initializer?.getText() ?? 'undefined');
  return isEmpty && !constructors.some(({ body }) => body?.statements.some(setsIt));
}
