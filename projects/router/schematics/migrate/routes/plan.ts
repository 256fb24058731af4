import { allWays, possibleWays } from '../../../cli/matching/ways';
import { shapeOf } from '../../../cli/routes/app-routes';
import { chainOf, descendants, patternOf } from '../../../cli/routes/route';
import type { AppRoute, Declaration } from '../../../cli/routes/route';
import { isInside } from '../../../cli/source/files';
import { findDeclaration } from '../../../cli/source/scopes';
import type { Export } from '../editing/imports';
import { LIBRARY_TO_APP, type Workshop } from '../workshop';
import { areaFile } from './area-file';
import { exportOf, isSample, pairUp, whyNotBind } from './existing';
import { nameRoute } from './names';
import { findObstacles, isIndexOption } from './obstacles';
import { findRivalries } from './rivalries';

/** A declaration that the app has, or that this run writes. */
export interface Declared extends Export {
  /** `undefined` for the root URL where no page can be bound to it. */
  readonly route: AppRoute | undefined;
  readonly parent: Declared | undefined;
  readonly existing: Declaration | undefined;
}

/** Decides which routes are bound, under which names, and in which files they are declared. */
export class Plan {
  /** The routes that this run binds, in the order of the configuration. */
  readonly toBind: AppRoute[] = [];
  /** The routes in scope that stay plain, each with the reason. */
  readonly leftPlain = new Map<AppRoute, string>();
  readonly declared = new Map<AppRoute | undefined, Declared>();
  readonly #workshop: Workshop;
  readonly #rootFile: string;
  readonly #unbound: readonly Declaration[];
  readonly #existing: ReadonlyMap<AppRoute, Declaration>;
  readonly #names = new Set<string>();

  constructor(workshop: Workshop, rootFile: string) {
    this.#workshop = workshop;
    this.#rootFile = rootFile;
    const { all, top, declarations } = workshop.app.routes;
    this.#unbound = declarations.all.filter(
      (one) => !all.some((route) => route.declaration === one),
    );
    this.#existing = pairUp(this.#unbound, all);
    for (const one of declarations.all) this.#names.add(exportOf(one)?.name ?? '');

    const [way] = possibleWays(allWays(top, [])).filter(({ end }) => end === 'route');
    const last = way?.redirects.length ? undefined : way?.steps.at(-1)?.route;
    const reasons = findObstacles(workshop, last?.children.length ? undefined : last);
    const inScope = all.filter((route) => isInside(workshop.scope.path, route.location.file));
    const wanted = new Set(
      inScope.flatMap(chainOf).filter((route) => !route.bound && !isIndexOption(route)),
    );

    // A route that is left plain can bring about another rivalry, so this goes on until none is new.
    for (let known = -1; known < reasons.size;) {
      known = reasons.size;
      for (const route of all) {
        const reason = reasons.get(route) ?? (wanted.has(route) && this.#blockedBy(route, reasons));
        if (reason) reasons.set(route, reason);
      }
      const isNew = (route: AppRoute): boolean => wanted.has(route) && !reasons.has(route);
      findRivalries(top, isNew).forEach((reason, route) => reasons.set(route, reason));
    }

    for (const route of all) {
      const reason = reasons.get(route);
      if (wanted.has(route) && reason) this.leftPlain.set(route, reason);
      else if (wanted.has(route)) this.toBind.push(route);
    }
    const binding = new Set(this.toBind);
    for (const route of all) this.#declare(route, binding);
  }

  /** The declaration for `/`. Where a plain route serves that URL, it is written once a link needs it. */
  root(): Declared {
    const found = [...this.declared.values()].find(({ route }) => !patternOf(route)?.length);
    if (found) return found;
    const existing = this.#workshop.app.routes.declarations.all.find(
      (one) => !one.parent && one.parts?.length === 0,
    );
    const name = nameRoute(undefined, undefined, (one) => this.#isTaken(one, this.#rootFile));
    const exported = existing && exportOf(existing);
    return {
      name,
      from: this.#rootFile,
      ...exported,
      existing: exported && existing,
      route: undefined,
      parent: undefined,
    };
  }

  #blockedBy(route: AppRoute, reasons: ReadonlyMap<AppRoute, string>): string | undefined {
    const above = chainOf(route.parent);
    const plain = above.find((one) => reasons.has(one) && one.parts?.length !== 0);
    if (plain) return 'a route above it stays plain';
    if (above.some((one) => one.bound && !(one.declaration && exportOf(one.declaration)))) {
      return 'the declaration of a route above it is no exported constant';
    }
    const home = above.map((one) => one.declaration ?? this.#existing.get(one)).find(Boolean);
    const existing = this.#existing.get(route);
    const file = exportOf(existing ?? home)?.from;
    if (file && !this.#workshop.canImport(route.location.file, file)) return LIBRARY_TO_APP;
    if (existing)
      return isSample(this.#workshop, existing) ? undefined : whyNotBind(existing, route);
    const shape = route.parts?.length && shapeOf(patternOf(route));
    const isTaken = this.#unbound.some((one) => shapeOf(patternOf(one)) === shape);
    return isTaken ? 'its URL is declared already, in another form' : undefined;
  }

  #declare(route: AppRoute, binding: ReadonlySet<AppRoute>): void {
    const existing = route.declaration ?? this.#existing.get(route);
    const parent = chainOf(route.parent)
      .map((one) => this.declared.get(one))
      .filter(Boolean)
      .at(-1);
    const exported = exportOf(existing);
    if (exported) this.declared.set(route, { ...exported, route, parent, existing });
    if (existing || !binding.has(route)) return;

    // Children go into their parent's file, so that the files need not import each other.
    const from =
      parent?.from ??
      areaFile(
        this.#workshop,
        this.#rootFile,
        descendants([route]).filter((one) => binding.has(one)),
      );
    const name = nameRoute(route, parent?.name, (one) => this.#isTaken(one, from));
    this.#names.add(name);
    this.declared.set(route, { name, from, route, parent, existing });
  }

  #isTaken(name: string, path: string): boolean {
    const file = this.#workshop.app.evaluator.sources.file(path);
    return this.#names.has(name) || !!(file && findDeclaration(name, file));
  }
}
