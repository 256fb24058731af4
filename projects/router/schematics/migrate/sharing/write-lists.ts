import * as ts from 'typescript';
import type { AppRoute } from '../../../cli/routes/route';
import { ensure, groupBy } from '../../../cli/source/collections';
import { isDynamicImport } from '../../../cli/source/sources';
import { ANGULAR_CORE, ANGULAR_ROUTER, LIBRARY } from '../../../cli/values/foreign';
import { FILE_COMMENT } from '../../ng-add/routes-file';
import { callCode, listCode, quote } from '../editing/code';
import { additionTo } from '../editing/edits';
import { declarationCode } from '../routes/declaration-code';
import type { Declarations, NewSet } from '../routes/declarations';
import { PARENT, type Constant } from '../routes/declared';
import type { Workshop } from '../workshop';

/**
 * Turns each shared list into a function of its declarations, which another function makes for each
 * place. Gives the providers that the routes which mount the lists need, as code.
 */
export function writeLists(
  workshop: Workshop,
  declarations: Declarations,
): Map<AppRoute, string[]> {
  const providers = new Map<AppRoute, string[]>();
  for (const [{ uses }, sets] of groupBy(declarations.newSets, (set) => set.list)) {
    const [first] = sets;
    // A later run may convert the links that this one was not asked to.
    const isPartial = !workshop.scope.links || workshop.scope.path !== '/';
    const hasToken =
      uses.kind === 'module' || isPartial || workshop.injected.has(first.token!.name);
    declareSet(workshop, declarations, first, hasToken);
    makeFunction(workshop, first);
    if (uses.kind === 'module') register(workshop, uses.call, first);

    // A route that mounts a list may be in a shared list itself, and so one object for several sets.
    for (const [set] of groupBy(sets, ({ mount }) => mount.route!.node).values()) {
      const mount = set.mount.route!;
      const value = nameInBinding(workshop, mount.node, set);
      if (uses.kind === 'names') callWith(workshop, uses.byMount.get(mount)!, value);
      if (!hasToken) continue;
      const token = workshop.use(mount.node, set.token!);
      ensure(providers, mount, () => []).push(`{ provide: ${token}, useValue: ${value} }`);
    }
  }
  return providers;
}

/** Names a constant in the list of routes that binds it. */
export function nameInBinding(workshop: Workshop, at: ts.Node, constant: Constant): string {
  const set = constant.within as NewSet | undefined;
  return set ? `${set.names.parameter}.${constant.name}` : workshop.use(at, constant);
}

function declareSet(
  workshop: Workshop,
  { added }: Declarations,
  set: NewSet,
  hasToken: boolean,
): void {
  const { file, declarer, type, token } = set.names;
  const use = (name: string, from: string, isType = false): string =>
    workshop.imports.use(file, { name, from, isType });
  const members = added.filter((one) => one.within === set);
  const lines = [
    FILE_COMMENT,
    '',
    '/** These routes are mounted in several places, and each place has its own declarations. */',
    `export function ${declarer}(${PARENT}: ${use('RdtRoute', LIBRARY, true)}) {`,
    ...members.map((one) => declarationCode(workshop, one, file)),
    listCode('  return {', [PARENT, ...members.map(({ name }) => name)], '};', '  '),
    '}',
    '',
    `export type ${type} = ReturnType<typeof ${declarer}>;`,
  ];
  if (hasToken) {
    lines.push(
      '',
      '/** The declarations of the place where it is injected. */',
      callCode(
        `export const ${token} = new ${use('InjectionToken', ANGULAR_CORE)}<${type}>`,
        quote(token),
      ),
    );
  }
  workshop.edits.insert(file, 0, `${lines.join('\n')}\n`);
}

/** Turns `const routes: Routes = […]` into `const routes = (comments: …): Routes => […]`. */
function makeFunction(workshop: Workshop, { list: { holder, code }, names }: NewSet): void {
  const type = workshop.use(holder, { name: names.type, from: names.file, isType: true });
  const annotation = ts.isExportAssignment(holder) ? undefined : holder.type;
  const result = annotation ? `: ${annotation.getText()}` : '';
  if (annotation) {
    workshop.edits.add(holder, { start: holder.name!.end, end: annotation.end, text: '' });
  }
  workshop.edits.insert(holder, code.getStart(), `(${names.parameter}: ${type})${result} => `);
}

/** Does what `RouterModule.forChild(routes)` does, with the set of the route that loads the module. */
function register(workshop: Workshop, call: ts.CallExpression, { token }: NewSet): void {
  const routes = workshop.use(call, { name: 'ROUTES', from: ANGULAR_ROUTER });
  const factory = call.arguments[0].getText();
  const deps = workshop.use(call, token!);
  workshop.edits.replace(
    call,
    (call.expression as ts.PropertyAccessExpression).expression.getText(),
  );
  const provider = `{ provide: ${routes}, useFactory: ${factory}, deps: [${deps}], multi: true }`;
  const metadata = call.parent.parent.parent as ts.ObjectLiteralExpression;
  workshop.edits.add(call, ...additionTo(metadata, 'providers', [provider]));
}

function callWith({ edits }: Workshop, use: ts.Expression, set: string): void {
  const code = isDynamicImport(use) ? `.then((file) => file.default(${set}))` : `(${set})`;
  edits.insert(use, use.end, code);
}
