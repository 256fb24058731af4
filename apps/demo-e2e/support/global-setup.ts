import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveApps } from './static-server';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const NG = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');

/**
 * Builds the demo for production, and the two fixtures with Angular's development checks on, and
 * serves them. Set `E2E_SKIP_BUILD` to test the last builds again.
 */
export default async function globalSetup() {
  for (const project of process.env['E2E_SKIP_BUILD'] ? [] : ['demo', 'fixture', 'languages']) {
    execFileSync(process.execPath, [NG, 'build', project], { cwd: ROOT, stdio: 'inherit' });
  }
  const { origin, close } = await serveApps({
    '/fixture/': join(ROOT, 'dist/fixture/browser'),
    '/languages/': join(ROOT, 'dist/languages/browser'),
    '/': join(ROOT, 'dist/demo/browser'),
  });
  process.env['E2E_ORIGIN'] = origin;
  return close;
}
