// Runs the benchmarks, or those named as arguments, each in a process of its own.

import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const ALL = [
  'matching',
  'building',
  'declaring',
  'growth',
  'browser',
  'loading',
  'peers',
  'budgets',
];
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${ALL.join(', ')}.`);

execFileSync('npm', ['run', 'build'], { stdio: 'pipe' });
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen.length ? chosen : ALL) {
  execFileSync(process.execPath, ['--expose-gc', `bench/${name}.mjs`], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
