import { formatPart, formatPattern, type Part } from '../../matching/pattern';
import type { MapApp, MapRoute } from '../map-data';
import { el } from './dom';

/** An app's routes, with the way up from each. */
export class RouteIndex {
  /** By id. */
  readonly all: MapRoute[] = [];
  readonly #parents = new Map<MapRoute, MapRoute | undefined>();

  constructor(readonly app: MapApp) {
    const add = (route: MapRoute, parent?: MapRoute): void => {
      this.all[route.id] = route;
      this.#parents.set(route, parent);
      for (const child of route.children) add(child, route);
    };
    for (const route of app.routes) add(route);
  }

  /** A route with its ancestors, from the top down. */
  chainOf(route: MapRoute | undefined): MapRoute[] {
    return route ? [...this.chainOf(this.#parents.get(route)), route] : [];
  }

  partsOf(route: MapRoute): Part[] {
    return this.chainOf(route).flatMap(({ parts }) => parts ?? [{ kind: 'fixed', text: '…' }]);
  }

  patternOf(route: MapRoute): string {
    return formatPattern(this.partsOf(route));
  }
}

/** A path, with its params set off from its fixed text. */
export function pathView(parts: readonly Part[]): HTMLElement {
  const pieces = parts.flatMap((part) => [
    el('span.slash', '/'),
    el(`span.${part.kind}`, formatPart(part)),
  ]);
  return el('code.path', ...(pieces.length ? pieces : ['/']));
}

/** A route's own path. One that has none is named by what it does. */
export function ownPathView({ parts, children, component, redirectTo }: MapRoute): HTMLElement {
  if (!parts) return el('span.role', 'unknown path');
  if (parts.length) return pathView(parts);
  if (!children.length || redirectTo !== undefined) return el('span.role', 'index');
  return el('span.role', component ? 'layout' : 'group');
}

export function redirectOf({ redirectTo, facts }: MapRoute): string | undefined {
  if (redirectTo === undefined) return facts.find(([label]) => label === 'redirect')?.[1];
  return redirectTo === null ? 'a computed URL' : redirectTo || "''";
}
