import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { absolutePath } from './disk';
import { ReadError } from './source/files';
import type { ProjectHints } from './source/workspace';

export interface Request {
  readonly command: 'check' | 'map';
  readonly folder: string;
  readonly hints: ProjectHints;
  readonly json: boolean;
  readonly out: string;
}

export const USAGE = `Usage:
  rdt-router check [dir] [--json]      Find links and redirects that lead to no route
  rdt-router map [dir] [--out FILE]    Draw the routes as one page (default: routes.html)

Where the workspace does not tell:
  --entry FILE       The app's main.ts
  --tsconfig FILE    The tsconfig that has the app's path aliases

check exits with 0 if it finds no problem, 1 if it finds some, and 2 if it cannot read the app.
To convert an app's routes and links, run: ng generate rdt-router:migrate`;

const OPTIONS = {
  json: { type: 'boolean' },
  out: { type: 'string' },
  entry: { type: 'string' },
  tsconfig: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Gives `undefined` if the user asks for help, and throws a `ReadError` for what makes no sense. */
export function readArguments(args: string[]): Request | undefined {
  const refuse = (problem: string): never => {
    throw new ReadError(`${problem}\n\n${USAGE}`);
  };
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message.replace(/\. .*/s, '.'));
  }
  const { json = false, out, entry, tsconfig, help } = parsed.values;
  const [command, dir = '.', extra] = parsed.positionals;
  if (help) return undefined;
  if (command !== 'check' && command !== 'map') {
    return refuse(command ? `There is no command "${command}".` : 'Name a command.');
  }
  if (extra) refuse(`Name one folder, not also "${extra}".`);
  if (command === 'check' ? out : json) refuse(`${command} has no --${out ? 'out' : 'json'}.`);
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new ReadError(`There is no folder ${dir}.`);
  }

  // A file may be named from where the command runs, or from the folder that it is about.
  const locate = (path: string | undefined): string | undefined => {
    const inFolder = `${dir}/${path}`;
    return path && absolutePath(statSync(inFolder, { throwIfNoEntry: false }) ? inFolder : path);
  };
  const hints = { entry: locate(entry), tsconfig: locate(tsconfig) };
  return { command, folder: absolutePath(dir), hints, json, out: out ?? 'routes.html' };
}
