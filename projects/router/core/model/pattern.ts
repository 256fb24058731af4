import { codecFor, type Codec } from '../text/codecs';
import { RdtError } from '../errors/error';
import type { RdtParamType } from '../types/param-types';

export interface PathParam {
  readonly name: string;
  readonly codec: Codec;
  readonly optional: boolean;
  /** Takes all remaining segments, at least one. */
  readonly rest: boolean;
  /** May be left out of a link, which then takes the current URL's value, or else `fallback`. */
  readonly sticky: boolean;
  readonly fallback: unknown;
}

export interface ParamDeclaration {
  readonly type: RdtParamType;
  readonly sticky?: boolean;
  readonly default?: unknown;
}

/** A param, or fixed text that is not yet encoded. */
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

/** `:name` and `*name`, or `{name:type}`, each with an optional `?` after the name. */
const PARAM = /^(?:[:*]|(\{))([\p{L}_$][\p{L}\d_$-]*)(\?)?(?::(\w+))?(\})?$/u;
/** Neither a dot segment nor a mistyped param, and without half a surrogate pair. */
const FIXED_TEXT = /^(?!:|\.\.?$)[^{}?#*/\p{Cs}]+$/u;

/** Parses a route's own path. `types` holds the param types that were declared beside it. */
export function parsePattern(
  source: string,
  types: Readonly<Record<string, ParamDeclaration>> | undefined,
  label: () => string,
): Pattern {
  if (!types && FIXED_TEXT.test(source)) {
    return { path: source, segments: [source], catchAll: false, openEnded: false };
  }
  const parts = source.split('/');
  if (!parts[0]) parts.shift();
  if (!parts.at(-1)) parts.pop();

  const names: string[] = [];
  let path = '';
  let catchAll = false;
  let openEnded = false;
  let onlyOptional = false;

  const segments = parts.map((part): Segment => {
    const found = PARAM.exec(part);
    const name = found?.[2];
    const optional = !!found?.[3];
    const rest = part[0] === '*';
    const wellFormed = found
      ? (found[1] ? found[5] : !found[4] && !found[5]) &&
        !(rest && optional) &&
        name !== '__proto__'
      : FIXED_TEXT.test(part) || (catchAll = part === '**');
    if (!wellFormed || (openEnded && !(optional && onlyOptional))) {
      throw new RdtError('INVALID_PATTERN', label(), name, part);
    }
    openEnded = optional || rest;
    onlyOptional = optional;
    path += (path && '/') + (name ? (rest ? '*' : ':') + name + (optional ? '?' : '') : part);
    if (!name) return part;

    const declared = types && Object.hasOwn(types, name) ? types[name] : undefined;
    const type = declared ? declared.type : (found[4] ?? 'string');
    const codec = codecFor(type);
    if (!codec) throw new RdtError('INVALID_TYPE', label(), name, type);
    if (names.includes(name)) throw new RdtError('DUPLICATE_PARAM', label(), name);
    names.push(name);
    const fallback = declared?.default;
    if (fallback !== undefined && codec.write(fallback) === undefined) {
      throw new RdtError('INVALID_PARAM', label(), name, [fallback, codec.breadth]);
    }
    return { name, codec, optional, rest, sticky: !!declared?.sticky, fallback };
  });
  if (catchAll) segments.pop();

  for (const name in types) {
    if (!names.includes(name)) throw new RdtError('UNKNOWN_PARAM', label(), name);
  }
  return { path, segments, catchAll, openEnded };
}
