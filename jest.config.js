import presets from 'jest-preset-angular/presets/index.js';

export default {
  ...presets.createCjsPreset({ tsconfig: '<rootDir>/tsconfig.spec.json' }),
  roots: ['<rootDir>/projects', '<rootDir>/apps'],
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['/node_modules/', '/apps/demo-e2e/'],
  modulePathIgnorePatterns: ['<rootDir>/projects/router/package.json'],
  setupFilesAfterEnv: ['<rootDir>/projects/router/test/setup.ts'],
  // Transloco's helpers are an ES module in a `.js` file.
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|@jsverse/)'],
  moduleNameMapper: {
    '^rdt-router$': '<rootDir>/projects/router/src/index.ts',
    '^rdt-router/(.+)$': '<rootDir>/projects/router/$1/index.ts',
  },
  // Property tests are seeded and can run long on request; see `test/setup.ts`.
  testTimeout: process.env.PROPERTY_RUNS ? 3_600_000 : 60_000,
};
