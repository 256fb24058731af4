import { UrlSegment, type Route, type UrlMatcher } from '@angular/router';
import type { RouteModel } from '../../support/core';

/** Says a route's own pattern in Angular's terms. The params' types are the gate's business. */
export function pathOrMatcher({ own }: RouteModel): Pick<Route, 'path' | 'matcher'> {
  const needsMatcher = own.segments.some(
    (segment) => typeof segment !== 'string' && (segment.optional || segment.rest),
  );
  if (!needsMatcher) return { path: own.path };

  const matcher: UrlMatcher = (given, group, { pathMatch }) => {
    const posParams: Record<string, UrlSegment> = {};
    let count = 0;
    for (const segment of own.segments) {
      const next: UrlSegment | undefined = given[count];
      if (typeof segment === 'string') {
        if (next?.path !== segment) return null;
        count++;
      } else if (next) {
        const taken = given.slice(count, segment.rest ? undefined : count + 1);
        posParams[segment.name] = new UrlSegment(taken.map(({ path }) => path).join('/'), {});
        count += taken.length;
      } else if (!segment.optional) {
        return null;
      }
    }
    if (pathMatch === 'full' && (given[count] || group.hasChildren())) return null;
    return { consumed: given.slice(0, count), posParams };
  };
  return { matcher };
}
