import { count } from '../../source/collections';
import type { MapRoute } from '../map-data';
import { el, type Child } from './dom';
import { ownPathView, redirectOf, type RouteIndex } from './routes';

/** An app with no more routes than this starts unfolded. */
const FITS_ON_SCREEN = 40;

/** The route tree. It is a flat list of rows with levels, as ARIA allows, and draws the open ones. */
export class Tree {
  readonly element = el('div.tree');
  readonly #index: RouteIndex;
  readonly #onSelect: (route: MapRoute) => void;
  readonly #open = new Set<MapRoute>();
  #rows = new Map<MapRoute, HTMLElement>();
  /** While there is a search: the routes that it finds, and their ancestors. */
  #found: { hits: Set<MapRoute>; shown: Set<MapRoute> } | undefined;
  #selected: MapRoute | undefined;

  constructor(index: RouteIndex, onSelect: (route: MapRoute) => void) {
    this.#index = index;
    this.#onSelect = onSelect;
    this.element.setAttribute('role', 'tree');
    this.element.setAttribute('aria-label', 'Routes');
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    // Layouts above the first real segment would otherwise hide what the app has.
    this.unfold((route) => index.all.length <= FITS_ON_SCREEN || !index.partsOf(route).length);
  }

  unfold(isOpen: (route: MapRoute) => boolean): void {
    this.#open.clear();
    for (const route of this.#index.all.filter(isOpen)) this.#open.add(route);
    this.#draw();
  }

  /** Shows only the routes that have every word, and gives their number. */
  search(query: string): number {
    const words = query.toLowerCase().split(/\s+/);
    const hits = this.#index.all.filter((route) => {
      const { component, permission, source, guards, facts } = route;
      const texts = [this.#index.patternOf(route), component, permission, source];
      const all = [...texts, ...[...guards, ...facts].map(([, text]) => text)]
        .join(' ')
        .toLowerCase();
      return words.every((word) => all.includes(word));
    });
    const shown = new Set(hits.flatMap((route) => this.#index.chainOf(route)));
    this.#found = query ? { hits: new Set(hits), shown } : undefined;
    if (query) this.unfold((route) => shown.has(route));
    else this.unfold((route) => !this.#index.partsOf(route).length);
    return hits.length;
  }

  reveal(route: MapRoute): void {
    for (const above of this.#index.chainOf(route)) {
      if (above !== route) this.#open.add(above);
      this.#found?.shown.add(above);
    }
    this.#selected = route;
    this.#draw();
    this.#rows.get(route)!.scrollIntoView({ block: 'nearest' });
  }

  #draw(): void {
    this.#rows = new Map();
    const add = (routes: readonly MapRoute[], level: number): void => {
      for (const route of routes) {
        if (this.#found && !this.#found.shown.has(route)) continue;
        this.#rows.set(route, this.#row(route, level));
        if (this.#open.has(route)) add(route.children, level + 1);
      }
    };
    add(this.#index.app.routes, 1);
    const [first] = this.#rows.values();
    if (first) (this.#rows.get(this.#selected!) ?? first).tabIndex = 0;
    this.element.replaceChildren(...this.#rows.values());
  }

  #row(route: MapRoute, level: number): HTMLElement {
    const redirect = redirectOf(route);
    const twisty = el('span.twisty');
    const row = el(
      'div.row',
      ...Array.from({ length: level - 1 }, () => el('span.guide')),
      twisty,
      ownPathView(route),
      route.children.length > 0 && el('span.size', String(sizeOf(route))),
      el('span.shows', redirect ? `→ ${redirect}` : (route.unread ?? route.component)),
      ...this.#badges(route),
      el('span.inbound', route.links.length > 0 && count(route.links.length, 'link')),
    );
    row.tabIndex = -1;
    row.classList.toggle('context', !!this.#found && !this.#found.hits.has(route));
    row.setAttribute('role', 'treeitem');
    row.setAttribute('aria-level', String(level));
    row.setAttribute('aria-selected', String(route === this.#selected));
    if (route.children.length) row.setAttribute('aria-expanded', String(this.#open.has(route)));
    row.addEventListener('click', ({ target }) => {
      const closes = target === twisty || route === this.#selected;
      if (!closes || !this.#open.delete(route)) this.#open.add(route);
      this.#choose(route);
    });
    return row;
  }

  #badges(route: MapRoute): Child[] {
    const { all, app } = this.#index;
    const below = (id: number | undefined): boolean =>
      this.#open.has(route) ? id === route.id : this.#index.chainOf(all[id!]).includes(route);
    const problems = app.problems.filter(({ routeId }) => below(routeId)).length;
    return [
      problems > 0 && el('span.badge.problem', count(problems, 'problem')),
      route.unread && el('span.badge.problem', 'not read'),
      route.outlet && el('span.badge', `outlet ${route.outlet}`),
      route.permission && el('span.badge.guard', 'permission'),
      route.guards.length > 0 && el('span.badge.guard', 'guard'),
      route.lazy && el('span.badge.lazy', route.lazy === 'children' ? 'lazy routes' : 'lazy'),
      route.bound && el('span.badge.typed', 'typed'),
    ];
  }

  #choose(route: MapRoute | undefined): void {
    if (!route) return;
    this.reveal(route);
    this.#rows.get(route)!.focus();
    this.#onSelect(route);
  }

  #onKey(event: KeyboardEvent): void {
    const routes = [...this.#rows.keys()];
    const at = [...this.#rows.values()].indexOf(event.target as HTMLElement);
    const route = routes[at];
    const isOpen = this.#open.has(route) && route.children.length > 0;
    const moves: Record<string, MapRoute | undefined> = {
      ArrowDown: routes[at + 1],
      ArrowUp: routes[at - 1],
      ArrowRight: isOpen ? routes[at + 1] : route,
      ArrowLeft: isOpen ? route : this.#index.chainOf(route).at(-2),
      Home: routes[0],
      End: routes.at(-1),
      Enter: route,
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    if (event.key === 'ArrowRight') this.#open.add(route);
    if (event.key === 'ArrowLeft') this.#open.delete(route);
    this.#choose(moves[event.key]);
  }
}

function sizeOf(route: MapRoute): number {
  return route.children.reduce((sum, child) => sum + 1 + sizeOf(child), 0);
}
