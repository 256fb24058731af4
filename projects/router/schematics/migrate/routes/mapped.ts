import * as ts from 'typescript';
import { shapeOf } from '../../../cli/routes/app-routes';
import { patternOf, type AppRoute } from '../../../cli/routes/route';
import { calleeName } from '../../../cli/source/syntax';

/**
 * Tells whether the routes that one object gives can each be declared where they are bound. That is
 * so for the pages of a `map()` that runs once, as in `...tools.map((tool) => ({ path: tool.key }))`.
 */
export function isMappedOnce(copies: readonly AppRoute[], all: readonly AppRoute[]): boolean {
  const [{ node, parent }] = copies;
  const callback = ts.findAncestor(node, ts.isFunctionLike);
  const call = callback?.parent;
  if (!call || !ts.isCallExpression(call) || calleeName(call) !== 'map') return false;
  if (ts.findAncestor(call, ts.isFunctionLike) || !isResultOf(node, callback)) return false;

  // A sibling that was not read may be one more item of the list, with any path.
  const isKnown = !!parent?.children.every((sibling) => !sibling.unread);
  // They are declared after all constants, and so would lose against any equal.
  const shapeAt = (route: AppRoute): string | undefined => shapeOf(patternOf(route));
  const others = new Set(all.filter((route) => route.node !== node).map(shapeAt));
  const isPage = (route: AppRoute): boolean =>
    route.parent === parent && !route.conditional && !route.children.length;
  return isKnown && copies.every((route) => isPage(route) && !others.has(shapeAt(route)));
}

function isResultOf(node: ts.Node, callback: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent))
    return isResultOf(parent, callback);
  return parent === callback || (ts.isReturnStatement(parent) && parent.parent.parent === callback);
}
