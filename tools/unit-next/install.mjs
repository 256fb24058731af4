import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NEXT_ANGULAR } from '../package/angular-versions.mjs';
import { readJson, ROOT, run } from '../package/shell.mjs';

const FOLDER = join(ROOT, 'tmp/angular-next');
export const PACKAGES = join(FOLDER, 'node_modules');

const { devDependencies } = readJson(join(ROOT, 'package.json'));
const { framework, tools, node, typescript, ngrx } = NEXT_ANGULAR;

/** These keep their versions, but have to lie beside the Angular and TypeScript that they go with. */
const COMPANIONS =
  /^(?:jest|jest-environment-jsdom|jest-preset-angular|jsdom|@jsverse\/transloco|rxjs|zone\.js)$/;

/** The version of one of the workspace's packages to install, or `undefined` to leave it out. */
function versionOf(name) {
  if (/^(?:@angular\/ssr|@angular-devkit\/schematics|@schematics\/angular)$/.test(name))
    return tools;
  if (name.startsWith('@ngrx/')) return ngrx;
  const version = devDependencies[name];
  if (name.startsWith('@angular/') && version === devDependencies['@angular/core'])
    return framework;
  return COMPANIONS.test(name) ? version : undefined;
}

const dependencies = {
  ...Object.fromEntries(Object.keys(devDependencies).map((name) => [name, versionOf(name)])),
  typescript,
  node,
};

/** Installs the newest Angular and what goes with it, unless the same set is there already. */
export async function install() {
  const manifest = JSON.stringify({ private: true, dependencies, allowScripts: { node: true } });
  // Written last, so that an install that broke off is not taken for a whole one.
  const stamp = join(FOLDER, 'installed.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === manifest) return;

  console.error(`Installing Angular ${framework} into ${FOLDER}`);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), manifest);
  await run('npm', ['install', '--prefer-offline', '--no-audit'], { cwd: FOLDER });
  writeFileSync(stamp, manifest);
}
