import type { App } from '../app';
import { destinationsOf, STAYS, type Destination } from '../links/destinations';
import type { Link } from '../links/link';
import { COMPUTED } from '../links/target';
import { formatUrl } from '../matching/pattern';
import { allWays } from '../matching/ways';
import { injectedAt } from '../routes/provided';
import { stringOf } from '../values/text';
import type { Finding, Outcome } from './finding';
import { suggest } from './suggestion';
import { judge, UNREAD_PART, type Verdict } from './verdict';

const BY_ID = 'its text is taken for the id of a route, which is checked at run time';

export function checkLinks(app: App): Finding[] {
  return app.links.map((link) => ({
    id: `${link.location.file}:${link.kind === 'call' ? link.call.end : link.view.offset + link.attribute.start}`,
    subject: 'link',
    location: link.location,
    firstLine: link.firstLine,
    ...(link.form === 'typed' ? checkTyped(app, link) : checkPlain(app, link)),
  }));
}

/** The compiler checks a typed link. That its route is bound is checked with the routes. */
function checkTyped({ routes, places }: App, { value, owner }: Link): Outcome {
  if (value && stringOf(value) !== undefined) return { skipped: BY_ID };
  const values =
    !value || !owner || routes.declarations.of(value)
      ? [value]
      : places.of(owner).map(({ route }) => injectedAt(route, value));
  const declarations = values.map((one) => routes.declarations.of(one));
  if (!declarations.length || !declarations.every(Boolean)) return { skipped: COMPUTED };
  return {
    arrivals: declarations.flatMap(
      (declaration) => routes.all.find((route) => route.declaration === declaration) ?? [],
    ),
  };
}

function checkPlain({ routes, places }: App, link: Link): Outcome {
  const destinations = destinationsOf(link, places);
  if (typeof destinations === 'string')
    return destinations === STAYS ? {} : { skipped: destinations };

  const verdicts = destinations.map(({ url }): Verdict =>
    url ? judge(url, (one) => allWays(routes.top, one)) : { kind: 'broken' },
  );
  const arrivals = verdicts.flatMap((one) => (one.kind === 'arrives' && one.route) || []);
  const broken = destinations.filter((_, i) => verdicts[i].kind === 'broken');
  if (!broken.length) {
    return {
      arrivals,
      skipped: verdicts.some((one) => one.kind === 'unknown') ? UNREAD_PART : undefined,
    };
  }

  // A component that shows in several places may hide a link wherever it would lead nowhere.
  const mayBeHidden = ({ place, target }: Destination): boolean =>
    !!place &&
    (link.conditional || place.conditional) &&
    destinations.some((other) => other.target === target && !broken.includes(other));
  const sure = broken.find((destination) => !mayBeHidden(destination));
  if (!sure) {
    const skipped = `from one place it leads to no route (${describe(broken[0])}), but may not show there`;
    return { arrivals, skipped };
  }
  const suggestion = suggest(routes.all, sure.url ?? sure.target.segments);
  const { route } = sure.place ?? (link.owner && places.of(link.owner)[0]) ?? {};
  return { arrivals, route, problem: { kind: 'broken-link', target: describe(sure), suggestion } };
}

function describe({ url, target }: Destination): string {
  return url ? formatUrl(url) : '../'.repeat(target.up) + formatUrl(target.segments).slice(1);
}
