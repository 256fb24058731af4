import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { ReadError } from './source/files';

/** The packages that read an app's source. Every Angular app has them, so they are optional peers. */
const PARSERS = ['typescript', '@angular/compiler'];

function locate(name: string, from?: string): string | undefined {
  try {
    return require.resolve(`${name}/package.json`, from ? { paths: [from] } : undefined);
  } catch {
    return undefined;
  }
}

export function hasParsers(): boolean {
  return PARSERS.every((name) => locate(name));
}

/**
 * Runs the command again with the app's own parsers in reach, and gives its exit code. That is
 * needed where `npx` has put this package somewhere else than in the app.
 */
export function runWithParsersOf(folder: string): number {
  const [typescript, compiler] = PARSERS.map((name) => locate(name, folder));
  const NODE_PATH = typescript && join(dirname(typescript), '..');
  if (!NODE_PATH || !compiler || process.env['NODE_PATH'] === NODE_PATH) {
    throw new ReadError(
      `It reads the app with ${PARSERS.join(' and ')}, which are not installed here. Install the ` +
        "app's dependencies, or have npx bring just these two:\n" +
        '  npx --legacy-peer-deps -p typescript@5 -p @angular/compiler@21 -p <this package> rdt-router check',
    );
  }
  const env = { ...process.env, NODE_PATH };
  return spawnSync(process.execPath, process.argv.slice(1), { env, stdio: 'inherit' }).status ?? 2;
}
