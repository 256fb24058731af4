import { compareParts, fitOf, splitUrl, type Part, type Segment } from './pattern';

/** What matching needs to know of a route. It is plain data, so that it can go into the map. */
export interface Matchable<Self> {
  /** `undefined` for a matcher, and for routes that could not be read. They may take any URL. */
  readonly parts: readonly Part[] | undefined;
  readonly full?: boolean;
  /** `null` if the target is computed. */
  readonly redirectTo?: string | null;
  readonly outlet?: string;
  /** It has a `canMatch` guard, or is in the configuration only under some condition. */
  readonly conditional?: boolean;
  readonly bound?: boolean;
  /** It is bound, or serves the URL of a declared route. */
  readonly declared?: boolean;
  /** It has children, and neither a component nor a redirect of its own. */
  readonly isGroup?: boolean;
  readonly children: readonly Self[];
}

export interface Step<Route> {
  readonly route: Route;
  readonly taken: readonly Segment[];
}

/** One way that a URL can take through the routes. */
export interface Way<Route> {
  readonly steps: readonly Step<Route>[];
  /** The redirects that were followed to get here. */
  readonly redirects: readonly Step<Route>[];
  /** For each of them, the steps up to it. After a redirect, the routes compete for another URL. */
  readonly legs?: readonly (readonly Step<Route>[])[];
  /** `nowhere` is a redirect to an absolute URL that no route takes: Angular does not turn back. */
  readonly end: 'route' | 'unknown' | 'nowhere' | 'loop';
  /** Whether Angular is sure to take it, if it gets this far. */
  readonly certain: boolean;
}

/** Angular gives up after as many absolute redirects. */
const MAX_REDIRECTS = 31;

/** Every way that fits a URL, in the order in which Angular tries them. */
export function allWays<Route extends Matchable<Route>>(
  root: readonly Route[],
  url: readonly Segment[],
): Generator<Way<Route>> {
  return walk(root, root, url, { steps: [], redirects: [], end: 'route', certain: true }, true);
}

/**
 * The ways that a URL may really take, the likeliest first. There are several where a guard or a
 * computed segment decides.
 */
export function possibleWays<Route extends Matchable<Route>>(
  ways: Iterable<Way<Route>>,
): Way<Route>[] {
  const possible: Way<Route>[] = [];
  let sure: Way<Route> | undefined;
  for (const way of ways) {
    if (sure && rankAgainst(way, sure) > 0) continue;
    if (possible.length && rankAgainst(way, possible[0]) < 0) possible.unshift(way);
    else possible.push(way);
    if (way.certain && (!sure || rankAgainst(way, sure) < 0)) sure = way;
    const steps = sure && [...(sure.legs ?? []), sure.steps].flat();
    if (steps && !steps.some(({ route }) => route.bound)) break;
  }
  return possible.filter((way) => !sure || rankAgainst(sure, way) >= 0);
}

/** Negative where a bound route steps aside for a later one, and 0 where it might. */
function rankAgainst<Route extends Matchable<Route>>(later: Way<Route>, way: Way<Route>): number {
  const legsOf = ({ legs = [], steps }: Way<Route>): Route[][] =>
    [...legs, steps].map((leg) => leg.map(({ route }) => route));
  const [ours, theirs] = [later, way].map(legsOf);
  const parting = ours.findIndex(
    (leg, i) => i === ours.length - 1 || leg.at(-1) !== theirs[i].at(-1),
  );
  return rankChains(ours[parting], theirs[parting]);
}

function rankChains(later: readonly Matchable<unknown>[], chain: typeof later): number {
  const canStepAside = chain.some((route) => route.bound && !later.includes(route));
  const isDeclared = later.filter((route) => route.parts?.length).at(-1)?.declared;
  if (!canStepAside || !(isDeclared ?? later.some((route) => route.declared))) return 1;
  if (showsNothing(later)) return 1;
  const partsOf = (routes: typeof later): Part[] => routes.flatMap((route) => route.parts ?? []);
  const isEmpty = (routes: typeof later): number => Number(!!routes.at(-1)?.children.length);
  return compareParts(partsOf(later), partsOf(chain)) || isEmpty(later) - isEmpty(chain);
}

/** Tells whether a chain of routes ends in an empty group. No bound route steps aside for that. */
export function showsNothing(chain: readonly Matchable<unknown>[]): boolean {
  const owner = chain.map((route) => !!route.parts?.length).lastIndexOf(true);
  return chain.slice(Math.max(owner, 0)).every((route) => route.isGroup);
}

/** The ways that a redirect leads on, as if its route had just taken these segments. */
export function* waysAfterRedirect<Route extends Matchable<Route>>(
  root: readonly Route[],
  siblings: readonly Route[],
  redirect: Step<Route>,
  rest: readonly Segment[],
  before: Way<Route>,
): Generator<Way<Route>> {
  const { redirectTo } = redirect.route;
  const legs = [...(before.legs ?? []), [...before.steps, redirect]];
  const way = { ...before, legs, redirects: [...before.redirects, redirect] };
  const target = redirectTarget(redirect);
  if (!target) return yield { ...way, end: 'unknown' };
  // Angular follows no second redirect among the same siblings.
  if (!redirectTo!.startsWith('/'))
    return yield* walk(root, siblings, [...target, ...rest], way, false);
  if (way.redirects.length > MAX_REDIRECTS) return yield { ...way, end: 'loop' };

  for (const next of walk(root, root, target, { ...way, steps: [], certain: true }, true)) {
    yield { ...next, certain: next.certain && way.certain };
    if (next.end === 'loop') return;
  }
  yield { ...way, steps: [], end: 'nowhere' };
}

/** The segments that a redirect writes, or `undefined` if that is not known. */
export function redirectTarget({ route, taken }: Step<Matchable<unknown>>): Segment[] | undefined {
  if (route.redirectTo == null || route.redirectTo.includes('(')) return undefined;
  const segments = splitUrl(route.redirectTo);
  if (segments.includes('')) return undefined;
  return segments.map((segment) => {
    const at = route.parts!.findIndex(
      (part) => part.kind === 'param' && `:${part.name}` === segment,
    );
    return taken[at] ?? segment;
  });
}

function* walk<Route extends Matchable<Route>>(
  root: readonly Route[],
  routes: readonly Route[],
  url: readonly Segment[],
  before: Way<Route>,
  mayRedirect: boolean,
): Generator<Way<Route>> {
  for (const route of routes) {
    if (route.outlet) continue;
    if (!route.parts) {
      const steps = [...before.steps, { route, taken: url }];
      yield { ...before, steps, end: 'unknown', certain: false };
      continue;
    }
    const match = take(route.parts, url);
    if (!match || (route.full && match.length < url.length)) continue;

    const step = { route, taken: url.slice(0, match.length) };
    const rest = url.slice(match.length);
    const way = { ...before, certain: before.certain && match.certain && !route.conditional };
    if (route.redirectTo === undefined) {
      yield* walk(root, route.children, rest, { ...way, steps: [...way.steps, step] }, true);
    } else if (mayRedirect) {
      yield* waysAfterRedirect(root, routes, step, rest, way);
    }
  }
  // With nothing left of the URL, Angular is content with an empty outlet.
  if (!url.length) yield before;
}

/** How many segments a path takes from the start of a URL. */
function take(
  parts: readonly Part[],
  url: readonly Segment[],
): { length: number; certain: boolean } | undefined {
  const star = parts.findIndex((part) => part.kind === 'catch-all');
  // What follows a `**` in a path is held against the end of the URL.
  const tail = star < 0 ? 0 : parts.length - star - 1;
  if (star >= 0 && url.length < parts.length - 1) return undefined;

  let certain = true;
  for (const [index, part] of parts.entries()) {
    if (index === star) continue;
    const segment = url[tail && index > star ? url.length - parts.length + index : index];
    if (segment === undefined && part.kind === 'param' && part.optional) break;
    const fit = segment === undefined ? 'no' : fitOf(part, segment);
    if (fit === 'no') return undefined;
    certain &&= fit === 'yes';
  }
  const takesAll = star >= 0 || parts.some((part) => part.kind === 'param' && part.rest);
  return { length: takesAll ? url.length : Math.min(parts.length, url.length), certain };
}
