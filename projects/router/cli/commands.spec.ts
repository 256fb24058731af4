/** @jest-environment node */

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readArguments } from './arguments';
import { run } from './commands';
import { ReadError } from './source/files';
import { standalone } from './test/fixture';

/** Runs `check` on an app on disk, and gives the exit code. */
function checkRoutes(code: string): number {
  const folder = mkdtempSync(join(tmpdir(), 'rdt-router-'));
  const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    for (const [path, text] of Object.entries(standalone({ 'routes.ts': `\nexport ${code}` }))) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return run(readArguments(['check', folder])!);
  } finally {
    log.mockRestore();
    rmSync(folder, { recursive: true });
  }
}

describe('the check command', () => {
  it.each([
    `let routes = [{ path: 'a' }]; if (on) routes = []; routes.push({ path: 'b' });`,
    `const routes = readRoutes();`,
    `const routes = [{ path: readPath() }];`,
  ])('fails, and names the place, if it can read no route of %s', (code) => {
    expect(() => checkRoutes(code)).toThrow(ReadError);
    expect(() => checkRoutes(code)).toThrow(
      /^Could not read any route.\n.*computed.*\n +src\/app\/routes.ts:2$/,
    );
  });

  it.each([`const routes = [];`, `const routes = [{ path: 'a' }, ...readRoutes()];`])(
    'passes %s',
    (code) => expect(checkRoutes(code)).toBe(0),
  );
});
