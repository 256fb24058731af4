import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A user's environment: without what `npm run` adds, and with `bin` first on the path. */
export function environment(bin) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix$)/.test(name),
  );
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
  return {
    ...Object.fromEntries(inherited),
    PATH: [bin ?? [], path].flat().join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    NO_COLOR: '1',
  };
}

/** Runs a command and gives its output. When it fails, the error holds that output. */
export function run(command, args, { cwd = ROOT, bin } = {}) {
  const options = { cwd, env: environment(bin), maxBuffer: Infinity, timeout: 15 * 60_000 };
  return new Promise((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) =>
      error
        ? reject(Object.assign(new Error(error.message + stdout, { cause: error }), { stdout }))
        : resolve(stdout + stderr),
    ).stdin.end();
  });
}

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
