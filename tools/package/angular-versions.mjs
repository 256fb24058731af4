import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT, run } from './shell.mjs';

const { devDependencies } = readJson(join(ROOT, 'package.json'));

/** `tools` is the version of the CLI, the builder and `@angular/ssr`. */
export const ANGULAR_VERSIONS = [
  {
    major: 21,
    framework: devDependencies['@angular/core'],
    tools: devDependencies['@angular/cli'],
  },
  { major: 22, framework: '22.3.3', tools: '22.3.0', node: '24.21.0' },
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
