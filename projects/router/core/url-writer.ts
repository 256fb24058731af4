import { writeValue } from './codecs';
import { RdtError } from './error';
import type { PathParam } from './pattern';
import type { RouteModel } from './route-model';
import type { Values } from './route-types';
import { attempt, encodeQuery, encodeSegment, isStableSegment, MAX_URL_LENGTH } from './url-text';

/** What a copy of a route carries with it. */
export interface Preset {
  readonly params?: ReadonlyMap<PathParam, unknown>;
  readonly query?: object;
  readonly fragment?: string | null;
}

/** Writes a route's path from the segment at `start` on. The root gives `''`. */
export function writePath(
  model: RouteModel,
  preset: Preset,
  given: Values | null | undefined,
  start: number,
): string {
  const { segments, named } = model.layout;
  let path = '';
  let skipped: PathParam | undefined;
  for (let i = start; i < segments.length; i++) {
    const segment = segments[i];
    if (typeof segment === 'string') {
      path += '/' + segment;
      continue;
    }
    const value =
      preset.params?.get(segment) ??
      (named.includes(segment) ? field(given, segment.name) : undefined);
    // An optional param can only be left out together with those after it.
    if (value == null ? !segment.optional : skipped) {
      throw new RdtError('MISSING_PARAM', model.label, (skipped ?? segment).name);
    }
    if (value == null) {
      skipped ??= segment;
      continue;
    }
    const text = writeValue(segment.codec, value);
    const encoded = text && attempt(segment.rest ? encodeRest : encodeParam, text);
    // Angular's `Location` cuts a final `/index.html` off the URL when the page loads.
    if (!encoded || (isLast(model, i) && /(?:^|\/)index\.html$/.test(encoded))) {
      throw new RdtError('INVALID_PARAM', model.label, segment.name, value);
    }
    path += '/' + encoded;
  }
  return path;
}

/** Getters count, but not what every object inherits, such as `constructor`. */
export function field(entity: object | null | undefined, name: string): unknown {
  const value = (entity as Values | undefined)?.[name];
  return typeof value === 'function' ? undefined : value;
}

function isLast(model: RouteModel, position: number): boolean {
  const next = model.layout.segments[position + 1] as Partial<PathParam> | undefined;
  return !next || !!next.optional;
}

function encodeParam(text: string): string {
  return isStableSegment(text) ? encodeSegment(text) : '';
}

function encodeRest(text: string): string {
  const parts = text.split('/').map(encodeParam);
  return parts.includes('') ? '' : parts.join('/');
}

/** Adds the query and the fragment to a path. */
export function writeUrl(
  model: RouteModel,
  path: string,
  query: object | undefined,
  fragment: string | null | undefined,
): string {
  let url = path || '/';
  if (query) {
    const pairs = model
      .writeQuery(query)
      .flatMap(([name, texts]) => texts.map((text) => `${encodeQuery(name)}=${encodeQuery(text)}`));
    if (pairs[0]) url += '?' + pairs.join('&');
  }
  if (fragment) {
    const encoded = attempt(encodeURI, fragment);
    if (!encoded) throw new RdtError('INVALID_PARAM', model.label, 'fragment', fragment);
    url += '#' + encoded;
  }
  if (url.length > MAX_URL_LENGTH) throw new RdtError('URL_TOO_LONG', model.label);
  return url;
}
