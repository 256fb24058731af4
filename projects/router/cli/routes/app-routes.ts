import * as ts from 'typescript';
import { formatPattern, type Part } from '../matching/pattern';
import { calleeName } from '../source/syntax';
import type { Evaluator } from '../values/evaluator';
import { ANGULAR_ROUTER, nameIn, pathFrom } from '../values/foreign';
import { fieldOf, flatten, type Value } from '../values/value';
import type { Declarations } from './declarations';
import { Providers } from './providers';
import { descendants, patternOf, type AppRoute } from './route';
import { RouteReader, unreadRoute, type MountedProviders } from './route-reader';

export interface AppRoutes {
  readonly top: readonly AppRoute[];
  /** Every route, each parent before its children, with the stand-ins for those not read. */
  readonly all: readonly AppRoute[];
  readonly declarations: Declarations;
  readonly providers: Providers;
  /** The app's providers and those of each lazy NgModule, with the route that loads it. */
  readonly mounted: readonly MountedProviders[];
  /** The components and the NgModule that the app starts with. */
  readonly bootstrapped: readonly ts.ClassLikeDeclaration[];
}

/** Reads the routes from where the app starts. Gives `undefined` if it sets up no router. */
export function readRoutes(evaluator: Evaluator): AppRoutes | undefined {
  const { providers, bootstrapped } = readBootstrap(evaluator);
  const routerCalls = evaluator.usage
    .callsOf('provideRouter', 'forRoot', 'forChild')
    .filter((call) => nameIn(ANGULAR_ROUTER, evaluator.evaluate(call.expression)));
  const isRoot = (call: ts.Node): boolean =>
    ts.isCallExpression(call) && calleeName(call) !== 'forChild';

  // Where the start of the app cannot be followed, one call that sets up a router is enough.
  const rootCalls = routerCalls.filter(isRoot);
  if (!providers.calls.some(isRoot) && rootCalls.length === 1) {
    providers.addImports([evaluator.evaluate(rootCalls[0])]).unread.push(rootCalls[0]);
  }
  const [node] = providers.calls;
  if (!node) return undefined;

  const reader = new RouteReader(evaluator);
  const top = reader.readProviders(providers, { parent: undefined, node });

  // Providers that were not read matter only if there are routes whose place is not known.
  const reached = new Set(reader.mounted.flatMap((mounted) => mounted.providers.calls));
  const lost = routerCalls.find((call) => !reached.has(call));
  for (const { providers: some, parent } of reader.mounted) {
    if (!lost || !some.unread.length) continue;
    const reason = 'providers that are computed at run time may hold routes';
    (parent?.children ?? top).unshift(unreadRoute(some.unread[0], parent, reason));
  }
  if (providers.ownUrlRules) {
    top.unshift(
      unreadRoute(providers.ownUrlRules, undefined, 'the app has its own rules for URLs'),
    );
  }
  for (const change of configChanges(evaluator)) {
    top.unshift(unreadRoute(change, undefined, 'the routes are changed at run time'));
  }

  const { declarations, mounted } = reader;
  readDeclarations(evaluator, declarations, providers.declared);
  const all = descendants(top);
  // A plain route serves a declaration of its shape, unless a binding does.
  const bound = new Set(all.map((route) => route.declaration));
  const unbound = declarations.all.filter((one) => !bound.has(one));
  const shapes = new Set(unbound.map((one) => shapeOf(patternOf(one))));
  for (const route of all)
    route.declared ||= !!route.parts && shapes.has(shapeOf(patternOf(route)));
  return { top, all, declarations, providers, mounted, bootstrapped };
}

/** A pattern without the names of its params, which two routes need not agree on. */
export function shapeOf(parts: readonly Part[] | undefined): string | undefined {
  return parts && formatPattern(parts).replace(/\/:[^/]+/g, '/:');
}

function readBootstrap(evaluator: Evaluator): Pick<AppRoutes, 'providers' | 'bootstrapped'> {
  const providers = new Providers(evaluator);
  const started: Value[] = [];
  const [call] = evaluator.usage.callsOf('bootstrapApplication', 'bootstrapModule');
  const [root, config] = call?.arguments.map((argument) => evaluator.evaluate(argument)) ?? [];
  const module = root?.kind === 'class' && evaluator.classes.metadata(root.node, 'NgModule');
  if (module) {
    providers.addImports([root]);
    started.push(...flatten(fieldOf(module, 'bootstrap')));
  } else {
    providers.addConfig(config);
  }
  const bootstrapped = [root, ...started].flatMap((one) => (one?.kind === 'class' ? one.node : []));
  return { providers, bootstrapped };
}

/** Finds `router.resetConfig(…)`, and changes to `router.config` or to a `routeConfig`'s children. */
function configChanges(evaluator: Evaluator): ts.Node[] {
  const { usage } = evaluator;
  const isConfig = (node: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'config' &&
    pathFrom(ANGULAR_ROUTER, 'Router', evaluator.evaluate(node.expression))?.length === 0;
  const isChildren = (node: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'children' &&
    /\brouteConfig!?$/.test(node.expression.getText());
  const mayBeRouter = ({ expression }: ts.CallExpression): boolean =>
    evaluator.evaluate(expression).kind !== 'closure';
  const changed = new Set(usage.changed.filter((node) => isConfig(node) || isChildren(node)));
  return [...usage.callsOf('resetConfig').filter(mayBeRouter), ...changed];
}

/** Reads what is listed, and what is joined to a parent without being listed or bound. */
function readDeclarations(
  evaluator: Evaluator,
  declarations: Declarations,
  listed: Value | undefined,
): void {
  declarations.readList(listed);
  for (const call of evaluator.usage.callsOf('build')) {
    const { parent } = call;
    if (!ts.isVariableDeclaration(parent) || ts.findAncestor(parent, ts.isFunctionLike)) continue;
    declarations.of(evaluator.declared(parent));
  }
}
