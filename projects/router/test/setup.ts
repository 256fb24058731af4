import fc from 'fast-check';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

// Specs that ask for Jest's `node` environment have no DOM and need no TestBed.
if (typeof document !== 'undefined') setupZonelessTestEnv();

fc.configureGlobal({
  seed: Number(process.env['PROPERTY_SEED'] ?? 20_260_309),
  numRuns: Number(process.env['PROPERTY_RUNS'] ?? 200),
});
