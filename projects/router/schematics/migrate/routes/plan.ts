import * as ts from 'typescript';
import { allWays, possibleWays } from '../../../cli/matching/ways';
import { shapeOf } from '../../../cli/routes/app-routes';
import { chainOf, descendants, patternOf } from '../../../cli/routes/route';
import type { AppRoute, Declaration } from '../../../cli/routes/route';
import { groupBy } from '../../../cli/source/collections';
import { isInside } from '../../../cli/source/files';
import { findSharedLists, mountedTwice, mountOf, type SharedList } from '../sharing/shared-lists';
import { LIBRARY_TO_APP, type Workshop } from '../workshop';
import { exportOf, isSample, pairUp, whyNotBind } from './existing';
import { isMappedOnce } from './mapped';
import { findObstacles, isIndexOption } from './obstacles';
import { findRivalries } from './rivalries';

const DECLARED_ALREADY = 'its URL is declared already, in another form';

/** Decides which routes are bound. */
export class Plan {
  /** The routes that this run binds, in the order of the configuration. */
  readonly toBind = new Set<AppRoute>();
  /** The routes in scope that stay plain, each with the reason. */
  readonly leftPlain = new Map<AppRoute, string>();
  /** The declarations that the app has for plain routes. */
  readonly existing: ReadonlyMap<AppRoute, Declaration>;
  /** The routes that one `map()` makes. They get no constant. */
  readonly mapped: ReadonlySet<AppRoute>;
  readonly #workshop: Workshop;
  readonly #unbound: readonly Declaration[];
  readonly #lists: ReadonlyMap<AppRoute, SharedList | string>;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
    const { all, top, declarations } = workshop.app.routes;
    this.#unbound = declarations.all.filter(
      (one) => !all.some((route) => route.declaration === one),
    );
    this.existing = pairUp(this.#unbound, all);
    this.#lists = findSharedLists(workshop);
    const plain = all.filter((route) => !route.bound && !isIndexOption(route));
    const repeated = [...groupBy(plain, (route) => route.node).values()].filter((one) => one[1]);
    this.mapped = new Set(repeated.filter((copies) => isMappedOnce(copies, all)).flat());

    const [way] = possibleWays(allWays(top, [])).filter(({ end }) => end === 'route');
    const last = way?.redirects.length ? undefined : way?.steps.at(-1)?.route;
    const home = last?.children.length ? undefined : last;
    const reasons = findObstacles(workshop, home, (route) => this.#whyNotRepeat(route));
    const inScope = new Set(all.filter((route) => this.#isInScope(route)).flatMap(chainOf));
    const wanted = new Set(plain.filter((route) => inScope.has(route)));

    // A route that is left plain can bring about another rivalry, so this goes on until none is new.
    for (let known = -1; known < reasons.size;) {
      known = reasons.size;
      for (const route of all) {
        const reason = reasons.get(route) ?? (wanted.has(route) && this.#blockedBy(route, reasons));
        if (reason) reasons.set(route, reason);
      }
      // One object is bound for all of its routes, or for none.
      for (const copies of repeated) {
        const reason = copies.map((route) => reasons.get(route)).find(Boolean);
        for (const route of copies) if (reason && !reasons.has(route)) reasons.set(route, reason);
      }
      if (known < reasons.size) continue;
      const isNew = (route: AppRoute): boolean => wanted.has(route) && !reasons.has(route);
      findRivalries(top, isNew).forEach((reason, route) => reasons.set(route, reason));
    }

    for (const route of wanted) {
      const reason = reasons.get(route);
      if (reason) this.leftPlain.set(route, reason);
      else this.toBind.add(route);
    }
  }

  /** One route for each object in the source that is bound. */
  get objects(): AppRoute[] {
    return [...groupBy(this.toBind, (route) => route.node).values()].map(([first]) => first);
  }

  listOf(route: AppRoute): SharedList | undefined {
    const list = this.#lists.get(route);
    return typeof list === 'string' ? undefined : list;
  }

  #isInScope({ location }: AppRoute): boolean {
    return isInside(this.#workshop.scope.path, location.file);
  }

  /** Says why a route whose path the app has more than once cannot be bound. */
  #whyNotRepeat(route: AppRoute): string | undefined {
    const list = this.#lists.get(route);
    if (this.mapped.has(route)) return undefined;
    if (typeof list === 'string') return list;
    if (!list) {
      const isMade = ts.findAncestor(route.node, ts.isFunctionLike);
      return isMade ? 'a function makes several routes of it' : 'its path is spread into another';
    }

    // No later run could add to the function that declares the list.
    if (!descendants([...list.mounts.get(mountOf(route)!)!]).every((one) => this.#isInScope(one)))
      return mountedTwice('--path does not hold its list with all that lies below');
    const isInApp = (one: AppRoute): boolean => this.#workshop.isInApp(one.location.file);
    // The area of a route in a library is declared in that library.
    const area = chainOf(route).find((one) => one.parts?.length) ?? route;
    return isInApp(route) && !descendants([area]).every(isInApp) ? LIBRARY_TO_APP : undefined;
  }

  #blockedBy(route: AppRoute, reasons: ReadonlyMap<AppRoute, string>): string | undefined {
    const above = chainOf(route.parent);
    const plain = above.find((one) => reasons.has(one) && one.parts?.length !== 0);
    if (plain) return 'a route above it stays plain';
    if (above.some((one) => one.bound && !(one.declaration && exportOf(one.declaration)))) {
      return 'the declaration of a route above it is no exported constant';
    }
    const existing = this.existing.get(route);
    if (this.listOf(route) || this.mapped.has(route)) {
      if (existing) return DECLARED_ALREADY;
      const parents = this.listOf(route) ? [mountOf(route)!] : above;
      if (parents.every((one) => reasons.has(one)))
        return 'the app has it several times, and below a route that stays plain';
    }
    const home = above.map((one) => one.declaration ?? this.existing.get(one)).find(Boolean);
    const file = exportOf(existing ?? home)?.from;
    if (file && !this.listOf(route) && !this.#workshop.canImport(route.location.file, file))
      return LIBRARY_TO_APP;
    if (existing)
      return isSample(this.#workshop, existing) ? undefined : whyNotBind(existing, route);
    const shape = route.parts?.length && shapeOf(patternOf(route));
    const isTaken = this.#unbound.some((one) => shapeOf(patternOf(one)) === shape);
    return isTaken ? DECLARED_ALREADY : undefined;
  }
}
