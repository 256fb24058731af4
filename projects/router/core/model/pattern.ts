import { codecFor, type Codec } from '../text/codecs';
import { RdtError } from '../errors/error';
import { FIXED_TEXT, PARAM } from '../text/pattern-syntax';
import { assertParamsFit, assertWellFormed } from './declaration-checks';
import type { RdtParamType } from '../types/param-types';

declare const ngDevMode: unknown;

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
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertWellFormed(parts, label);

  let path = '';
  let openEnded = false;
  const segments = parts.map((part): Segment => {
    const found = PARAM.exec(part);
    const name = found?.[2];
    const optional = !!found?.[3];
    const rest = part[0] === '*';
    openEnded = optional || rest;
    path += (path && '/') + (name ? (rest ? '*' : ':') + name + (optional ? '?' : '') : part);
    if (!name) return part;

    const declared = types && Object.hasOwn(types, name) ? types[name] : undefined;
    const type = declared ? declared.type : (found[4] ?? 'string');
    const codec = codecFor(type);
    if (!codec) throw new RdtError('INVALID_TYPE', label(), name, type);
    return { name, codec, optional, rest, sticky: !!declared?.sticky, fallback: declared?.default };
  });
  const catchAll = parts.at(-1) === '**';
  if (catchAll) segments.pop();

  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    assertParamsFit(
      segments.filter((segment) => typeof segment !== 'string'),
      types,
      label,
    );
  }
  return { path, segments, catchAll, openEnded };
}
