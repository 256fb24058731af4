// Runs the unit suite on the newest Angular, which needs a newer Node.js and TypeScript than the
// workspace has. The specs stay where they are. Arguments go on to Jest.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { NEXT_ANGULAR } from '../package/angular-versions.mjs';
import { ROOT } from '../package/shell.mjs';
import { install, PACKAGES } from './install.mjs';

await install();

const { framework, typescript, node } = NEXT_ANGULAR;
console.error(`Unit tests on Angular ${framework}, TypeScript ${typescript} and Node.js ${node}`);

const jest = join(PACKAGES, 'jest/bin/jest.js');
const config = join(ROOT, 'tools/unit-next/jest.config.mjs');
const { status, error } = spawnSync(
  join(PACKAGES, '.bin/node'),
  [jest, '--config', config, ...process.argv.slice(2)],
  { cwd: ROOT, stdio: 'inherit' },
);
if (error) throw error;
process.exitCode = status ?? 1;
