import type { Destination } from '../../../cli/links/destinations';
import type { Link } from '../../../cli/links/link';
import type { LinkHole } from '../../../cli/links/target';
import { compareParts, fitOf, formatPattern, type Part } from '../../../cli/matching/pattern';
import { chainOf, descendants, patternOf, type AppRoute } from '../../../cli/routes/route';
import { messagesOf } from '../../../cli/values/text';
import type { Value } from '../../../cli/values/value';
import type { Kind, Types } from './types';

/** A route or a declaration that might take a link's URL. */
export interface Rival {
  readonly pattern: readonly Part[];
  /** A guard may pass its URL on to a route with a param, whose page then has the fixed text as its value. */
  readonly mayRefuse: boolean;
}

/**
 * Says why a typed link to a route might not write the URL that a plain link does: for some value
 * it would throw `SHADOWED_URL`, or in some language it would have another text.
 */
export function differenceOf(
  link: Link,
  { url = [], kept, base }: Destination,
  route: AppRoute | undefined,
  rivals: readonly Rival[],
  types: Types,
): string | undefined {
  const pattern = patternOf(route)!;
  const mayFit = (
    part: Part,
    segment: string | LinkHole,
    index: number,
    mayRefuse: boolean,
  ): boolean => {
    if (fitOf(part, segment) === 'no') return false;
    if (typeof segment === 'string' || part.kind !== 'fixed') return true;
    const kind = segment.source && types.kindOf(link, segment.source);
    return (index >= kept || mayRefuse) && mayBeWrittenAs(kind, part.text);
  };
  const rival = rivals.find(
    ({ pattern: other, mayRefuse }) =>
      other.length === pattern.length &&
      compareParts(other, pattern) < 0 &&
      other.every((part, index) => mayFit(part, url[index], index, mayRefuse)),
  );
  if (rival) return `a value in it could be the fixed text of ${formatPattern(rival.pattern)}`;

  const keptPaths = chainOf(base)
    .filter((one) => patternOf(one)!.length <= kept)
    .map(pathOf);
  const isTranslatedAlike = idsOf([...keptPaths, link.value]) === idsOf(chainOf(route).map(pathOf));
  return isTranslatedAlike ? undefined : 'it is not translated as its route is';
}

/** The routes in named outlets that a plain link would leave open. */
export function keptOutlets(
  link: Link,
  { url = [], target }: Destination,
  routes: readonly AppRoute[],
): AppRoute[] {
  // A URL's text replaces all, and so does a link to `/`.
  if (link.form === 'url' || (target.absolute && !url.length)) return [];
  return routes.filter(
    (route) =>
      route.outlet &&
      // An outlet shows in the URL only if a route in it has a path.
      descendants([route]).some((one) => one.parts?.length !== 0) &&
      patternOf(route.parent)?.every((part, i) => i < url.length && fitOf(part, url[i]) !== 'no'),
  );
}

function mayBeWrittenAs(kind: Kind | undefined, text: string): boolean {
  if (kind === 'optional-number' && /^(?:undefined|null)$/.test(text)) return true;
  return !kind?.endsWith('number') || !isNaN(Number(text));
}

function pathOf(route: AppRoute): Value | undefined {
  return route.parts?.length
    ? (route.declaration?.path ?? route.fields.get('path')?.value())
    : undefined;
}

function idsOf(values: readonly (Value | undefined)[]): string {
  return values
    .flatMap(messagesOf)
    .map((message) => message.id)
    .join('/');
}
