import * as ts from 'typescript';
import { aliasesOf } from './aliases';
import { ensure } from './collections';
import { findDeclaration } from './scopes';
import { calleeName, forEachNode, unwrap } from './syntax';

/**
 * What happens to something: its items change places, its value is changed, a route in it is made to
 * take other URLs, or it gets another value.
 */
export type Change = (typeof CHANGES)[number];

/** The slightest comes first. */
const CHANGES = ['reordered', 'mutated', 'rerouted', 'replaced'] as const;
const MUTATING_METHOD = /^(?:push|unshift|splice|pop|shift|sort|reverse)$/;
const REORDERING_METHOD = /^(?:sort|reverse)$/;
const MATCHING_FIELD = /^(?:path|pathMatch|matcher|canMatch)$/;
const LEADING_FIELD = /^(?:children|loadChildren|redirectTo)$/;
/** Stands for the member in `this[key] = …` and `Object.assign(this, …)`. */
const ANY_MEMBER = '*';

/** What one pass over all of an app's code finds: its classes, its calls, and what it changes. */
export class Usage {
  readonly classes: ts.ClassDeclaration[] = [];
  /** Each expression that is assigned to or mutated, such as `this.router.config`. */
  readonly changed: ts.Expression[] = [];
  readonly #calls = new Map<string, (ts.CallExpression | ts.NewExpression)[]>();
  readonly #variables = new Map<ts.Declaration | string, Change>();
  /** By class for `this.name`, and under `undefined` for `other.name`, whose class is not known. */
  readonly #members = new Map<ts.Node | undefined, Map<string, Change>>();
  /** The changes that may alter a list of routes, and so are followed to what they reach. */
  readonly #reaching: [ts.Expression, Change][] = [];

  constructor(files: Iterable<ts.SourceFile>) {
    for (const file of files) forEachNode(file, (node) => this.#note(node));
    for (const [target, change] of this.#reaching) {
      const aliases = aliasesOf(target, (name) => this.callsOf(name));
      for (const one of [target, ...aliases]) this.#change(one, change);
    }
  }

  /** The calls of any function or method with one of these names. */
  callsOf(...names: string[]): ts.CallExpression[] {
    return names.flatMap((name) => this.#calls.get(name) ?? []).filter(ts.isCallExpression);
  }

  isConstructed(className: string): boolean {
    return !!this.#calls.get(className)?.some(ts.isNewExpression);
  }

  changeOfVariable(declaration: ts.Declaration, name: string): Change | undefined {
    const isTopLevel = !ts.findAncestor(declaration, ts.isFunctionLike);
    const byName = isTopLevel ? this.#variables.get(name) : undefined;
    return gravest([this.#variables.get(declaration), byName]);
  }

  changeOfMember(owner: ts.Node | undefined, name: string): Change | undefined {
    const changes = this.#members.get(owner);
    return gravest([changes?.get(name), changes?.get(ANY_MEMBER)]);
  }

  #note(node: ts.Node): void {
    if (ts.isClassDeclaration(node)) this.classes.push(node);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const name = calleeName(node);
      ensure(this.#calls, name, () => []).push(node);
      if (MUTATING_METHOD.test(name) && ts.isPropertyAccessExpression(node.expression)) {
        const list = node.expression.expression;
        if (REORDERING_METHOD.test(name)) this.#change(list, 'reordered');
        else this.#reaching.push([list, 'mutated']);
      } else if (/^(?:apply|call)$/.test(name) && node.arguments?.length) {
        const method = node.expression.getText().split('.').at(-2) ?? '';
        if (MUTATING_METHOD.test(method)) this.#reaching.push([node.arguments[0], 'mutated']);
      } else if (name === 'assign' && node.arguments?.length) {
        this.#change(node.arguments[0], 'mutated');
        this.#changeAnyMember(node.arguments[0]);
      }
    }
    const target = assignedBy(node);
    if (!target) return;
    this.#change(target, 'replaced');
    if (!ts.isPropertyAccessExpression(target)) return;
    const field = target.name.text;
    if (MATCHING_FIELD.test(field)) this.#reaching.push([target.expression, 'rerouted']);
    if (LEADING_FIELD.test(field)) this.#reaching.push([target.expression, 'mutated']);
  }

  #change(expression: ts.Expression, change: Change): void {
    const target = unwrap(expression);
    const ofOwner = change === 'rerouted' ? change : 'mutated';
    this.changed.push(target);
    if (ts.isIdentifier(target)) {
      const declaration = findDeclaration(target.text, target);
      // What another file changes is known by its name alone.
      const key =
        declaration && ts.isImportSpecifier(declaration)
          ? (declaration.propertyName ?? declaration.name).text
          : declaration;
      if (key) record(this.#variables, key, change);
    } else if (ts.isPropertyAccessExpression(target)) {
      const isOwn = target.expression.kind === ts.SyntaxKind.ThisKeyword;
      const owner = isOwn ? ts.findAncestor(target, ts.isClassLike) : undefined;
      record(
        ensure(this.#members, owner, () => new Map()),
        target.name.text,
        change,
      );
      this.#change(target.expression, ofOwner);
    } else if (ts.isElementAccessExpression(target)) {
      this.#changeAnyMember(target.expression);
      this.#change(target.expression, ofOwner);
    } else if (ts.isArrayLiteralExpression(target) && change === 'replaced') {
      for (const element of target.elements) this.#change(element, change);
    } else if (ts.isObjectLiteralExpression(target) && change === 'replaced') {
      for (const property of target.properties) {
        if (ts.isPropertyAssignment(property)) this.#change(property.initializer, change);
        if (ts.isShorthandPropertyAssignment(property)) this.#change(property.name, change);
      }
    }
  }

  #changeAnyMember(object: ts.Expression): void {
    const isOwn = unwrap(object).kind === ts.SyntaxKind.ThisKeyword;
    const owner = isOwn && ts.findAncestor(object, ts.isClassLike);
    if (owner) ensure(this.#members, owner, () => new Map()).set(ANY_MEMBER, 'mutated');
  }
}

/** The change that leaves the least known. */
export function gravest(changes: readonly (Change | undefined)[]): Change | undefined {
  return CHANGES.filter((change) => changes.includes(change)).at(-1);
}

function record<Key>(changes: Map<Key, Change>, key: Key, change: Change): void {
  changes.set(key, gravest([changes.get(key), change])!);
}

function assignedBy(node: ts.Node): ts.Expression | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? undefined : node.initializer;
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  const counts = isUnary && (node.operator === PlusPlusToken || node.operator === MinusMinusToken);
  return counts ? node.operand : undefined;
}
