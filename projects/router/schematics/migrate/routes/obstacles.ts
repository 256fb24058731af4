import * as ts from 'typescript';
import type { Part } from '../../../cli/matching/pattern';
import { chainOf, isCatchAll, type AppRoute } from '../../../cli/routes/route';
import { groupBy } from '../../../cli/source/collections';
import { forEachNode } from '../../../cli/source/syntax';
import type { Evaluator } from '../../../cli/values/evaluator';
import { ANGULAR_ROUTER, nameIn } from '../../../cli/values/foreign';
import { stringOf } from '../../../cli/values/text';
import { SHARED, type Workshop } from '../workshop';

export const REDIRECT = 'it is a redirectTo, which a typed redirect would not do alike';
export const TOP_LAYOUT = 'it is a layout at the top, which needs no declaration';

const ROUTE_FIELD =
  /^(?:path|pathMatch|outlet|title|data|resolve|resources|providers|children|runGuardsAndResolvers|(?:c|loadC|errorC)omponent|loadChildren|can[A-Z]\w+)$/;
const GENERIC_TYPE = /^(?:const|Array|Readonly|ReadonlyArray|Promise|Routes?)$/;
const PARAM_NAME = /^(?!__proto__$)[A-Za-z_$][\w$-]*$/;
const FIXED_TEXT = /^(?!\.\.?$)[^{}?#*]+$/;

/**
 * Finds the plain routes that cannot be bound for a reason of their own.
 *
 * @param whyNotRepeat Is asked of a route whose path, as written, is that of other routes too.
 */
export function findObstacles(
  { app, scope }: Workshop,
  home: AppRoute | undefined,
  whyNotRepeat: (route: AppRoute) => string | undefined,
): Map<AppRoute, string> {
  const { all } = app.routes;
  const byPath = groupBy(all, (route) => route.fields.get('path')?.node);
  const spread = new Set(
    all.flatMap(({ node, fields }) =>
      [...fields.values()].map((field) => field.node.parent).filter((owner) => owner !== node),
    ),
  );

  const obstacleOf = (route: AppRoute): string | undefined => {
    const { node, parts, fields, location } = route;
    const path = fields.get('path');
    if (route.unread) return route.unread;
    if (!parts || !path) return 'it has a matcher';
    if (route.redirectTo !== undefined) return REDIRECT;
    if (chainOf(route).some((one) => one.outlet)) return 'it lies in a named outlet';
    if (route !== home && chainOf(route).every((one) => !one.parts?.length)) return TOP_LAYOUT;
    if (scope.shared.has(location.file)) return SHARED;
    const repetition = byPath.get(path.node)!.length > 1 && whyNotRepeat(route);
    if (repetition) return repetition;
    if (!ts.isObjectLiteralExpression(node) || path.node.parent !== node)
      return 'its path comes from a spread';
    if (spread.has(node)) return 'it is spread into another route, which would get its binding too';
    const ownField = [...fields.keys()].find((name) => !ROUTE_FIELD.test(name));
    if (ownField) return `it has the field ${ownField}, which is not one of Angular's`;
    if (hasOwnType(node, app.evaluator))
      return "it has a type of the app's own, and bindRoute gives a Route";
    if (chainOf(route.parent).some(isCatchAll)) return 'it lies below a **';
    if (!isDeclarable(parts)) return `a declaration cannot have the path ${stringOf(path.value())}`;
    return undefined;
  };

  const obstacles = new Map<AppRoute, string>();
  for (const route of all) {
    const obstacle = !route.bound && !isIndexOption(route) && obstacleOf(route);
    if (obstacle) obstacles.set(route, obstacle);
  }
  return obstacles;
}

/** Tells whether a route is the `index` of a binding, and so no object in the source. */
export function isIndexOption({ parent, node }: AppRoute): boolean {
  return !!parent?.bound && parent.fields.get('index')?.node === node;
}

/** Tells whether a route is annotated, as in `const routes: MenuRoute[]`, with more than Angular's types. */
function hasOwnType(route: ts.Node, evaluator: Evaluator): boolean {
  const typeOf = (node: ts.Node | undefined): ts.Node | undefined =>
    (node as { type?: ts.Node })?.type;
  // What lies around `provideRouter()`, such as an `ApplicationConfig`, says nothing of its routes.
  const isRouterCall = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && !!nameIn(ANGULAR_ROUTER, evaluator.evaluate(node.expression));
  const type = typeOf(ts.findAncestor(route, (node) => !!typeOf(node) || isRouterCall(node)));
  const names: ts.Identifier[] = [];
  if (type) forEachNode(type, (node) => ts.isIdentifier(node) && names.push(node));
  return names.some(
    (name) =>
      !GENERIC_TYPE.test(name.text) &&
      nameIn(ANGULAR_ROUTER, evaluator.evaluate(name)) === undefined,
  );
}

function isDeclarable(parts: readonly Part[]): boolean {
  const names = parts.flatMap((part) => (part.kind === 'param' ? part.name : []));
  return (
    new Set(names).size === names.length &&
    names.every((name) => PARAM_NAME.test(name)) &&
    parts.every((part, index) =>
      part.kind === 'fixed'
        ? FIXED_TEXT.test(part.text)
        : part.kind === 'param' || index === parts.length - 1,
    )
  );
}
