import * as ts from 'typescript';
import { nameOf } from '../source/syntax';
import { concatenate } from './built-ins';
import type { Evaluation } from './evaluation';
import { keyOf, partsOf } from './text';
import { either, list, optionsOf, unknown } from './value';
import type { Field, Frame, List, Value } from './value';

/** Reads an array literal, or the arguments of a call. */
export function listOf(
  context: Evaluation,
  elements: readonly ts.Expression[],
  node: ts.Node,
  frame: Frame,
): List {
  const pieces = elements.map((element) => {
    if (!ts.isSpreadElement(element)) return list([context.evaluate(element, frame)], node);
    const spread = context.evaluate(element.expression, frame);
    return spread.kind === 'list' || spread.kind === 'either' ? spread : unknown(element);
  });
  return concatenate(pieces, node);
}

export function structOf(
  context: Evaluation,
  node: ts.ObjectLiteralExpression,
  frame: Frame,
): Value {
  const fields = new Map<string, Field>();
  let exact = true;
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const spread = context.evaluate(property.expression, frame);
      if (spread.kind === 'struct') spread.fields.forEach((field, key) => fields.set(key, field));
      exact &&= spread.kind === 'constant' || (spread.kind === 'struct' && spread.exact);
      continue;
    }
    const key = ts.isComputedPropertyName(property.name)
      ? keyOf(context.evaluate(property.name.expression, frame))
      : nameOf(property);
    let known: Value | undefined;
    const value = (): Value => (known ??= propertyValue(context, property, frame));
    if (key === undefined) exact = false;
    else fields.set(key, { node: property, value });
  }
  return { kind: 'struct', fields, exact, node };
}

function propertyValue(
  context: Evaluation,
  node: ts.ObjectLiteralElementLike,
  frame: Frame,
): Value {
  if (ts.isPropertyAssignment(node)) return context.evaluate(node.initializer, frame);
  if (ts.isShorthandPropertyAssignment(node)) return context.evaluate(node.name, frame);
  return ts.isMethodDeclaration(node) ? { kind: 'closure', node, frame } : unknown(node);
}

export function templateOf(context: Evaluation, node: ts.TemplateExpression, frame: Frame): Value {
  const parts = node.templateSpans.flatMap(({ expression, literal }) => [
    ...partsOf(context.evaluate(expression, frame), expression),
    literal.text,
  ]);
  return { kind: 'text', parts: [node.head.text, ...parts] };
}

/** Whether a condition holds, or `undefined` if that is not known. */
export function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'constant') return !!value.value;
  if (value.kind !== 'text') return /^(?:list|struct|closure|class)$/.test(value.kind) || undefined;
  const content = keyOf(value);
  return content === undefined ? undefined : !!content;
}

export function binaryOf(context: Evaluation, node: ts.BinaryExpression, frame: Frame): Value {
  const left = context.evaluate(node.left, frame);
  const right = (): Value => context.evaluate(node.right, frame);
  const choose = (takesLeft: boolean | undefined): Value => {
    if (takesLeft === undefined) return either([left, right()], node);
    return takesLeft ? left : right();
  };
  const truth = truthOf(left);

  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.PlusToken: {
      const other = right();
      if (left.kind !== 'text' && other.kind !== 'text') return unknown(node);
      return { kind: 'text', parts: [...partsOf(left, node.left), ...partsOf(other, node.right)] };
    }
    case ts.SyntaxKind.BarBarToken:
      return choose(truth);
    case ts.SyntaxKind.AmpersandAmpersandToken:
      if (truth !== undefined) return choose(!truth);
      return either([{ kind: 'constant', value: false }, ...optionsOf(right())], node);
    case ts.SyntaxKind.QuestionQuestionToken:
      if (left.kind === 'constant') return choose(left.value != null);
      return choose(left.kind === 'text' || truth);
    default:
      return unknown(node);
  }
}
