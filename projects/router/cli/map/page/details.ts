import type { MapFact, MapNote, MapRoute } from '../map-data';
import { button, definitions, el, section, type Child } from './dom';
import { pathView, redirectOf, type RouteIndex } from './routes';

export type Select = (route: MapRoute) => void;

/** All that is known of one route. */
export function routeView(index: RouteIndex, route: MapRoute): Child[] {
  const parts = index.partsOf(route);
  const params = parts.flatMap((part): MapFact[] =>
    part.kind === 'param' ? [[part.name, [part.type].flat().join(' | ')]] : [],
  );
  const problems = index.app.problems.filter(({ routeId }) => routeId === route.id);
  return [
    el('h2', pathView(parts)),
    el('p.source', route.source),
    definitions([
      ['not read', route.unread],
      ['component', route.component],
      ['loads', route.lazy && `its ${route.lazy} on demand`],
      ['redirects to', redirectOf(route)],
      ['matches', route.full && 'only if nothing follows'],
      ['outlet', route.outlet],
      ...route.facts.filter(([label]) => label !== 'redirect'),
    ]),
    section('Params', definitions(params)),
    guardsView(index, route),
    section('Problems', ...problems.map((note) => noteView(note))),
    section(
      'Links into it',
      route.links.length
        ? el('ul.sources', ...route.links.map((source) => el('li.source', source)))
        : el('p.quiet', 'No link that could be checked names this route.'),
    ),
  ];
}

/** The guards and permissions on the way to a route, with where each inherited one comes from. */
export function guardsView(index: RouteIndex, route: MapRoute): Child {
  const rows = index.chainOf(route).flatMap((step) => {
    const origin = (): Child => step !== route && el('span.quiet', ` on ${index.patternOf(step)}`);
    const facts = step.permission ? [['permission', step.permission], ...step.guards] : step.guards;
    return facts.map(([label, text]) => [label, el('span', text, origin())] as const);
  });
  return section('Guards and permissions', definitions(rows));
}

export function notesView(
  index: RouteIndex,
  title: string,
  notes: readonly MapNote[],
  select: Select,
): Child[] {
  const views = notes.map((note) => {
    const route = index.all[note.routeId!];
    return noteView(note, route && button('link', () => select(route), 'Show the route'));
  });
  return [el('h2', title), ...(views.length ? views : [el('p.quiet', 'There are none.')])];
}

function noteView({ kind, text, source }: MapNote, action?: Child): HTMLElement {
  return el(
    'article.note',
    kind && el('header', el('span.badge.problem', kind.replace('-', ' ')), action),
    el('p', text),
    el('p.source', source),
  );
}
