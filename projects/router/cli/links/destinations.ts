import type { Segment } from '../matching/pattern';
import { formatPart } from '../matching/pattern';
import { chainOf, isCatchAll, isInNamedOutlet, patternOf, type AppRoute } from '../routes/route';
import { isNullish, optionsOf } from '../values/value';
import type { Link } from './link';
import type { Place, Places } from './places';
import { COMPUTED, readCommands, readUrl, type LinkHole, type Target } from './target';

/** The URL that a link leads to from one place. */
export interface Destination {
  readonly target: Target;
  /** `undefined` if it does not depend on a place. */
  readonly place: Place | undefined;
  /** The route that it starts from, and how many segments of that route's URL it keeps. */
  readonly base: AppRoute | undefined;
  readonly kept: number;
  /** `undefined` if it has more `..` than there are segments, for which Angular throws. */
  readonly url: readonly (string | LinkHole)[] | undefined;
}

export const STAYS = 'the link stays on its page';

/** Gives every URL that a link may lead to, or the reason why they are not known. */
export function destinationsOf(link: Link, places: Places): Destination[] | string {
  const options = link.value ? optionsOf(link.value).filter((one) => !isNullish(one)) : [];
  if (!options.length) return COMPUTED;

  const destinations: Destination[] = [];
  for (const option of options) {
    if (option.kind === 'list' && !option.items.length) continue;
    const target = link.form === 'url' ? readUrl(option) : readCommands(option);
    if (typeof target === 'string') return target;
    if (target.absolute || link.base === 'root') {
      destinations.push({
        target,
        place: undefined,
        base: undefined,
        kept: 0,
        url: target.segments,
      });
      continue;
    }
    if (link.base === 'unknown') return 'the route that it is relative to is computed at run time';

    const found = link.owner ? places.of(link.owner) : [];
    if (!found.length) return 'it is relative, and no route is known to show its component';
    for (const place of found) {
      const chain = chainOf(place.route);
      const destination = from(place, chain[chain.length - 1 - link.base.up], target);
      if (!destination) return 'it is relative to a route whose URL is not known';
      destinations.push(destination);
    }
  }
  return destinations.length ? destinations : STAYS;
}

function from(place: Place, base: AppRoute | undefined, target: Target): Destination | undefined {
  // At the root, Angular ignores `..`.
  if (!base) return { target, place, base, kept: 0, url: target.segments };
  const pattern = patternOf(base);
  const varies = pattern?.some((part) => part.kind === 'param' && (part.optional || part.rest));
  if (!pattern || varies || isInNamedOutlet(base) || chainOf(base).some(isCatchAll))
    return undefined;

  const kept = pattern.length - target.up;
  const start = pattern
    .slice(0, kept)
    .map((part): Segment => (part.kind === 'fixed' ? part.text : { label: formatPart(part) }));
  return { target, place, base, kept, url: kept < 0 ? undefined : [...start, ...target.segments] };
}
