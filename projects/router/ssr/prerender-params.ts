import { VERSION } from '@angular/core';
import { ɵMODEL as MODEL, type RdtRoute } from 'rdt-router/core';

/** The path params of one page as Angular takes them: encoded text, by name. */
export type PrerenderParams = Record<string, string>;

/**
 * Angular decodes a page's path before it renders that page and names its file. With these
 * characters, the result is another URL or none.
 */
const LOST_IN_DECODING = /[%/\\?#;()*\p{Control}]|^:|\s$/u;

/** Before 22.2, Angular's server looks for a page's file under the encoded path. */
const LOOKS_UP_ENCODED = /^(21|22\.[01])\./.test(VERSION.full);

/** The server keeps each page in a file that is named after its whole path, in 255 bytes. */
const MAX_PATH_LENGTH = 220;

/** Gives what Angular has to prerender for one page; nothing if it could not serve the result. */
export function prerenderParams(route: RdtRoute, path: string): PrerenderParams[] {
  const { segments, params } = route[MODEL].layout;
  const parts = path.split('/').slice(1);
  const texts = params.map((param) => parts[segments.indexOf(param)]);
  if (texts.some((text) => LOST_IN_DECODING.test(decodeURIComponent(text)))) return [];

  const named = (encode: (text: string) => string): PrerenderParams =>
    Object.fromEntries(params.map(({ name }, i) => [name, encode(texts[i])]));
  if (!LOOKS_UP_ENCODED || !texts.some((text) => text.includes('%'))) return [named(String)];
  // A static host looks under the decoded path, so the page is needed under both.
  return path.length > MAX_PATH_LENGTH
    ? []
    : [named(String), named((text) => text.replaceAll('%', '%25'))];
}
