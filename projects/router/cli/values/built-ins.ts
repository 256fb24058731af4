import type * as ts from 'typescript';
import type { Evaluation } from './evaluation';
import { ANGULAR_CORE, injected, nameIn } from './foreign';
import { partsOf, stringOf, text } from './text';
import { either, list, optionsOf, UNDEFINED, unknown, type List, type Value } from './value';

/** Joins lists as a spread does. What may or may not be there makes the result inexact. */
export function concatenate(lists: readonly Value[], node: ts.Node): List {
  const items = lists.flatMap((value) =>
    optionsOf(value).flatMap((option) => {
      if (option.kind !== 'list') return 'node' in option ? unknown(option.node) : [];
      return value.kind === 'either' ? option.items.map((one) => maybe(one, node)) : option.items;
    }),
  );
  return list(
    items,
    node,
    lists.every((value) => value.kind === 'list' && value.exact),
  );
}

function maybe(value: Value, node: ts.Node): Value {
  return either([value, UNDEFINED], node);
}

/** Follows the methods of arrays that route lists and links are commonly built with. */
export function callListMethod(
  context: Evaluation,
  { items, exact }: List,
  name: string,
  args: readonly Value[],
  node: ts.Node,
): Value {
  const asList = (value: Value): Value =>
    value.kind === 'text' || value.kind === 'struct' || value.kind === 'constant'
      ? list([value], node)
      : value;
  const mapped = (): Value[] =>
    items.map((item, index) =>
      item.kind === 'unknown'
        ? item
        : context.call(
            args[0],
            [item, exact ? { kind: 'constant', value: index } : unknown(node)],
            node,
          ),
    );
  const self = list(items, node, exact);

  switch (name) {
    case 'map':
      return list(mapped(), node, exact);
    case 'flatMap':
      return concatenate([list([], node, exact), ...mapped().map(asList)], node);
    case 'flat':
      return concatenate([list([], node, exact), ...items.map(asList)], node);
    case 'concat':
      return concatenate([self, ...args.map(asList)], node);
    case 'filter':
      return concatenate([either([self, list([], node)], node)], node);
    case 'join': {
      const separator = args.length ? stringOf(args[0]) : ',';
      if (!exact || separator === undefined) return unknown(node);
      const parts = items.flatMap((item) => [separator, ...partsOf(item, node)]).slice(1);
      return { kind: 'text', parts };
    }
    default:
      return unknown(node);
  }
}

/** Follows the few functions of JavaScript and Angular that only pass a value on. */
export function callKnownFunction(
  context: Evaluation,
  callee: Value,
  [first]: readonly Value[],
  node: ts.Node,
): Value | undefined {
  if (!first) return undefined;
  const entries = (map: (key: string, value: Value) => Value): Value =>
    first.kind === 'struct' && first.exact
      ? list(
          [...first.fields].map(([key, field]) => map(key, field.value())),
          node,
        )
      : unknown(node);

  switch (nameIn('', callee) ?? nameIn(ANGULAR_CORE, callee) ?? nameIn('rxjs', callee)) {
    case 'Object.freeze':
    case 'Promise.resolve':
    case 'of':
      return first;
    case 'Object.keys':
      return entries((key) => text(key));
    case 'Object.values':
      return entries((_, value) => value);
    case 'Object.entries':
      return entries((key, value) => list([text(key), value], node));
    case 'forwardRef':
      return context.call(first, [], node);
    case 'inject':
      return injected(first, node);
    default:
      return undefined;
  }
}
