import { VERSION } from '@angular/core';
import fc from 'fast-check';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
import { join } from 'node:path';

// Set by `npm run test:unit:next`, whose run would prove nothing on the workspace's Angular.
const { EXPECTED_ANGULAR } = globalThis as { EXPECTED_ANGULAR?: string };
if (EXPECTED_ANGULAR && EXPECTED_ANGULAR !== VERSION.full) {
  throw new Error(`The specs see Angular ${VERSION.full}, not ${EXPECTED_ANGULAR}.`);
}

// Specs that ask for Jest's `node` environment have no DOM and need no TestBed.
if (typeof document !== 'undefined') setupZonelessTestEnv();

// Jest runs Angular's server as CommonJS, which loses the default export of the DOM that it bundles.
const server = require.resolve('@angular/platform-server/package.json');
const domino = join(server, '../third_party/domino/bundled-domino.mjs');
jest.doMock(domino, () => jest.requireActual(domino).default);

fc.configureGlobal({
  seed: Number(process.env['PROPERTY_SEED'] ?? 20_260_309),
  numRuns: Number(process.env['PROPERTY_RUNS'] ?? 200),
});
