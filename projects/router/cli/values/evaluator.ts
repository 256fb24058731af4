import * as ts from 'typescript';
import { findDeclaration } from '../source/scopes';
import { isDynamicImport, type Sources } from '../source/sources';
import { hasModifier, unwrap } from '../source/syntax';
import { Usage } from '../source/usage';
import { callKnownFunction, callListMethod } from './built-ins';
import { Classes } from './classes';
import type { Evaluation } from './evaluation';
import { ANGULAR_ROUTER, called, injected, nameIn } from './foreign';
import { binaryOf, listOf, structOf, templateOf, truthOf } from './literals';
import { exported, moduleAt } from './modules';
import { keyOf, localized, text } from './text';
import { either, UNDEFINED, unknown, type Closure, type Frame, type Value } from './value';
import { valueOfDeclaration } from './variables';

/** What the names in a template's expression mean. */
export interface TemplateScope {
  readonly component: ts.ClassLikeDeclaration;
  /** Whether the template declares a name itself, or assigns to it. */
  isVariable(name: string): boolean;
}

/** Deeper than any real route list, and well within the stack. */
const MAX_DEPTH = 200;

const KEYWORDS = new Map<ts.SyntaxKind, boolean | null>([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

/** Works out the values of expressions from the source alone. It runs none of the app's code. */
export class Evaluator implements Evaluation {
  readonly usage: Usage;
  readonly classes = new Classes(this);
  readonly top: Frame = { args: [], variables: new Map() };
  /** A template's expression is parsed as a file of its own, and has its scope here. */
  readonly templateScopes = new WeakMap<ts.SourceFile, TemplateScope>();
  readonly #running: ts.Node[] = [];
  #depth = 0;

  constructor(readonly sources: Sources) {
    this.usage = new Usage(sources.all);
  }

  evaluate(expression: ts.Expression, frame: Frame = this.top): Value {
    if (this.#depth > MAX_DEPTH) return unknown(expression);
    this.#depth++;
    const value = this.#evaluate(unwrap(expression), frame);
    this.#depth--;
    return value;
  }

  declared(declaration: ts.Declaration, from: Frame = this.top): Value {
    const owner = ts.findAncestor(declaration.parent, ts.isFunctionLike);
    let frame = from;
    while (frame.closure && frame.closure.node !== owner) frame = frame.closure.frame;

    if (!frame.variables.has(declaration)) {
      // What refers to itself while it is worked out finds this.
      frame.variables.set(declaration, unknown(declaration));
      frame.variables.set(declaration, valueOfDeclaration(this, declaration, frame));
    }
    return frame.variables.get(declaration)!;
  }

  member(owner: Value, name: string, node: ts.Node): Value {
    switch (owner.kind) {
      case 'struct':
        return owner.fields.get(name)?.value() ?? (owner.exact ? UNDEFINED : unknown(node));
      case 'list':
        return (owner.exact && /^\d+$/.test(name) && owner.items[Number(name)]) || unknown(node);
      case 'module':
        return exported(this, owner.node, name) ?? unknown(node);
      case 'class':
      case 'instance':
        return this.classes.member(owner, name, node);
      case 'foreign':
        return { ...owner, steps: [...owner.steps, { name }], node };
      case 'either':
        return either(
          owner.options.map((option) => this.member(option, name, node)),
          node,
        );
      default:
        return unknown(node);
    }
  }

  call(callee: Value | undefined, args: readonly Value[], node: ts.Node): Value {
    if (callee?.kind === 'foreign') {
      return callKnownFunction(this, callee, args, node) ?? called(callee, args, node);
    }
    if (callee?.kind !== 'closure' || this.#running.includes(callee.node)) return unknown(node);
    this.#running.push(callee.node);
    const frame: Frame = { closure: callee, args, variables: new Map() };
    const results = resultsOf(callee).map((result) => this.evaluate(result, frame));
    this.#running.pop();
    return results.length ? either(results, node) : unknown(node);
  }

  #evaluate(node: ts.Expression, frame: Frame): Value {
    if (ts.isStringLiteralLike(node)) return text(node.text);
    if (ts.isNumericLiteral(node)) return { kind: 'constant', value: Number(node.text) };
    if (KEYWORDS.has(node.kind)) return { kind: 'constant', value: KEYWORDS.get(node.kind) };
    if (ts.isIdentifier(node)) return this.#identifier(node, frame);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.#self(node);
    if (ts.isTemplateExpression(node)) return templateOf(this, node, frame);
    if (ts.isTaggedTemplateExpression(node)) return localized(node);
    if (ts.isArrayLiteralExpression(node)) return listOf(this, node.elements, node, frame);
    if (ts.isObjectLiteralExpression(node)) return structOf(this, node, frame);
    if (ts.isBinaryExpression(node)) return binaryOf(this, node, frame);
    if (ts.isAwaitExpression(node)) return this.evaluate(node.expression, frame);
    if (isDynamicImport(node)) return moduleAt(this, node.arguments[0] ?? node);
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.#invoke(node, frame);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
      return { kind: 'closure', node, frame };
    }
    if (ts.isPropertyAccessExpression(node)) {
      return this.member(this.evaluate(node.expression, frame), node.name.text, node);
    }
    if (ts.isElementAccessExpression(node)) {
      const key = keyOf(this.evaluate(node.argumentExpression, frame));
      if (key !== undefined) return this.member(this.evaluate(node.expression, frame), key, node);
    }
    if (ts.isConditionalExpression(node)) {
      const truth = truthOf(this.evaluate(node.condition, frame));
      const branches = [truth !== false && node.whenTrue, truth !== true && node.whenFalse];
      return either(
        branches.flatMap((branch) => (branch ? this.evaluate(branch, frame) : [])),
        node,
      );
    }
    return unknown(node);
  }

  #identifier(node: ts.Identifier, frame: Frame): Value {
    if (node.text === 'undefined') return UNDEFINED;
    const declaration = findDeclaration(node.text, node);
    if (declaration) return this.declared(declaration, frame);

    const template = this.templateScopes.get(node.getSourceFile());
    if (!template) return { kind: 'foreign', module: '', steps: [{ name: node.text }], node };
    if (template.isVariable(node.text)) return unknown(node);
    return this.member({ kind: 'instance', node: template.component }, node.text, node);
  }

  #self(node: ts.Node): Value {
    const template = this.templateScopes.get(node.getSourceFile());
    if (template) return { kind: 'instance', node: template.component };
    const member = ts.findAncestor(
      node,
      (one) => ts.isClassElement(one) || ts.isFunctionExpression(one),
    );
    if (!member || !ts.isClassLike(member.parent)) return unknown(node);
    const isStatic = hasModifier(member, ts.SyntaxKind.StaticKeyword);
    return { kind: isStatic ? 'class' : 'instance', node: member.parent };
  }

  #invoke(node: ts.CallExpression | ts.NewExpression, frame: Frame): Value {
    const { items: args, exact } = listOf(this, node.arguments ?? [], node, frame);
    const target = unwrap(node.expression);
    const call = (callee: Value): Value =>
      exact || callee.kind === 'foreign' ? this.call(callee, args, node) : unknown(node);
    if (!ts.isPropertyAccessExpression(target)) return call(this.evaluate(target, frame));

    const name = target.name.text;
    if (name === 'get' && nameIn(ANGULAR_ROUTER, args[0]) === 'Router') {
      return injected(args[0], node);
    }
    const receiver = this.evaluate(target.expression, frame);
    // A promise stands for its value.
    if (name === 'then') return this.call(args[0], [receiver], node);
    if (name === 'catch') return receiver;
    if (receiver.kind === 'list') return callListMethod(this, receiver, name, args, node);
    return call(this.member(receiver, name, target));
  }
}

/** Every expression that a function may return. */
function resultsOf({ node: { body } }: Closure): ts.Expression[] {
  if (body && !ts.isBlock(body)) return [body];
  const results: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
    else if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  };
  body?.forEachChild(visit);
  return results;
}
