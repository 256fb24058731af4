import { formatPattern, type Part, type Segment } from '../matching/pattern';
import { chainOf, isCatchAll, isInNamedOutlet, patternOf, type AppRoute } from '../routes/route';

/** What it costs to add or drop a segment. */
const GAP = 1;
/** The cost of a wholly different text. A misspelt one costs its share of that. */
const OTHER_TEXT = 1.3;
/** A param takes any text, but a route that spells the text out is the likelier one. */
const TEXT_AS_PARAM = 0.9;
/** What counts for the only route that ends as the URL does: most likely, its page has moved. */
const MOVED_PAGE = 0.5;

/** The pattern of the route that is nearest to a URL. */
export function suggest(routes: readonly AppRoute[], url: readonly Segment[]): string | undefined {
  const patterns = routes.filter(isPlace).flatMap((route) => {
    const pattern = patternOf(route);
    return pattern ? [pattern] : [];
  });
  const namesakes = patterns.filter((pattern) => {
    const last = pattern.at(-1);
    return last?.kind === 'fixed' && last.text === url.at(-1);
  });
  const moved = new Set(namesakes.map(formatPattern)).size === 1 ? namesakes[0] : undefined;

  let best: { pattern: Part[]; cost: number } | undefined;
  for (const pattern of patterns) {
    const cost = editDistance(url, pattern, segmentCost) - (pattern === moved ? MOVED_PAGE : 0);
    if (!best || cost < best.cost) best = { pattern, cost };
  }
  return best && formatPattern(best.pattern);
}

function isPlace(route: AppRoute): boolean {
  return (
    route.redirectTo === undefined && !chainOf(route).some(isCatchAll) && !isInNamedOutlet(route)
  );
}

function segmentCost(segment: Segment, part: Part): number {
  if (typeof segment !== 'string') return part.kind === 'param' ? 0 : GAP;
  if (part.kind === 'param' && typeof part.type !== 'string') {
    return part.type.includes(segment) ? 0 : OTHER_TEXT;
  }
  if (part.kind !== 'fixed') return /\d/.test(segment) ? 0 : TEXT_AS_PARAM;
  const [a, b] = [[...segment.toLowerCase()], [...part.text.toLowerCase()]];
  const share = editDistance(a, b, (x, y) => Number(x !== y)) / Math.max(a.length, b.length, 1);
  return OTHER_TEXT * share;
}

function editDistance<A, B>(
  a: readonly A[],
  b: readonly B[],
  cost: (a: A, b: B) => number,
): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j * GAP);
  for (const item of a) {
    const next = [row[0] + GAP];
    b.forEach((other, j) => {
      next.push(Math.min(row[j] + cost(item, other), row[j + 1] + GAP, next[j] + GAP));
    });
    row = next;
  }
  return row[b.length];
}
