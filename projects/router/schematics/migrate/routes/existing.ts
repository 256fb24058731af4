import * as ts from 'typescript';
import { formatPattern } from '../../../cli/matching/pattern';
import { chainOf, type AppRoute, type Declaration } from '../../../cli/routes/route';
import { SAMPLE_ROUTE } from '../../ng-add/routes-file';
import type { Export } from '../editing/imports';
import type { Workshop } from '../workshop';

// An app may have declarations from `ng add`, from an earlier run, or written by hand.

const WITHOUT_EFFECT = /^(?:path|parent|children|id|tags|data|name|title|param)$/;

/** How other files can import a declaration, if it is an exported constant. */
export function exportOf(declaration: Declaration | undefined): Export | undefined {
  return declaration && exportAt(declaration.node);
}

/** The same for any value in the source. */
export function exportAt({ parent: variable }: ts.Node): Export | undefined {
  if (!ts.isVariableDeclaration(variable)) return undefined;
  const isExported = ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export;
  return isExported
    ? { name: variable.name.getText(), from: variable.getSourceFile().fileName }
    : undefined;
}

/** Gives each declaration to the first plain route that says the same, layouts apart. */
export function pairUp(
  declarations: readonly Declaration[],
  routes: readonly AppRoute[],
): Map<AppRoute, Declaration> {
  const keyOf = (chain: readonly (AppRoute | Declaration)[]): string =>
    chain
      .filter((one, i) => one.parts?.length !== 0 || i === chain.length - 1)
      .map((one) => one.parts && formatPattern(one.parts))
      .join();
  const isLayout = ({ parts, children }: AppRoute): boolean =>
    !parts?.length && children.length > 0;
  const candidates = routes.filter(
    (route) => !route.bound && route.redirectTo === undefined && !isLayout(route),
  );

  const pairs = new Map<AppRoute, Declaration>();
  for (const declaration of declarations) {
    const key = keyOf(chainOf(declaration));
    const route = candidates.find((one) => !pairs.has(one) && keyOf(chainOf(one)) === key);
    if (route) pairs.set(route, declaration);
  }
  return pairs;
}

/** Tells whether a declaration takes the same strings as a plain route, and lets everyone in. */
export function isNeutral(declaration: Declaration | undefined): boolean {
  return chainOf(declaration).every(
    ({ settings, parts }) =>
      [...settings.keys()].every((key) => WITHOUT_EFFECT.test(key)) &&
      parts?.every(
        (part) => part.kind !== 'param' || (part.type === 'string' && !part.optional && !part.rest),
      ),
  );
}

export function whyNotBind(declaration: Declaration, route: AppRoute): string | undefined {
  if (!exportOf(declaration)) return 'its declaration is no exported constant';
  if (!isNeutral(declaration))
    return 'binding it would enforce the types or the permission of its declaration';
  const hasTitle = declaration.settings.has('name') || declaration.settings.has('title');
  return hasTitle && !route.fields.has('title')
    ? "binding it would change the document's title"
    : undefined;
}

/** Tells whether this is the route that `ng add` wrote, and nothing uses yet. It can lose its name. */
export function isSample({ app }: Workshop, { node }: Declaration): boolean {
  const file = node.getSourceFile();
  const usesIt = (other: ts.SourceFile): boolean =>
    other !== file &&
    other.statements.some(
      (one) =>
        ts.isImportDeclaration(one) &&
        /\bHOME\b|\*/.test(one.importClause?.getText() ?? '') &&
        app.evaluator.sources.resolve((one.moduleSpecifier as ts.StringLiteral).text, other) ===
          file,
    );
  const isUntouched = node.parent.getText().replaceAll('"', "'") === `HOME = ${SAMPLE_ROUTE}`;
  return isUntouched && ![...app.evaluator.sources.all].some(usesIt);
}
