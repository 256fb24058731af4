import { codecFor, type Codec } from './codecs';
import { RdtError } from './error';
import type { RdtParamType } from './param-types';
import { attempt, encodeSegment } from './url-text';

export interface PathParam {
  readonly name: string;
  readonly codec: Codec;
  readonly optional: boolean;
  /** Takes all remaining segments, at least one. */
  readonly rest: boolean;
}

/** A param, or fixed text, already encoded. */
export type Segment = string | PathParam;

/** The part of a URL that one route adds to its parent's. */
export interface Pattern {
  /** In its one spelling: `:id`, `:id?`, `*path` and `**`, without types. */
  readonly path: string;
  /** Without the catch-all, which has neither text nor value. */
  readonly segments: readonly Segment[];
  readonly catchAll: boolean;
  /** The number of segments varies, so nothing can follow. */
  readonly openEnded: boolean;
}

const PARAM =
  /^(?:([:*])([\p{L}_$][\p{L}\d_$-]*)(\?)?|\{([\p{L}_$][\p{L}\d_$-]*)(\?)?(?::(\w+))?\})$/u;
const NOT_FIXED_TEXT = /^(?::|\.{0,2}$)|[{}?#*]/;

/** Parses a route's own path. `types` holds the param types that were declared beside it. */
export function parsePattern(
  source: string,
  types: Readonly<Record<string, RdtParamType | undefined>> | undefined,
  label: string,
): Pattern {
  const segments: Segment[] = [];
  const names: string[] = [];
  let path = '';
  let catchAll = false;
  let openEnded = false;

  const parts = source.split('/');
  if (!parts[0]) parts.shift();
  if (!parts.at(-1)) parts.pop();

  for (let part of parts) {
    const [isParam, sigil, bareName, bareMark, bracedName, bracedMark, inlineType] =
      PARAM.exec(part) ?? [];
    const name = bareName ?? bracedName;
    const optional = !!(bareMark ?? bracedMark);
    const rest = sigil === '*';
    const previous = segments.at(-1) as Partial<PathParam> | undefined;
    const text = isParam || NOT_FIXED_TEXT.test(part) ? '' : attempt(encodeSegment, part);

    if (
      catchAll ||
      (openEnded && !(optional && previous?.optional)) ||
      (isParam ? (rest && optional) || name === '__proto__' : !text && part !== '**')
    ) {
      throw new RdtError('INVALID_PATTERN', label, name, part);
    }

    if (isParam) {
      const type = types && Object.hasOwn(types, name) ? types[name] : (inlineType ?? 'string');
      const codec = codecFor(type!);
      if (!codec) throw new RdtError('INVALID_TYPE', label, name, type);
      if (names.includes(name)) throw new RdtError('DUPLICATE_PARAM', label, name);
      names.push(name);
      segments.push({ name, codec, optional, rest });
      part = (sigil ?? ':') + name + (optional ? '?' : '');
    } else if (text) {
      segments.push(text);
    } else {
      catchAll = true;
    }
    openEnded = optional || rest || catchAll;
    path += path ? '/' + part : part;
  }

  for (const name in types) {
    if (!names.includes(name)) throw new RdtError('UNKNOWN_PARAM', label, name);
  }
  return { path, segments, catchAll, openEnded };
}
