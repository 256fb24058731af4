/** Longer URLs are neither read nor written. */
export const MAX_URL_LENGTH = 65_536;

/** The start of a URL with a scheme or a host. */
export const OTHER_ORIGIN = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

// The encoders write what Angular's `DefaultUrlSerializer` writes, byte for byte. Like
// `encodeURIComponent`, they throw on half a surrogate pair.

export function encodeSegment(text: string): string {
  const encoded = encodeURIComponent(text);
  if (!/[@:$,&()]/.test(text)) return encoded;
  return encoded
    .replace(/%(?:40|3A|24|2C|26)/g, decodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

export function encodeQuery(text: string): string {
  return encodeURIComponent(text).replace(/%(?:40|3A|24|2C|3B)/g, decodeURIComponent);
}

/** Browsers resolve these segments away, so they can be no part of a param. */
export function isStableSegment(text: string): boolean {
  return text.length > 2 || (text !== '' && text !== '.' && text !== '..');
}

/** Runs code that reports bad input by throwing, and gives `undefined` in that case. */
export function attempt<In, Out>(convert: (input: In) => Out, input: In): Out | undefined {
  try {
    return convert(input);
  } catch {
    return undefined;
  }
}

/** Cuts the query and the fragment off a URL. */
export function pathIn(url: string): string {
  return url.split(/[?#]/, 1)[0];
}

/**
 * Gives the bare path that the matcher works on: the primary outlet alone, with one slash before
 * each segment and no matrix params. The root is `''`.
 */
export function barePath(path: string): string {
  return primaryOutlet(path.replace(/^\/?/, '/')).replace(/;[^/]*|\/$/g, '');
}

/**
 * Drops the named outlets, as Angular reads them: `/a/(side:x//b)(top:y)` gives `/a/b`. Outside a
 * group, Angular stops reading at a double slash, and so does this.
 */
function primaryOutlet(path: string): string {
  let primary = '';
  let afterSlash = false;
  let atBranch = false;
  let skippedDepth = 0;
  for (const token of path.match(/\/\/|[()]|(?:[^/()]|\/(?!\/))+/g) ?? []) {
    if (skippedDepth) {
      if (token === '(') skippedDepth++;
      else if (token === ')' && !--skippedDepth) break;
      else if (token === '//' && skippedDepth === 1) skippedDepth = 0;
    } else if (token === '(' && afterSlash) {
      atBranch = true;
    } else if (/^(\/\/|[()])/.test(token)) {
      break;
    } else if (atBranch && /^(?!primary:)[^/;]*:/.test(token)) {
      skippedDepth = 1;
    } else {
      primary += atBranch ? token.replace(/^primary:/, '') : token;
      afterSlash = token.endsWith('/');
      atBranch = false;
    }
  }
  return primary;
}
