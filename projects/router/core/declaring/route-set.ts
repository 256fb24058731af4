import { RdtError } from '../errors/error';
import { assertIdFree } from '../model/declaration-checks';
import { lastJoin, type Join } from '../model/joins';
import { MODEL, ROUTE } from '../model/keys';
import { modelOf, type RouteModel } from '../model/route-model';
import { RouteIndex } from '../reading/route-index';
import { pathIn } from '../text/url-text';
import type { RdtRoute, RdtRouteLike } from './route';

declare const ngDevMode: unknown;

/** The routes of one app, by URL and by id. It knows no base, as Angular has its own. */
export class RouteSet extends RouteIndex {
  readonly #ids = new Map<string, RouteModel>();
  #idsSeen: Join | undefined;

  constructor(routes: unknown) {
    super(collect(routes));
    this.#indexIds();
  }

  /** Every route, each parent before its children. */
  models(): RouteModel[] {
    const models: RouteModel[] = [];
    const visit = (model: RouteModel): void => {
      models.push(model);
      model.children.forEach(visit);
    };
    this.findRoots().forEach(visit);
    return models;
  }

  /** Gives the route with this id, or throws. */
  get(id: string): RdtRoute {
    // A lazy file may have declared the route since.
    if (!this.#ids.has(id) && this.#idsSeen !== lastJoin) this.#indexIds();
    const model = this.#ids.get(id);
    if (!model) throw new RdtError('UNKNOWN_ID', `"${id}"`);
    return model.route;
  }

  /** Writes a route's URL, and refuses one that a route of another tree would take. */
  url(route: RdtRouteLike, params?: object, options?: object): string {
    const model = modelOf(route);
    const url = route[ROUTE].url(params, options);
    this.assertReadsBack(model, pathIn(url));
    return url;
  }

  #indexIds(): void {
    for (const model of this.models()) {
      const { id } = model.declaration;
      if (id === undefined) continue;
      if (typeof ngDevMode === 'undefined' || ngDevMode) assertIdFree(model, this.#ids.get(id));
      this.#ids.set(id, model);
    }
    this.#idsSeen = lastJoin;
  }
}

function collect(routes: unknown): RouteModel[] {
  // A list, or a plain object such as a tree. An instance of any class has to be a route.
  const isGroup =
    Array.isArray(routes) ||
    (routes &&
      !(routes as Partial<RdtRouteLike>)[MODEL] &&
      !(Object.getPrototypeOf(routes) instanceof Object));
  return isGroup ? Object.values(routes).flatMap(collect) : [modelOf(routes as RdtRouteLike)];
}
