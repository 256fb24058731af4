import * as ts from 'typescript';
import { calleeName, lineAt, locationOf } from '../source/syntax';
import type { Evaluator } from '../values/evaluator';
import { ANGULAR_ROUTER, LIBRARY, pathFrom, pathFromRouter } from '../values/foreign';
import { fieldOf, isNullish, optionsOf, unknown, type Value } from '../values/value';
import { expressionOf, type Component } from './components';
import type { CallLink, Link, TemplateLink } from './link';
import type { Attribute } from './template';

const ROUTER_METHODS = ['navigate', 'navigateByUrl', 'createUrlTree', 'parseUrl'];

export function readLinks(evaluator: Evaluator, components: readonly Component[]): Link[] {
  return [
    ...components.flatMap((component) => templateLinks(evaluator, component)),
    ...evaluator.usage
      .callsOf(...ROUTER_METHODS)
      .flatMap((call) => callLink(evaluator, call) ?? []),
  ];
}

function templateLinks(evaluator: Evaluator, component: Component): TemplateLink[] {
  const { view, node: owner } = component;
  if (!view) return [];
  const scope = { component: owner, isVariable: (name: string) => view.variables.has(name) };
  const read = (attribute: Attribute): Pick<Link, 'expression' | 'value'> => {
    const expression = expressionOf(attribute);
    if (expression) evaluator.templateScopes.set(expression.getSourceFile(), scope);
    return { expression, value: expression && evaluator.evaluate(expression) };
  };
  const lineOf = (offset: number): number =>
    lineAt(view.fileText, view.offset) + lineAt(view.text, offset) - 1;

  return view.elements.flatMap((element) => {
    const find = (name: string): Attribute | undefined =>
      element.attributes.find((one) => one.name === name && !one.key.includes('attr.'));
    const attribute = find('routerLink') ?? find('rdtRouterLink');
    if (!attribute) return [];
    const relativeTo = find('relativeTo');
    const given = relativeTo && (read(relativeTo).value ?? unknown(owner));
    return {
      kind: 'template',
      location: { file: view.file, line: lineOf(attribute.start) },
      firstLine: lineOf(element.start),
      form: attribute.name === 'routerLink' ? 'commands' : 'typed',
      ...read(attribute),
      base: given ? baseOf(given, evaluator.classes.lineage(owner)) : { up: 0 },
      conditional: element.conditional,
      owner,
      component,
      view,
      element,
      attribute,
    };
  });
}

function callLink(evaluator: Evaluator, call: ts.CallExpression): CallLink | undefined {
  const callee = evaluator.evaluate(call.expression);
  const isTyped = pathFrom(LIBRARY, 'RdtRouterService', callee)?.length === 1;
  const [expression, extras] = call.arguments;
  if (!expression || (!isTyped && pathFrom(ANGULAR_ROUTER, 'Router', callee)?.length !== 1)) {
    return undefined;
  }
  const method = calleeName(call);
  const value = evaluator.evaluate(expression);
  // A `UrlTree` is checked where it is made, and a URL that is only taken apart leads nowhere.
  if (optionsOf(value).every(isUrlTree)) return undefined;
  if (method === 'parseUrl' && value.kind !== 'text') return undefined;

  const owner = ts.findAncestor(call, ts.isClassLike);
  const lineage = owner ? evaluator.classes.lineage(owner) : [];
  const takesUrl = method === 'navigateByUrl' || method === 'parseUrl';
  const statement = ts.findAncestor(call, (node) => ts.isBlock(node.parent ?? node)) ?? call;
  return {
    kind: 'call',
    location: locationOf(call),
    firstLine: locationOf(statement).line,
    form: isTyped ? 'typed' : takesUrl ? 'url' : 'commands',
    base: extras ? baseInExtras(evaluator.evaluate(extras), lineage) : 'root',
    owner,
    conditional: !!ts.findAncestor(call, isBranching),
    expression,
    value,
    call,
  };
}

function isUrlTree(value: Value): boolean {
  return /^(?:createUrlTree|parseUrl)$/.test(pathFromRouter(value)?.join() ?? '');
}

function isBranching(node: ts.Node): boolean {
  if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) return true;
  // An `if` further up in the same block may have returned.
  return ts.isSwitchStatement(node) || (ts.isBlock(node) && node.statements.some(ts.isIfStatement));
}

function baseInExtras(extras: Value, lineage: readonly ts.Node[]): Link['base'] {
  if (extras.kind !== 'struct' || !extras.exact) return isNullish(extras) ? 'root' : 'unknown';
  const relativeTo = fieldOf(extras, 'relativeTo');
  return relativeTo ? baseOf(relativeTo, lineage) : 'root';
}

/** @param lineage The class of the link, and those that it extends. */
function baseOf(relativeTo: Value, lineage: readonly ts.Node[]): Link['base'] {
  const path = pathFrom(ANGULAR_ROUTER, 'ActivatedRoute', relativeTo);
  if (isNullish(relativeTo) || path?.join() === 'root') return 'root';
  const isAbove = path?.every((name) => name === 'parent') && isOwnRoute(relativeTo, lineage);
  return isAbove ? { up: path!.length } : 'unknown';
}

/** A service or another component has an `ActivatedRoute` of its own, and options may pick another. */
function isOwnRoute(route: Value, lineage: readonly ts.Node[]): boolean {
  const injection = route.kind === 'foreign' ? route.steps[0].node : undefined;
  const injector = ts.findAncestor(injection, ts.isClassLike);
  const picksAnother = /skipSelf|@Inject\((?!ActivatedRoute\))/i.test(injection?.getText() ?? '');
  return !picksAnother && (!injector || lineage.includes(injector));
}
