import type { LinkHole } from '../links/target';
import type { Segment } from '../matching/pattern';
import { possibleWays, type Step, type Way } from '../matching/ways';
import { isCatchAll, patternOf, type AppRoute } from '../routes/route';

/** What becomes of a URL. `route` is where it arrives, before any redirect. */
export type Verdict =
  | { readonly kind: 'arrives'; readonly route: AppRoute | undefined }
  | { readonly kind: 'broken' | 'unknown' };

export const UNREAD_PART = 'it leads into routes that could not be read';

const NOT_FOUND = /404|not[-_ ]?found|no[-_ ]?content|missing|unknown|error/i;
const NOT_FOUND_SEGMENT = /^(?:(?:page|error)[-_]?)?(?:404|not[-_]?found)(?:[-_]?page)?$|^\*\*$/i;

/** How many segments a loose hole is tried as. One comes first, as it is the likeliest. */
const HOLE_LENGTHS = [1, 0, 2, 3, 4, 5, 6];
/** Enough for three loose holes. With more, the first ones count as one segment each. */
const MAX_SPELLINGS = HOLE_LENGTHS.length ** 3;

/**
 * Judges a URL. It is broken only if no value of its computed parts, and no answer of a guard,
 * brings it to a route.
 */
export function judge(
  url: readonly (string | LinkHole)[],
  waysFor: (url: readonly Segment[]) => Iterable<Way<AppRoute>>,
): Verdict {
  let verdict: Verdict = { kind: 'broken' };
  // A computed segment most likely means a param, so it is first tried as no fixed text.
  const asParams = url.map((one) => (typeof one === 'string' ? one : { ...one, opaque: true }));
  for (const spelling of [asParams, ...spellings(url)]) {
    for (const way of possibleWays(waysFor(spelling))) {
      if (way.end === 'unknown') verdict = { kind: 'unknown' };
      if (way.end !== 'route') continue;
      const last = way.steps.at(-1);
      const fallsThrough = [...way.redirects, ...way.steps].some(isFallback);
      if (fallsThrough && !meansNotFound(spelling)) continue;
      const named = way.steps.filter(({ taken }) => taken.length).at(-1) ?? last;
      return {
        kind: 'arrives',
        route: (way.redirects.find(({ taken }) => taken.length) ?? named)?.route,
      };
    }
  }
  return verdict;
}

export function meansNotFound(url: readonly Segment[]): boolean {
  const last = url.at(-1);
  return typeof last === 'string' && NOT_FOUND_SEGMENT.test(last);
}

/** Tells whether a `**` took the URL for want of anything better. */
function isFallback({ route, taken }: Step<AppRoute>): boolean {
  if (!isCatchAll(route) || !taken.length) return false;
  const showsError = NOT_FOUND.test(route.component?.name?.text ?? '');
  if (showsError || patternOf(route)?.length === 1) return true;
  // A `**` that has a folder to itself, such as `files/**`, is the page for all that lies in it.
  const isAlone =
    route.parts!.length > 1 ||
    route.parent!.children.every((one) => one === route || !one.parts?.length);
  return !isAlone;
}

/** The URLs that one may be whose holes are not sure to be one segment each. */
function spellings(url: readonly (string | LinkHole)[]): Segment[][] {
  return url.reduce<Segment[][]>(
    (starts, segment) =>
      starts
        .flatMap((start) => spellingsOf(segment).map((next) => [...start, ...next]))
        .slice(0, MAX_SPELLINGS),
    [[]],
  );
}

function spellingsOf(segment: string | LinkHole): Segment[][] {
  if (typeof segment === 'string') return [[segment]];
  if (!segment.loose) return segment.mayBeObject ? [[segment], []] : [[segment]];
  return HOLE_LENGTHS.filter((length) => length || !segment.prefix).map((length) =>
    Array.from({ length }, (_, i) => (i ? { label: segment.label } : segment)),
  );
}
