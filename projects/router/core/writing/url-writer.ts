import { RdtError } from '../errors/error';
import type { PathParam } from '../model/pattern';
import type { RouteModel } from '../model/route-model';
import { attempt, encodeQuery, MAX_URL_LENGTH } from '../text/url-text';

/** What a copy of a route carries with it. */
export interface Preset {
  readonly params?: ReadonlyMap<PathParam, unknown>;
  readonly query?: object;
  readonly fragment?: string | null;
  /** More path and more query, as encoded text, for a copy that stands for the page on screen. */
  readonly below?: string;
  readonly otherQuery?: string;
}

/** Adds the query and the fragment to a path. */
export function writeUrl(
  model: RouteModel,
  path: string,
  query: object | undefined,
  fragment: string | null | undefined,
  otherQuery: string | undefined,
): string {
  let url = path || '/';
  if (query) {
    const pairs = model
      .writeQuery(query)
      .flatMap(([name, texts]) => texts.map((text) => `${encodeQuery(name)}=${encodeQuery(text)}`));
    if (otherQuery) pairs.push(otherQuery);
    if (pairs[0]) url += '?' + pairs.join('&');
  }
  if (fragment) {
    const encoded = attempt(encodeURI, fragment);
    if (!encoded) throw new RdtError('INVALID_PARAM', model.label, 'fragment', [fragment]);
    url += '#' + encoded;
  }
  if (url.length > MAX_URL_LENGTH) throw new RdtError('URL_TOO_LONG', model.label);
  return url;
}
