import { posix } from 'node:path';
import * as ts from 'typescript';
import { ReadError, type Files } from './files';

/** What a tsconfig says about imports. All paths are absolute. */
export interface Aliases {
  readonly baseUrl: string | undefined;
  readonly paths: readonly (readonly [alias: string, targets: readonly string[]])[];
}

interface Tsconfig {
  extends?: string | string[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
}

/** Reads a JSON file that may hold comments. Gives `undefined` if there is no such file. */
export function readJson<Content>(files: Files, path: string): Content | undefined {
  const text = files.read(path);
  if (text === undefined) return undefined;
  const { config, error } = ts.parseConfigFileTextToJson(path, text);
  if (!error) return config;
  const detail = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  throw new ReadError(`${path} is not valid JSON: ${detail}`);
}

export function readAliases(files: Files, tsconfig: string | undefined): Aliases {
  let baseUrl: string | undefined;
  let declared: { folder: string; paths: Record<string, string[]> } | undefined;
  const seen = new Set<string>();

  const visit = (path: string): void => {
    if (seen.has(path)) return;
    seen.add(path);
    const folder = posix.dirname(path);
    const { extends: bases = [], compilerOptions = {} } = readJson<Tsconfig>(files, path) ?? {};
    // A base from a package cannot name the app's folders, and may not be installed.
    for (const base of [bases].flat().filter((name) => name.startsWith('.'))) {
      visit(posix.join(folder, base.endsWith('.json') ? base : `${base}.json`));
    }
    if (compilerOptions.baseUrl) baseUrl = posix.join(folder, compilerOptions.baseUrl);
    if (compilerOptions.paths) declared = { folder, paths: compilerOptions.paths };
  };
  if (tsconfig) visit(tsconfig);

  const paths = Object.entries(declared?.paths ?? {}).map(
    ([alias, targets]) =>
      [alias, targets.map((target) => posix.join(baseUrl ?? declared!.folder, target))] as const,
  );
  // As in TypeScript, an exact alias wins, and then the one with the longest text before its `*`.
  const rank = (alias: string): number => (alias.includes('*') ? alias.indexOf('*') : 1e6);
  return { baseUrl, paths: paths.sort(([a], [b]) => rank(b) - rank(a)) };
}

/** Gives what stands for the `*` of a pattern in a text, or `undefined` if the text does not fit. */
export function matchStar(pattern: string, text: string): string | undefined {
  const [before, after] = pattern.split('*');
  if (after === undefined) return pattern === text ? '' : undefined;
  const fits = text.startsWith(before) && text.endsWith(after);
  return fits ? text.slice(before.length, text.length - after.length) : undefined;
}
