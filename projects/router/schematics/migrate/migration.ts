import { readApp, type App } from '../../cli/app';
import { formatPattern } from '../../cli/matching/pattern';
import { chainOf } from '../../cli/routes/route';
import { count, distinct } from '../../cli/source/collections';
import type { Files, Skip } from '../../cli/source/files';
import { convertLinks } from './links/convert-links';
import { Declarations } from './routes/declarations';
import { Plan } from './routes/plan';
import { RouteList } from './routes/route-list';
import { bindRoutes, declareRoutes } from './routes/write-routes';
import { tidy } from './tidy';
import { Workshop, type Scope } from './workshop';

export interface Migration {
  /** The new text of each file that changes. */
  readonly changes: ReadonlyMap<string, string>;
  readonly routes: Tally;
  readonly links: Tally;
}

export interface Tally {
  readonly converted: number;
  readonly left: readonly Skip[];
}

/** Works out all changes, and writes none. It throws if the result would not be the same app. */
export function planMigration(app: App, scope: Scope, report: (step: string) => void): Migration {
  const workshop = new Workshop(app, scope);
  const list = new RouteList(workshop);
  const plan = new Plan(workshop);
  const declarations = new Declarations(workshop, plan, list.file);

  // The links come first, as they decide which routes have to provide their declarations.
  if (scope.links) report('Converting links…');
  const links = scope.links ? convertLinks(workshop, declarations) : { converted: 0, left: [] };
  report(`Binding ${count(plan.objects.length, 'route')}…`);
  bindRoutes(workshop, plan, declarations);
  declareRoutes(workshop, declarations, list);
  const changes = workshop.finish();
  tidy(workshop, changes);

  report('Reading the result back…');
  assertSameApp(app, changes);
  // One object in the source counts once, however often it is mounted.
  const left = new Map(
    [...plan.leftPlain].map(([{ node, location }, reason]) => [node, { ...location, reason }]),
  );
  return { changes, links, routes: { converted: plan.objects.length, left: [...left.values()] } };
}

function assertSameApp(before: App, changes: ReadonlyMap<string, string>): void {
  const { files } = before.evaluator.sources;
  for (const path of changes.keys()) {
    // Node.js reads a byte that is not UTF-8 as this character, and writing it back would lose it.
    if (files.read(path)?.includes('\ufffd'))
      throw new Error(`${path.slice(1)} is not valid UTF-8.`);
  }
  const changed: Files = { ...files, read: (path) => changes.get(path) ?? files.read(path) };
  const after = changes.size ? readApp(changed, before.project) : before;
  const outline = (app: App | undefined): string =>
    JSON.stringify([
      app?.routes.all.map((route) => [
        chainOf(route).length,
        route.parts && formatPattern(route.parts),
      ]),
      app?.links.length,
      distinct(app?.skipped.map(({ file, reason }) => [file, reason]) ?? []),
    ]);
  if (outline(after) !== outline(before)) {
    throw new Error(
      'The migrated app would not have the same routes and links. This is a fault in rdt-router.',
    );
  }
}
