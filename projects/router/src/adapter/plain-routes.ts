import { defaultUrlMatcher, UrlSegmentGroup, type Route, type UrlSegment } from '@angular/router';
import { bindingOf, childrenOf, opensAtOwnUrl } from './binding';

/** What may take a URL although it is not declared. */
interface PlainRoute {
  readonly route: Route;
  /** The kinds of the segments that lead to it, as in a route's specificity. */
  readonly kinds: string;
  /** It stands for lazy children that are not loaded. */
  readonly lazy: boolean;
}

/** The part of a specificity that has one digit for the kind of each segment. */
export function kindsOf(specificity: string): string {
  return specificity.split('-')[0];
}

/** Finds the plain route below `route` that Angular would try for these segments, or else lazy ones. */
export function plainRouteFor(
  route: Route,
  segments: UrlSegment[],
  kinds: string,
): PlainRoute | undefined {
  const children = childrenOf(route);
  if (!children) return route.loadChildren && { route, kinds, lazy: true };
  let lazy: PlainRoute | undefined;
  for (const child of children) {
    const matcher = child.matcher ?? defaultUrlMatcher;
    const count =
      child.path === ''
        ? 0
        : matcher(segments, new UrlSegmentGroup([], {}), child)?.consumed.length;
    if (count === undefined) continue;

    const model = bindingOf(child)?.model;
    const through = model
      ? kindsOf(model.specificity(kinds.length + count))
      : kinds + kindsIn(child, count);
    if (!model && (count || (!segments[0] && opensAtOwnUrl(child))))
      return { route: child, kinds: through, lazy: false };
    const found = plainRouteFor(child, segments.slice(count), through);
    if (found && !found.lazy) return found;
    lazy ??= found;
  }
  return lazy;
}

/** A `matcher` counts as string params. */
function kindsIn({ path }: Route, count: number): string {
  const parts = path?.split('/').slice(0, count) ?? Array<string>(count).fill(':');
  return parts.map((part) => (part === '**' ? 4 : part[0] === ':' ? 2 : 0)).join('');
}
