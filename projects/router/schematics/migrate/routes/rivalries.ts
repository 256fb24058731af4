import { compareParts, formatPattern, type Part } from '../../../cli/matching/pattern';
import { showsNothing } from '../../../cli/matching/ways';
import {
  chainOf,
  isCatchAll,
  isInNamedOutlet,
  patternOf,
  type AppRoute,
} from '../../../cli/routes/route';

/** A route at which a URL can end, and the URLs that do. */
interface Ending {
  readonly route: AppRoute;
  readonly chain: readonly AppRoute[];
  readonly pattern: readonly Part[];
}

/**
 * Among plain routes the first to fit wins, and among bound ones the most specific. This finds the
 * routes that have to stay plain so that every URL keeps its page.
 *
 * @param isNew Tells whether a route would be bound by this run.
 */
export function findRivalries(
  top: readonly AppRoute[],
  isNew: (route: AppRoute) => boolean,
): Map<AppRoute, string> {
  const endings = endingsOf(top);
  const rivalries = new Map<AppRoute, string>();

  endings.forEach((later, index) => {
    for (const earlier of endings.slice(0, index)) {
      if (!later.route.parts || !overlap(earlier.pattern, later.pattern)) continue;
      const inTheWay = earlier.chain.filter((route) => !later.chain.includes(route));
      const reason = `it shares URLs with ${formatPattern(earlier.pattern)}, and binding would change which wins`;
      for (const route of toLeavePlain(earlier, later, inTheWay, isNew))
        rivalries.set(route, reason);
    }
  });
  return rivalries;
}

function toLeavePlain(
  earlier: Ending,
  later: Ending,
  inTheWay: readonly AppRoute[],
  isNew: (route: AppRoute) => boolean,
): readonly AppRoute[] {
  const canBeSkipped = (route: AppRoute): boolean =>
    isNew(route) ||
    !!route.bound ||
    (!route.unread && (route.conditional || route.fields.has('loadChildren')));
  const order = compareParts(later.pattern, earlier.pattern);
  if (order > 0 || !inTheWay.some(canBeSkipped)) return [];

  // The declaration that stands for a URL is that of the last route with a path, or one below it.
  const owner = later.chain.map((route) => !!route.parts?.length).lastIndexOf(true);
  const claimants = later.chain.slice(Math.max(owner, 0));
  if (order < 0 && staysEmpty(claimants)) return [];
  const wins = order < 0 || (earlier.route.children.length > 0 && !later.route.children.length);
  // What an earlier run declared comes first among equals, and can no longer be left out.
  const isHeld = claimants.some(
    (route) => route.declared && !isNew(route) && (wins || !earlier.chain.includes(route)),
  );
  if (isHeld && (wins || inTheWay.some(isNew))) return inTheWay.filter(isNew);
  if (wins) {
    // Where the two have their parent in common, leaving that plain would cost the whole area.
    const isShared = earlier.chain.includes(claimants[0]);
    const canHold = !inTheWay.some(
      (route) => route.bound || route.conditional || route.fields.has('loadChildren'),
    );
    return (isShared && canHold ? inTheWay : claimants).filter(isNew);
  }
  // An index that is declared ranks before its parent, which stands for an earlier, plain index.
  const isPlain = !inTheWay.some((route) => route.bound || isNew(route));
  const isIndex = (route: AppRoute): boolean =>
    !route.parts?.length && !earlier.chain.includes(route);
  return isPlain ? claimants.filter((route) => isIndex(route) && isNew(route)) : [];
}

/** Tells whether a group is sure to show nothing at its own URL, so that no route steps aside for it. */
function staysEmpty(claimants: readonly AppRoute[]): boolean {
  // A `**` or a matcher may take an empty rest, and a lazy group would be loaded to find that out.
  const mayFill = (route: AppRoute): boolean =>
    !route.parts || isCatchAll(route) || (!route.parts.length && route.children.some(mayFill));
  return (
    showsNothing(claimants) &&
    claimants.every((route) => !route.fields.has('loadChildren') && !route.children.some(mayFill))
  );
}

/** In Angular's order: a URL ends at a parent only if none of its children takes it. */
function endingsOf(routes: readonly AppRoute[]): Ending[] {
  return routes.flatMap((route) => endingsOf(route.children).concat(endingAt(route) ?? []));
}

function endingAt(route: AppRoute): Ending | undefined {
  const hasIndex = route.children.some(
    (child) => child.parts?.length === 0 && !child.conditional && !child.outlet,
  );
  const known = patternOf(route.parts ? route : route.parent);
  if (hasIndex || !known || isInNamedOutlet(route)) return undefined;
  const takesMore = !route.parts || (route.redirectTo !== undefined && !route.full);
  return {
    route,
    chain: chainOf(route),
    pattern: takesMore ? [...known, { kind: 'catch-all' }] : known,
  };
}

/** Tells whether some URL fits both patterns. */
function overlap(a: readonly Part[], b: readonly Part[]): boolean {
  const isOpen = (part: Part | undefined): boolean =>
    part?.kind === 'catch-all' || (part?.kind === 'param' && !!(part.rest || part.optional));
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const [x, y]: (Part | undefined)[] = [a[i], b[i]];
    if (isOpen(x) || isOpen(y)) return true;
    if (!x || !y || (x.kind === 'fixed' && y.kind === 'fixed' && x.text !== y.text)) return false;
  }
  return true;
}
