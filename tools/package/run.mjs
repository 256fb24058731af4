// Installs the package as a user would, from its tarball and from a git URL, into new apps on each
// supported Angular. Then it builds them for production and tries them in a browser.
// With `--commands`, it tries only `check`, `map` and the migration.

import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BROWSER_ARGS, findBrowser } from '../find-browser.mjs';
import { ANGULAR_VERSIONS, installCli } from './angular-versions.mjs';
import { checkBrowser } from './check-browser.mjs';
import { checkCommands } from './check-commands.mjs';
import { checkFocus } from './check-focus.mjs';
import { checkManifests, checkTarball } from './check-manifests.mjs';
import { checkServer } from './check-server.mjs';
import { checkInstall, checkSetup } from './check-setup.mjs';
import { Report } from './report.mjs';
import { serve } from './serve.mjs';
import { commitWorkingTree, packTarball } from './sources.mjs';
import { TestApp } from './test-app.mjs';

const onlyCommands = process.argv.includes('--commands');
const report = new Report();
const executablePath = findBrowser();
const folder = mkdtempSync(join(tmpdir(), 'rdt-router-'));

const tarball = await packTarball(folder);
const gitUrl = await commitWorkingTree(folder);
await checkManifests(report.section('manifests'));
await checkTarball(report.section('tarball'), tarball);

for (const angular of ANGULAR_VERSIONS) {
  const bin = await installCli(angular, folder);
  await checkApp(new TestApp({ folder, angular, bin, standalone: true }), 'tarball', tarball);
  await checkApp(new TestApp({ folder, angular, bin, standalone: false }), 'git', gitUrl);
}

report.close();
if (process.exitCode) console.error(`The apps are kept in ${folder}.`);
else rmSync(folder, { recursive: true });

async function checkApp(app, sourceName, source) {
  const check = report.section(`${app.name} from ${sourceName}`);
  if (!(await checkInstall(check, app, source))) return;

  const browser = await chromium.launch({ executablePath, args: BROWSER_ARGS });
  try {
    if (!onlyCommands) await checkLibrary(check, app, browser);
    await checkCommands(check, app, browser);
  } finally {
    await browser.close();
  }
}

async function checkLibrary(check, app, browser) {
  if (!(await checkSetup(check, app))) return;
  const server = await serve(app);
  try {
    const site = { ...server, browser };
    await checkBrowser(check, site, app);
    if (app.standalone) await checkServer(check, site, app);
    if (app.standalone && app.angular.major >= 22) await checkFocus(check, app, browser);
  } finally {
    server.close();
  }
}
