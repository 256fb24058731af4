import * as ts from 'typescript';
import { unknown, type Message, type Text, type Value } from './value';

export function text(content: string): Text {
  return { kind: 'text', parts: [content] };
}

/** Gives a string that is wholly known. A translated part is in the language of the source. */
export function stringOf(value: Value | undefined): string | undefined {
  if (value?.kind !== 'text') return undefined;
  let whole = '';
  for (const part of value.parts) {
    if (typeof part !== 'string' && part.kind === 'unknown') return undefined;
    whole += typeof part === 'string' ? part : part.text;
  }
  return whole;
}

/** The same, and also for a number, as when it is a key or a segment. */
export function keyOf(value: Value): string | undefined {
  const isNumber = value.kind === 'constant' && typeof value.value === 'number';
  return isNumber ? String(value.value) : stringOf(value);
}

/** What a value adds to a string that it is put into. `node` is where that happens. */
export function partsOf(value: Value, node: ts.Node): Text['parts'] {
  if (value.kind === 'text') return value.parts;
  return value.kind === 'constant' ? [String(value.value)] : [unknown(node)];
}

export function messagesOf(value: Value | undefined): Message[] {
  if (value?.kind === 'list') return value.items.flatMap(messagesOf);
  if (value?.kind !== 'text') return [];
  return value.parts.filter((part) => typeof part !== 'string' && part.kind === 'message');
}

/** Reads `` $localize`:meaning|description@@id:text` ``. A translation may move placeholders. */
export function localized(node: ts.TaggedTemplateExpression): Value {
  const { tag, template } = node;
  if (tag.getText() !== '$localize' || !ts.isNoSubstitutionTemplateLiteral(template)) {
    return unknown(node);
  }
  const [, metadata = '', content] = /^(?::([^:]*):)?(.*)$/s.exec(template.text)!;
  const meaning = /^(.*)\|/.exec(metadata)?.[1] ?? '';
  const id = /@@(.+)/.exec(metadata)?.[1] ?? `${meaning}|${content}`;
  return { kind: 'text', parts: [{ kind: 'message', id, text: content, node }] };
}
