import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT, run } from './shell.mjs';

const { devDependencies } = readJson(join(ROOT, 'package.json'));

/** The newest Angular. The unit suite runs on it too, and so needs its TypeScript and NgRx. */
export const NEXT_ANGULAR = {
  major: 22,
  framework: '22.3.4',
  tools: '22.3.0',
  node: '24.21.0',
  typescript: '6.0.3',
  ngrx: '22.0.1',
};

/** `tools` is the version of the CLI, the builder and `@angular/ssr`. */
export const ANGULAR_VERSIONS = [
  {
    major: 21,
    framework: devDependencies['@angular/core'],
    tools: devDependencies['@angular/cli'],
  },
  NEXT_ANGULAR,
];

/** Installs a version's CLI, with the Node.js that it needs, and gives the folder of the commands. */
export async function installCli({ major, tools, node }, folder) {
  const cwd = join(folder, `cli-${major}`);
  mkdirSync(cwd);
  const manifest = { dependencies: { '@angular/cli': tools, node }, allowScripts: { node: true } };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  await run('npm', ['install', '--prefer-offline'], { cwd });
  return join(cwd, 'node_modules/.bin');
}
