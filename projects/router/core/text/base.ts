import { attempt } from './url-text';

/** Gives a base in the form that a route's URL can follow: `/app` or `https://example.org/app`. */
export function trimBase(base = ''): string {
  return base.replace(/^(?!\/|\w+:\/\/)/, '/').replace(/\/+$/, '');
}

/** Gives the part of a URL below a trimmed base, or `undefined` for a URL that lies elsewhere. */
export function withoutBase(base: string, url: string): string | undefined {
  return attempt((given) => {
    // `URL` settles the case of a host, default ports and escapes. A base without an origin
    // gets one that no URL can name by accident.
    const root = new URL(base + '/', 'http://base.invalid');
    const { origin, pathname, search, hash } = new URL(given, root);
    return origin === root.origin && (pathname + '/').startsWith(root.pathname)
      ? pathname.slice(root.pathname.length - 1) + search + hash
      : undefined;
  }, url);
}
