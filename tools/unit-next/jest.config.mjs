import { join } from 'node:path';
import workspace from '../../jest.config.js';
import { NEXT_ANGULAR } from '../package/angular-versions.mjs';
import { ROOT } from '../package/shell.mjs';
import { PACKAGES } from './install.mjs';

const [[files, [, options]]] = Object.entries(workspace.transform);

export default {
  ...workspace,
  rootDir: ROOT,
  resolver: '<rootDir>/tools/unit-next/resolver.cjs',
  transform: {
    [files]: [
      join(PACKAGES, 'jest-preset-angular'),
      { ...options, tsconfig: '<rootDir>/tools/unit-next/tsconfig.json' },
    ],
  },
  // `test/setup.ts` holds each spec to this.
  globals: { EXPECTED_ANGULAR: NEXT_ANGULAR.framework },
};
