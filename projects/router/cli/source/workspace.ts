import { posix } from 'node:path';
import { isInside, ReadError, type Files } from './files';
import { readJson } from './tsconfig';

/** An application, as its workspace describes it. All paths are absolute. */
export interface Project {
  readonly name: string;
  readonly root: string;
  readonly entry: string;
  readonly tsconfig: string | undefined;
  /** The files that some build swaps for others, so that their values are not known. */
  readonly replacedFiles: readonly string[];
}

/** What the user gives where the workspace does not tell. */
export interface ProjectHints {
  readonly entry?: string;
  readonly tsconfig?: string;
}

interface BuildOptions {
  browser?: string;
  main?: string;
  tsConfig?: string;
  fileReplacements?: { replace?: string }[];
}

interface Target {
  builder?: string;
  executor?: string;
  options?: BuildOptions;
  configurations?: Record<string, BuildOptions>;
}

interface ProjectConfig {
  name?: string;
  root?: string;
  architect?: Record<string, Target>;
  targets?: Record<string, Target>;
}

const NO_PROJECT_FOLDER = /^(?:\.|node_modules$|dist$|tmp$|coverage$|src$)/;
const TSCONFIG_NAMES = ['tsconfig.app.json', 'tsconfig.json', 'tsconfig.base.json'];

/** Finds the applications in or around a folder of an Angular CLI or Nx workspace. */
export function findProjects(files: Files, folder: string, hints: ProjectHints = {}): Project[] {
  for (const path of [hints.entry, hints.tsconfig]) {
    if (path && files.read(path) === undefined) throw new ReadError(`There is no file ${path}.`);
  }
  const listed = listedProjects(files, folder).filter(({ entry }) =>
    hints.entry ? entry === hints.entry : isInside(folder, entry),
  );
  const projects = listed.length ? listed : [unlistedProject(files, folder, hints)];
  return projects.map((project) => ({
    ...project,
    tsconfig:
      hints.tsconfig ??
      project.tsconfig ??
      findAbove(files, posix.dirname(project.entry), TSCONFIG_NAMES),
  }));
}

function unlistedProject(files: Files, root: string, hints: ProjectHints): Project {
  const bases = [hints.tsconfig ? posix.dirname(hints.tsconfig) : [], root].flat();
  const usual = bases.flatMap((base) => ['src/main.ts', 'main.ts'].map((n) => posix.join(base, n)));
  const entry = hints.entry ?? usual.find((path) => files.read(path) !== undefined);
  if (!entry) {
    throw new ReadError(`Found no Angular application in ${root}. Name its main.ts with --entry.`);
  }
  const name = posix.basename(root);
  return { name, root, entry, tsconfig: undefined, replacedFiles: [] };
}

function listedProjects(files: Files, folder: string): Project[] {
  const marker = findAbove(files, folder, ['angular.json', 'nx.json']);
  const workspace = marker ? posix.dirname(marker) : folder;
  const { projects = {} } =
    readJson<{ projects?: Record<string, ProjectConfig | string> }>(
      files,
      posix.join(workspace, 'angular.json'),
    ) ?? {};
  const configs = Object.entries(projects).flatMap(([name, config]) =>
    typeof config === 'string' ? [] : { ...config, name },
  );
  if (!configs.length) configs.push(...nxConfigs(files, workspace, ''));
  return configs.flatMap((config) => toProject(files, workspace, config) ?? []);
}

function nxConfigs(
  files: Files,
  workspace: string,
  root: string,
): (ProjectConfig & { name: string })[] {
  const folder = posix.join(workspace, root);
  const own = readJson<ProjectConfig>(files, posix.join(folder, 'project.json'));
  const below = files
    .folders(folder)
    .filter((name) => !NO_PROJECT_FOLDER.test(name))
    .flatMap((name) => nxConfigs(files, workspace, posix.join(root, name)));
  return own ? [{ name: posix.basename(folder), ...own, root }, ...below] : below;
}

function toProject(
  files: Files,
  workspace: string,
  { name, root = '', architect, targets = architect }: ProjectConfig & { name: string },
): Project | undefined {
  const { builder, executor = builder, options = {}, configurations } = targets?.['build'] ?? {};
  if (!/angular|ngx-|analog|native-federation/.test(executor ?? '') || /packag/.test(executor!)) {
    return undefined;
  }
  const absolute = (path: string): string =>
    posix.join(workspace, path.replace('{projectRoot}', root).replace('{workspaceRoot}', ''));
  const entry = absolute(options.browser ?? options.main ?? posix.join(root, 'src/main.ts'));
  if (files.read(entry) === undefined) return undefined;

  const builds = [options, ...Object.values(configurations ?? {})];
  return {
    name,
    root: absolute(root),
    entry,
    tsconfig: options.tsConfig && absolute(options.tsConfig),
    replacedFiles: builds
      .flatMap((build) => build.fileReplacements ?? [])
      .flatMap(({ replace }) => (replace ? absolute(replace) : [])),
  };
}

/** Finds the nearest file with one of these names, in a folder or above it. */
function findAbove(files: Files, folder: string, names: readonly string[]): string | undefined {
  const found = names
    .map((name) => posix.join(folder, name))
    .find((path) => files.read(path) !== undefined);
  const parent = posix.dirname(folder);
  return (
    found ?? (parent === folder || parent === '.' ? undefined : findAbove(files, parent, names))
  );
}
