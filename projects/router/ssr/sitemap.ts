import { RdtError, ɵmodelOf, ɵROUTE as ROUTE, type RdtRouteLike } from 'rdt-router/core';

const FREQUENCIES = ['always', 'hourly', 'daily', 'weekly', 'monthly', 'yearly', 'never'] as const;

/** One page of a sitemap. */
export interface RdtSitemapEntry {
  /** The route. Fix its params with `withStaticParams`, which types them, or give `params`. */
  route: RdtRouteLike;
  /** The path params that the route still needs. */
  params?: object;
  /** A `Date`, or text in the W3C date format, such as `2026-03-09`. */
  lastmod?: Date | string;
  /** How often the page is likely to change. */
  changefreq?: (typeof FREQUENCIES)[number];
  /** From 0 to 1. */
  priority?: number;
}

const MAX_URLS = 50_000;
const MAX_BYTES = 52_428_800;
const MAX_URL_LENGTH = 2047;
const W3C_DATE =
  /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?)?)?$/;
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/**
 * Writes the XML of a sitemap, with each URL once. It throws an `RdtError` rather than exceed a
 * limit of the protocol.
 *
 * @param options `base` is the app's origin and base path. Routes that have a permission, their own
 * or an ancestor's, are left out unless `includeRestricted` is set.
 * @example
 * createSitemap([AUTHORS, { route: BOOK, params: book }], { base: 'https://example.org' });
 */
export function createSitemap(
  entries: readonly (RdtSitemapEntry | RdtRouteLike)[],
  options: { base: string; includeRestricted?: boolean },
): string {
  const base = absoluteBase(options.base);
  const urls = new Map<string, string>();
  for (const given of entries) {
    const entry = (given as RdtRouteLike)?.[ROUTE]
      ? { route: given as RdtRouteLike }
      : (given as RdtSitemapEntry);
    const { label, layout } = ɵmodelOf(entry?.route);
    if (!options.includeRestricted && layout.chain.some((step) => step.declaration.canBeEntered))
      continue;

    const location = base + entry.route[ROUTE].url(entry.params, { fragment: null });
    if (location.length > MAX_URL_LENGTH)
      throw invalid('URLs of less than 2,048 characters', label);
    if (!urls.has(location)) urls.set(location, element(location, entry, label));
    if (urls.size > MAX_URLS)
      throw invalid('at most 50,000 URLs in one file, so split the entries');
  }

  const xml =
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n' +
    [...urls.values()].join('') +
    '</urlset>\n';
  // Every URL is percent-encoded, so a character is a byte.
  if (xml.length > MAX_BYTES) throw invalid('at most 50 MiB in one file, so split the entries');
  return xml;
}

function element(
  location: string,
  { lastmod, changefreq, priority }: RdtSitemapEntry,
  label: string,
): string {
  const date = lastmod instanceof Date ? (lastmod.toJSON() ?? '') : lastmod;
  if (date !== undefined && !isW3cDate(date)) {
    throw invalid('a lastmod such as 2026-03-09', label);
  }
  if (changefreq !== undefined && !FREQUENCIES.includes(changefreq)) {
    throw invalid(`a changefreq of ${FREQUENCIES.join(', ')}`, label);
  }
  if (priority !== undefined && !(priority >= 0 && priority <= 1)) {
    throw invalid('a priority from 0 to 1', label);
  }
  const fields = {
    loc: location,
    lastmod: date,
    changefreq,
    priority: priority?.toFixed(3).replace(/0{1,2}$/, ''),
  };
  const tags = Object.entries(fields).map(([tag, text]) =>
    text === undefined
      ? ''
      : `<${tag}>${text.replace(/[&<>"']/g, (char) => ESCAPES[char])}</${tag}>`,
  );
  return `  <url>${tags.join('')}</url>\n`;
}

function isW3cDate(text: string): boolean {
  // `Date` takes 30 February for a day in March.
  const day = text.slice(0, 10);
  return W3C_DATE.test(text) && !isNaN(Date.parse(text)) && new Date(day).toJSON().startsWith(day);
}

function absoluteBase(base: string): string {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw invalid('a base that is a full URL without a query, such as https://example.org/app');
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

function invalid(requirement: string, label?: string): RdtError {
  return new RdtError('INVALID_SITEMAP', label, undefined, requirement);
}
