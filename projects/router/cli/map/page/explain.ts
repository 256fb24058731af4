import { formatUrl, splitUrl } from '../../matching/pattern';
import { allWays, possibleWays, type Step, type Way } from '../../matching/ways';
import type { MapRoute } from '../map-data';
import { guardsView, type Select } from './details';
import { button, el, section, type Child } from './dom';
import { ownPathView, pathView, redirectOf, type RouteIndex } from './routes';

const MAX_RIVALS = 8;

/** Says which route takes a URL, and why. */
export function explainUrl(
  index: RouteIndex,
  typed: string,
  select: Select,
): { route: MapRoute | undefined; view: Child[] } {
  // A whole address may be pasted, also one with hash routing.
  const url = splitUrl(typed.replace(/^(?:\w+:\/\/[^/#]*)?(?:[^#]*#(?=\/))?/, ''));
  if (url.at(-1) === '') url.pop();
  const ways = [...allWays(index.app.routes, url)];
  const possible = possibleWays(ways);
  const [way] = possible;
  const route = way?.steps.at(-1)?.route;
  if (!route) {
    const reason = way?.redirects.length ? ENDINGS[way.end] : ENDINGS.route;
    const view = [el('h2', 'No route takes ', el('code', formatUrl(url))), el('p', reason)];
    return { route, view: [...view, way && section('On the way', stepsView(way.redirects))] };
  }

  // A way that only stops short of the winner, or that follows the same redirect, is no rival.
  const rivals = new Map<MapRoute, string>();
  for (const other of ways) {
    const rival = other.redirects[0]?.route ?? other.steps.at(-1)?.route;
    const isOwn = [...way.steps, ...way.redirects].some((step) => step.route === rival);
    if (rival && !isOwn && !rivals.has(rival))
      rivals.set(rival, whyNot(other, way, ways, possible));
  }
  const rivalViews = [...rivals].slice(0, MAX_RIVALS).map(([rival, reason]) =>
    el(
      'li',
      button('link', () => select(rival), pathView(index.partsOf(rival))),
      el('span.quiet', reason),
    ),
  );
  return {
    route,
    view: [
      el('p.eyebrow', way.certain ? 'This URL opens' : 'This URL may open'),
      el('h2', pathView(index.partsOf(route))),
      el('p.source', route.source),
      way.end !== 'route' && el('p', ENDINGS[way.end]),
      section('Redirects', way.redirects.length > 0 && stepsView(way.redirects)),
      section('Step by step', stepsView(way.steps)),
      guardsView(index, route),
      section('Other routes that fit', rivalViews.length > 0 && el('ul.steps', ...rivalViews)),
    ],
  };
}

const ENDINGS: Record<Way<MapRoute>['end'], string> = {
  route: 'No chain of routes takes all of its segments, so the navigation fails.',
  unknown: 'From here on, it depends on code that was not read.',
  nowhere: 'It is redirected to a URL that no route takes.',
  loop: 'It is redirected in a loop.',
};

function whyNot(
  way: Way<MapRoute>,
  winner: Way<MapRoute>,
  all: Way<MapRoute>[],
  possible: Way<MapRoute>[],
): string {
  if (all.indexOf(way) < all.indexOf(winner)) return 'is bound, and less specific';
  return possible.includes(way) && !winner.certain
    ? 'takes it if the first does not'
    : 'comes later';
}

function stepsView(steps: readonly Step<MapRoute>[]): HTMLElement {
  const items = steps.slice(0, 2 * MAX_RIVALS).map(({ route, taken }) => {
    const params = (route.parts ?? []).flatMap((part, i) =>
      part.kind === 'param' && taken[i] ? `${part.name} = ${taken[i]}` : [],
    );
    const redirect = redirectOf(route);
    const facts = [
      params.join(', ') || (taken.length > 0 && `takes ${formatUrl(taken)}`),
      redirect ? `redirects to ${redirect}` : route.component && `shows ${route.component}`,
      route.conditional && 'under a condition',
      route.unread,
    ];
    return el('li', ownPathView(route), el('span.quiet', facts.filter(Boolean).join(' · ')));
  });
  return el('ol.steps', ...items);
}
