import { chainOf, descendants, patternOf } from '../../../cli/routes/route';
import type { AppRoute, Declaration } from '../../../cli/routes/route';
import { ensure } from '../../../cli/source/collections';
import { findDeclaration } from '../../../cli/source/scopes';
import { firstFree } from '../editing/code';
import { ExistingSets } from '../sharing/existing-sets';
import { nameList, setNames, type ListNames } from '../sharing/list-names';
import { mountOf, type SharedList } from '../sharing/shared-lists';
import type { Workshop } from '../workshop';
import { areaFile } from './area-file';
import type { Declared, RouteSet } from './declared';
import { exportOf } from './existing';
import { nameRoute } from './names';
import type { Plan } from './plan';

/** A set that this run declares. */
export interface NewSet extends RouteSet {
  readonly list: SharedList;
  readonly names: ListNames;
}

/** Gives each route that is or gets bound its constant: the name, and the file or set that has it. */
export class Declarations {
  readonly byRoute = new Map<AppRoute | undefined, Declared>();
  /** The constants that this run writes, in the order of the configuration. */
  readonly added: (Declared | NewSet)[] = [];
  readonly newSets: NewSet[] = [];
  readonly #workshop: Workshop;
  readonly #plan: Plan;
  readonly #rootFile: string;
  readonly #existingSets: ExistingSets;
  readonly #listNames = new Map<SharedList, ListNames>();
  /** The names in each set, and under `undefined` the exported ones and the paths of new files. */
  readonly #taken = new Map<RouteSet | undefined, Set<string>>();

  constructor(workshop: Workshop, plan: Plan, rootFile: string) {
    this.#workshop = workshop;
    this.#plan = plan;
    this.#rootFile = rootFile;
    this.#existingSets = new ExistingSets(workshop.app);
    const { all, declarations } = workshop.app.routes;
    for (const one of declarations.all) this.#namesIn(undefined).add(exportOf(one)?.name ?? '');
    this.#namesIn(undefined).add(rootFile);

    for (const route of all) {
      const existing = route.declaration ?? plan.existing.get(route);
      if (existing) this.#adopt(route, existing);
      else if (plan.toBind.has(route) && !plan.mapped.has(route)) this.#declare(route);
    }
  }

  get sets(): RouteSet[] {
    return [...this.#existingSets.sets, ...this.newSets];
  }

  /** The nearest declared route above one. */
  parentOf(route: AppRoute): Declared | undefined {
    return chainOf(route.parent)
      .flatMap((one) => this.byRoute.get(one) ?? [])
      .at(-1);
  }

  /** The declaration for `/`. Where a plain route serves that URL, it is written once a link needs it. */
  root(): Declared {
    const found = [...this.byRoute.values()].find(({ route }) => !patternOf(route)?.length);
    if (found) return found;
    const existing = this.#workshop.app.routes.declarations.all.find(
      (one) => !one.parent && one.parts?.length === 0,
    );
    const name = nameRoute(undefined, undefined, (one) => this.#isTaken(one, this.#rootFile));
    const exported = exportOf(existing);
    return {
      name,
      from: this.#rootFile,
      ...exported,
      existing: exported && existing,
      route: undefined,
      parent: undefined,
    };
  }

  /** Notes that a link leads to a declaration, which matters for that of `root()`. */
  use(declared: Declared): void {
    if (this.byRoute.has(declared.route)) return;
    this.byRoute.set(declared.route, declared);
    if (!declared.existing) this.added.push(declared);
  }

  #adopt(route: AppRoute, existing: Declaration): void {
    const constant = exportOf(existing) ?? this.#existingSets.members.get(existing);
    if (!constant) return;
    const declared = { ...constant, route, parent: this.parentOf(route), existing };
    this.byRoute.set(route, declared);
    this.#existingSets.readBelow(declared);
  }

  #declare(route: AppRoute): void {
    const parent = this.parentOf(route);
    const list = this.#plan.listOf(route);
    const within = list && this.#setOf(list, this.byRoute.get(mountOf(route))!);
    // Children go into their parent's file, so that the files need not import each other.
    const from = parent?.from ?? this.#areaFile(route);
    const isTaken = (name: string): boolean => this.#isTaken(name, from, within);
    // A set's names must be the same in each place, so they say nothing of what lies above.
    const parentName = parent === within?.mount ? undefined : parent?.name;
    const name = nameRoute(route, parentName, isTaken, within?.mount.route);
    const declared = { name, from, within, route, parent, existing: undefined };
    this.#add(declared);
    this.byRoute.set(route, declared);
  }

  #areaFile(top: AppRoute): string {
    const own = descendants([top]).filter(
      (one) => this.#plan.toBind.has(one) && !this.#plan.listOf(one),
    );
    const file = areaFile(this.#workshop, this.#rootFile, own);
    if (this.newSets.some(({ names }) => names.file === file)) return this.#rootFile;
    this.#namesIn(undefined).add(file);
    return file;
  }

  #setOf(list: SharedList, mount: Declared): NewSet {
    const known = this.newSets.find((set) => set.list === list && set.mount === mount);
    if (known) return known;
    const exported = this.#namesIn(undefined);
    const { files } = this.#workshop.edits;
    const names = ensure(this.#listNames, list, () =>
      nameList(list, (name) => exported.has(name) || files.read(name) !== undefined),
    );
    exported.add(names.file).add(names.token);

    const { from, within } = mount;
    const name = firstFree(setNames(mount.name, names), (one) => this.#isTaken(one, from, within));
    const token = { name: names.token, from: names.file };
    const set = { name, from, within, mount, token, list, names };
    this.#add(set);
    this.newSets.push(set);
    return set;
  }

  #add(constant: Declared | NewSet): void {
    this.added.push(constant);
    this.#namesIn(constant.within).add(constant.name);
  }

  #namesIn(set: RouteSet | undefined): Set<string> {
    return ensure(this.#taken, set, () => new Set());
  }

  #isTaken(name: string, path: string, within?: RouteSet): boolean {
    const file = !within && this.#workshop.app.evaluator.sources.file(path);
    return this.#namesIn(within).has(name) || !!(file && findDeclaration(name, file));
  }
}
