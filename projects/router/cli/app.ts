import { readComponents, type Component } from './links/components';
import type { Link } from './links/link';
import { readLinks } from './links/link-reader';
import { Places } from './links/places';
import { readRoutes, type AppRoutes } from './routes/app-routes';
import { ReadError, type Files, type Skip } from './source/files';
import { Sources } from './source/sources';
import { findProjects, type Project, type ProjectHints } from './source/workspace';
import { Evaluator } from './values/evaluator';

/** All that is known of an app from its source. The three commands start from this. */
export interface App {
  readonly project: Project;
  readonly evaluator: Evaluator;
  readonly routes: AppRoutes;
  readonly components: readonly Component[];
  readonly places: Places;
  readonly links: readonly Link[];
  /** The files, templates and routes that could not be read. */
  readonly skipped: readonly Skip[];
}

/** Gives `undefined` for a project that sets up no router. */
export function readApp(files: Files, project: Project): App | undefined {
  const sources = new Sources(files, project);
  const evaluator = new Evaluator(sources);
  const routes = readRoutes(evaluator);
  if (!routes) return undefined;

  const skipped = [...sources.skipped];
  for (const { parts, location, unread = 'the route has a matcher' } of routes.all) {
    if (!parts) skipped.push({ ...location, reason: unread });
  }
  const components = readComponents(evaluator, skipped);
  const places = new Places(routes, components, evaluator.classes);
  const links = readLinks(evaluator, components);
  return { project, evaluator, routes, components, places, links, skipped };
}

/** Reads each app with a router in a folder, and throws a `ReadError` if there is none. */
export function readApps(files: Files, folder: string, hints?: ProjectHints): App[] {
  const projects = findProjects(files, folder, hints);
  const apps = projects.flatMap((project) => readApp(files, project) ?? []);
  if (apps.length) return apps;
  throw new ReadError(
    'Found no provideRouter() or RouterModule.forRoot() in what ' +
      `${projects.map((project) => project.entry).join(' or ')} imports.`,
  );
}
