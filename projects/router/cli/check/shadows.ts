import { fitOf, formatPattern, sampleUrl, splitUrl, type Hole } from '../matching/pattern';
import { allWays, possibleWays } from '../matching/ways';
import type { AppRoutes } from '../routes/app-routes';
import { chainOf, isCatchAll, patternOf, type AppRoute } from '../routes/route';

const ANY_SEGMENT: Hole = { label: '**', opaque: true };
/** The numbers of further segments to try. The last is more than any real path has. */
const REST_LENGTHS = [0, 1, 20];

/** The pattern of an earlier route that is sure to take every URL of this one, if there is one. */
export function shadowOf({ top, all }: AppRoutes, route: AppRoute): string | undefined {
  const takers: AppRoute[] = [];
  for (const length of takesRest(route) ? REST_LENGTHS : [0]) {
    const url = [...sampleUrl(patternOf(route)!), ...Array<Hole>(length).fill(ANY_SEGMENT)];
    const ways = possibleWays(allWays(top, url));
    const sure = ways.find((way) => way.certain);
    const taker = (sure?.redirects[0] ?? sure?.steps.at(-1))?.route;
    // A redirect that leads nowhere has no way of its own, so the order has to tell.
    const isEarlier =
      taker && all.indexOf(taker) < all.indexOf(route) && !chainOf(route).includes(taker);
    const isPassed = ways.some((way) =>
      [...way.steps, ...way.redirects].some((step) => step.route === route),
    );
    if (!isEarlier || isPassed) return undefined;
    takers.push(taker);
  }
  // After a relative redirect, Angular passes over the redirects beside it.
  const redirects = takers.filter((taker) => taker.redirectTo !== undefined);
  const beside = redirects.flatMap((redirect) => redirect.parent?.children ?? top);
  // One that starts further down is already past the route that takes the URL.
  const past = chainOf(route.parent)
    .filter((above) => !takers.every((taker) => chainOf(taker).includes(above)))
    .flatMap((above) => above.children);
  return [...beside, ...past].some((other) => mayLeadTo(other, route))
    ? undefined
    : formatPattern(patternOf(takers[0]) ?? []);
}

/** A `**` and a redirect of a prefix are also reached by longer URLs. */
function takesRest(route: AppRoute): boolean {
  return isCatchAll(route) || (route.redirectTo !== undefined && !route.full);
}

function mayLeadTo(redirect: AppRoute, route: AppRoute): boolean {
  const { redirectTo, parent } = redirect;
  if (redirectTo === undefined || redirectTo?.startsWith('/')) return false;
  if (parent && !chainOf(route).includes(parent)) return false;
  if (redirectTo === null || isCatchAll(route)) return true;
  const target = splitUrl(redirectTo);
  const parts = patternOf(route)!.slice(patternOf(parent)?.length);
  const passesRest = !redirect.full && !isCatchAll(redirect);
  return (
    (passesRest || parts.length <= target.length) &&
    target.every((text, i) => !parts[i] || text.startsWith(':') || fitOf(parts[i], text) !== 'no')
  );
}
