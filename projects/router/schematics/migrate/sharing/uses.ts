import * as ts from 'typescript';
import type { App } from '../../../cli/app';
import type { AppRoute } from '../../../cli/routes/route';
import { isReference } from '../../../cli/source/scopes';
import { isDynamicImport } from '../../../cli/source/sources';
import { calleeName, contains, forEachNode, nameOf, unwrap } from '../../../cli/source/syntax';
import type { Value } from '../../../cli/values/value';
import type { Workshop } from '../workshop';

export type Holder = ts.VariableDeclaration | ts.ExportAssignment;

/** How a list gets to its places: by one `forChild()` in a lazy NgModule, or by name in each. */
export type Uses =
  | { readonly kind: 'module'; readonly call: ts.CallExpression }
  | { readonly kind: 'names'; readonly byMount: ReadonlyMap<AppRoute, ts.Expression> };

/** Where the app mentions a list. */
interface Mentions {
  readonly references: readonly ts.Expression[];
  /** Each `import()` of a file that exports it. */
  readonly imports: readonly ts.CallExpression[];
  /** Whether a route that was not read loads something, which might be the list. */
  readonly isLoadedUnseen: boolean;
}

const USED_OTHERWISE = 'its list is also used in a way that cannot be followed';

/** Finds every use of a list, as each has to change when the list becomes a function. */
export function findUses(
  { app, edits }: Workshop,
  holder: Holder,
  code: ts.Expression,
  mounts: readonly AppRoute[],
): Uses | string {
  const name = ts.isExportAssignment(holder) ? 'default' : holder.name.getText();
  const spec = edits.files.read(holder.getSourceFile().fileName.replace(/\.ts$/, '.spec.ts'));
  if (new RegExp(`import[^;]*\\b${name}\\b[^;]*from '\\.`).test(spec?.replaceAll('"', "'") ?? ''))
    return 'a test imports its list';

  const isList = (value: Value): boolean => value.kind === 'list' && value.node === unwrap(code);
  const { references, imports, isLoadedUnseen } = search(app, name, isList);
  if (isLoadedUnseen) return 'the app has a loadChildren that was not read';

  const [first] = references;
  if (references.length === 1 && !imports.length && isOnlyRegistration(app, first.parent, mounts))
    return { kind: 'module', call: first.parent };

  // What `import()` gives goes by a name that only the route's own loader knows.
  const loaded = imports.flatMap((call) => exportTakenFrom(app, call, isList) ?? []);
  const all = [...new Set([...references, ...loaded])];
  const byMount = new Map<AppRoute, ts.Expression>();
  for (const mount of mounts) {
    const own = all.filter((use) => isChildListOf(mount, use));
    if (own.length !== 1) return USED_OTHERWISE;
    byMount.set(mount, own[0]);
  }
  return new Set(byMount.values()).size === all.length
    ? { kind: 'names', byMount }
    : USED_OTHERWISE;
}

/** The object that has a route's children, whether the route is plain or given to `bindRoute`. */
export function optionsObjectOf({
  fields,
  node,
}: AppRoute): ts.ObjectLiteralExpression | undefined {
  const object = (fields.get('loadChildren') ?? fields.get('children'))?.node.parent;
  return object && ts.isObjectLiteralExpression(object) && contains(node, object)
    ? object
    : undefined;
}

function search(
  { evaluator, routes }: App,
  name: string,
  isList: (value: Value) => boolean,
): Mentions {
  const names = new Set([name, 'default']);
  const candidates: (ts.Identifier | ts.PropertyAccessExpression)[] = [];
  const calls: ts.CallExpression[] = [];
  const loaders = new Set(routes.all.map(({ fields }) => fields.get('loadChildren')?.node));
  let isLoadedUnseen = false;
  for (const file of evaluator.sources.all) {
    forEachNode(file, (node) => {
      const isAlias =
        (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) && node.propertyName;
      if ((isAlias || ts.isImportClause(node)) && node.name) names.add(node.name.text);
      if (isDynamicImport(node)) calls.push(node);
      if (ts.isPropertyAccessExpression(node)) candidates.push(node);
      if (
        isReference(node) &&
        !ts.isExportSpecifier(node.parent) &&
        !ts.isExportAssignment(node.parent)
      )
        candidates.push(node);
      if (isLoader(node)) isLoadedUnseen ||= !loaders.has(node);
    });
  }
  const references = candidates.filter(
    (node) =>
      names.has((ts.isIdentifier(node) ? node : node.name).text) &&
      isList(evaluator.evaluate(node)),
  );
  const imports = calls.filter((call) => {
    const module = evaluator.evaluate(call);
    return [...names].some((one) => isList(evaluator.member(module, one, call)));
  });
  return { references, imports, isLoadedUnseen };
}

/**
 * Gives `file.routes` in `import('…').then((file) => file.routes)`, and nothing if that is another
 * export. In any other form, the call itself stands for the list.
 */
function exportTakenFrom(
  { evaluator }: App,
  call: ts.CallExpression,
  isList: (value: Value) => boolean,
): ts.Expression | undefined {
  const then = call.parent.parent;
  if (!ts.isCallExpression(then) || calleeName(then) !== 'then') {
    const access = ts.findAncestor(call, (node) => !isPassedOn(node));
    if (!access || !ts.isPropertyAccessExpression(access)) return call;
    return isList(evaluator.evaluate(access)) ? access : undefined;
  }
  const value = evaluator.evaluate(then);
  if (value.kind === 'class' || (value.kind === 'list' && !isList(value))) return undefined;
  const [callback] = then.arguments;
  const body = ts.isArrowFunction(callback) ? callback.body : undefined;
  const isName = body && (ts.isPropertyAccessExpression(body) || ts.isIdentifier(body));
  return isName && isList(value) ? body : call;
}

/** A class may have a method of this name too. */
function isLoader(node: ts.Node): boolean {
  return (
    ts.isObjectLiteralElement(node) &&
    nameOf(node) === 'loadChildren' &&
    ts.isObjectLiteralExpression(node.parent)
  );
}

function isPassedOn(node: ts.Node): boolean {
  return isDynamicImport(node) || ts.isAwaitExpression(node) || ts.isParenthesizedExpression(node);
}

/** Tells whether a use hands the list, as it is, to a route's `children` or `loadChildren`. */
function isChildListOf(mount: AppRoute, use: ts.Expression): boolean {
  const field = ts.findAncestor(use, ts.isPropertyAssignment);
  const isWhole =
    use.parent === field || ts.isSpreadElement(use.parent) || ts.isArrowFunction(use.parent);
  return (
    isWhole &&
    field?.parent === optionsObjectOf(mount) &&
    /^(?:children|loadChildren)$/.test(nameOf(field!) ?? '')
  );
}

/** A provider in place of the call comes at another point, which matters if there are more routes. */
function isOnlyRegistration(
  { routes }: App,
  call: ts.Node,
  mounts: readonly AppRoute[],
): call is ts.CallExpression {
  const loads = routes.mounted.filter(({ providers }) => providers.calls.includes(call));
  const imports = call.parent.parent;
  return (
    loads.length === mounts.length &&
    loads.every(
      ({ providers, parent }) => providers.routes.length === 1 && mounts.includes(parent!),
    ) &&
    calleeName(call as ts.CallExpression) === 'forChild' &&
    ts.isPropertyAssignment(imports) &&
    nameOf(imports) === 'imports' &&
    ts.isDecorator(imports.parent.parent.parent)
  );
}
