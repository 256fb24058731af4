import {
  SchematicsException,
  type DirEntry,
  type Rule,
  type Tree,
} from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { readApp, type App } from '../../cli/app';
import { isInside, type Files } from '../../cli/source/files';
import { Sources } from '../../cli/source/sources';
import { findProjects, type Project } from '../../cli/source/workspace';
import { planMigration } from './migration';
import { Outsiders } from './outsiders';
import { formatSummary } from './summary';
import type { Scope } from './workshop';

interface Options {
  readonly project?: string;
  readonly path?: string;
  readonly links?: boolean;
}

const NO_SOURCE = /^(?:node_modules|dist|target|\..*)$/;

/** Declares and binds an app's routes, and makes its links typed, wherever that changes nothing. */
export function migrate(options: Options): Rule {
  return (tree, { logger }) => {
    try {
      const files = filesOf(tree);
      const projects = findProjects(files, '/');
      const project = choose(projects, options.project);
      logger.info(`Reading ${project.name || 'the app'}…`);
      const app = readApp(files, project);
      if (!app) throw new Error('The app has no provideRouter() or RouterModule.forRoot().');

      const others = projects.filter((other) => other.entry !== project.entry);
      const migration = planMigration(app, scopeOf(tree, app, others, options), (step) =>
        logger.info(step),
      );
      // The files are written only now, once all has worked.
      for (const [path, text] of migration.changes) {
        if (tree.exists(path)) tree.overwrite(path, text);
        else tree.create(path, text);
      }
      logger.info(formatSummary(migration, app.skipped));
    } catch (error) {
      const reason = (error as Error).message.replace(/ Name its main\.ts.*/, '');
      throw new SchematicsException(`Could not migrate: ${reason}\nNo file was changed.`);
    }
  };
}

function filesOf(tree: Tree): Files {
  return {
    read(path) {
      try {
        // Not `readText`, which drops a byte order mark.
        return tree.read(path)?.toString();
      } catch {
        // The path is a folder, or lies outside the workspace.
        return undefined;
      }
    },
    folders: (path) => tree.getDir(path).subdirs,
  };
}

function choose(projects: readonly Project[], name: string | undefined): Project {
  const candidates = projects.filter((project) => !name || project.name === name);
  if (candidates.length === 1) return candidates[0];
  const problem = name ? `"${name}" is not an application` : 'There are several applications';
  throw new Error(
    `${problem}. Pass --project with one of: ${projects.map((one) => one.name).join(', ')}.`,
  );
}

function scopeOf(
  tree: Tree,
  { evaluator: { sources } }: App,
  others: readonly Project[],
  options: Options,
): Scope {
  const path = posix.join('/', options.path?.replaceAll('\\', '/') ?? '');
  if (![...sources.all].some((file) => isInside(path, file.fileName))) {
    throw new Error(
      `The app has no source in ${options.path}. Give --path from the workspace's root.`,
    );
  }
  const shared = others.flatMap((other) => [...new Sources(sources.files, other).all]);
  return {
    path,
    shared: new Set(shared.map((file) => file.fileName)),
    outsiders: findOutsiders(tree, sources),
    links: options.links ?? true,
  };
}

function findOutsiders(tree: Tree, sources: Sources): Outsiders {
  const outsiders = new Outsiders();
  const imported = new Set([...sources.all].map((file) => file.fileName));
  const visit = (folder: DirEntry): void => {
    for (const name of folder.subfiles) {
      const path = posix.join(folder.path, name);
      if (path.endsWith('.ts') && !imported.has(path))
        outsiders.add(path, sources.files.read(path) ?? '');
    }
    for (const name of folder.subdirs) if (!NO_SOURCE.test(name)) visit(folder.dir(name));
  };
  // Only beside the app's own source, as the rest of a workspace may be large.
  const tops = [...imported].map((path) => posix.dirname(path).split('/')[1]).filter(Boolean);
  for (const name of new Set(tops)) visit(tree.getDir(name));
  return outsiders;
}
