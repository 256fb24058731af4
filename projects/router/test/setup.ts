import { VERSION } from '@angular/core';
import fc from 'fast-check';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

// Set by `npm run test:unit:next`, whose run would prove nothing on the workspace's Angular.
const { EXPECTED_ANGULAR } = globalThis as { EXPECTED_ANGULAR?: string };
if (EXPECTED_ANGULAR && EXPECTED_ANGULAR !== VERSION.full) {
  throw new Error(`The specs see Angular ${VERSION.full}, not ${EXPECTED_ANGULAR}.`);
}

// Specs that ask for Jest's `node` environment have no DOM and need no TestBed.
if (typeof document !== 'undefined') setupZonelessTestEnv();

fc.configureGlobal({
  seed: Number(process.env['PROPERTY_SEED'] ?? 20_260_309),
  numRuns: Number(process.env['PROPERTY_RUNS'] ?? 200),
});
