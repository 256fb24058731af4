import * as ts from 'typescript';
import { splitUrl, type Hole } from '../matching/pattern';
import { keyOf } from '../values/text';
import type { Text, Value } from '../values/value';

/** A segment of a link that is computed. */
export interface LinkHole extends Hole {
  /** It lies in a text that Angular splits at slashes, so it may be any number of segments. */
  readonly loose?: boolean;
  /** It may be an object of matrix params, and so no segment at all. */
  readonly mayBeObject?: boolean;
  /** The expression that gives the whole segment, if there is one. */
  readonly source?: ts.Node;
}

/** What a link says, before it is joined to the place where it shows. */
export interface Target {
  readonly absolute: boolean;
  /** The number of `..` at its start. */
  readonly up: number;
  readonly segments: readonly (string | LinkHole)[];
  /** By index, the commands that gave a known segment by way of a constant. */
  readonly constants?: ReadonlyMap<number, ts.Expression>;
  /** Whether it has matrix params, or in a URL a query or a fragment. */
  readonly hasMore: boolean;
}

export const COMPUTED = 'the target is computed at run time';
const NAMED_OUTLET = 'the target has a named outlet';
const EMPTY_SEGMENT = 'the target has an empty segment';

/** Stands for a computed part while a text is split. It is a private character, so no URL has it. */
const MARK = '\ue000';
const LABEL = ':_';

/** Reads the commands of `routerLink` or `navigate` as Angular does, or says why it cannot. */
export function readCommands(value: Value): Target | string {
  if (value.kind !== 'text' && (value.kind !== 'list' || !value.exact)) return COMPUTED;
  const commands = value.kind === 'list' ? value.items : [value];
  const { elements } =
    value.kind === 'list' && ts.isArrayLiteralExpression(value.node)
      ? value.node
      : { elements: [] };
  const sources = elements.some(ts.isSpreadElement) ? [] : elements;

  const segments: (string | LinkHole)[] = [];
  const constants = new Map<number, ts.Expression>();
  let absolute = false;
  let up = 0;
  let hasMore = false;
  for (const [index, command] of commands.entries()) {
    const source: ts.Expression | undefined = sources[index];
    const known = keyOf(command);
    if (command.kind === 'struct') {
      if (command.fields.has('outlets')) return NAMED_OUTLET;
      if (!index || !command.exact || command.fields.has('segmentPath')) return COMPUTED;
      hasMore = true;
    } else if (!index && command.kind === 'text') {
      // Angular splits only the first command, and only there knows `..`.
      const { text, holes } = marked(command);
      if (text.startsWith(MARK)) return COMPUTED;
      for (const [position, piece] of text.split('/').entries()) {
        if (piece === '..') up++;
        else if (!position && !piece) absolute = true;
        else if (piece && (position || piece !== '.')) segments.push(segmentOf(piece, holes));
      }
    } else if (known !== undefined) {
      if (!known) return EMPTY_SEGMENT;
      if (source && !ts.isLiteralExpression(source)) constants.set(segments.length, source);
      segments.push(known);
    } else if (index) {
      const prefix = command.kind === 'text' ? marked(command).text.split(MARK)[0] : '';
      segments.push({
        label: prefix + LABEL,
        prefix,
        source,
        mayBeObject: mayBeObject(command, source),
      });
    } else {
      return COMPUTED;
    }
  }
  return { absolute, up, segments, constants, hasMore };
}

/** Reads the text of `navigateByUrl`, which always starts from the root. */
export function readUrl(value: Value): Target | string {
  if (value.kind !== 'text') return COMPUTED;
  const { text, holes } = marked(value);
  if (text.startsWith(MARK)) return COMPUTED;
  if (text.split(/[?#]/)[0].includes('(')) return NAMED_OUTLET;
  const pieces = splitUrl(text);
  if (pieces.includes('')) return EMPTY_SEGMENT;
  const segments = pieces.map((piece) => segmentOf(piece, holes));
  return { absolute: true, up: 0, segments, hasMore: /[;?#%]/.test(text) };
}

const SCALAR_NAME = /(?:id|slug|key|name|code|number|index|token|type)(?:\(\)|['"]\])?!?$/i;

/** Without a type checker, a command is taken for a segment by its annotation or by its name. */
function mayBeObject(command: Value, source: ts.Expression | undefined): boolean {
  if (command.kind === 'text' || command.kind === 'constant') return false;
  const { type } = command.node as { type?: ts.Node };
  if (type && ts.isTypeNode(type)) return !/^(?:string|number)\b/.test(type.getText());
  return !SCALAR_NAME.test(source?.getText() ?? '');
}

function marked({ parts }: Text): { text: string; holes: ts.Node[] } {
  const holes: ts.Node[] = [];
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    if (part.kind === 'message') return part.text;
    holes.push(part.node);
    return MARK;
  });
  return { text: texts.join(''), holes };
}

/** Turns a piece of a marked text into a segment, and takes the holes that it has off the list. */
function segmentOf(piece: string, holes: ts.Node[]): string | LinkHole {
  const [prefix, ...others] = piece.split(MARK);
  if (!others.length) return piece;
  const [source] = holes.splice(0, others.length);
  const label = piece.replaceAll(MARK, LABEL);
  return { label, prefix, loose: true, source: piece === MARK ? source : undefined };
}
