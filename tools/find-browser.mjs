import { execFileSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const require = createRequire(import.meta.url);

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Keeps the browser from talking to anything but the page under test. */
export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/**
 * Gives the path of a Chrome or Chromium: the one that `CHROME_BIN` names, else one that is
 * installed, else one that this installs. It throws rather than give nothing.
 *
 * @returns {string}
 */
export function findBrowser() {
  const setting = process.env.CHROME_BIN;
  if (setting) {
    const chosen = [setting, ...onPath(setting)].find(isExecutable);
    if (chosen) return chosen;
    throw new Error(`CHROME_BIN is "${setting}", which is no executable. Correct it or unset it.`);
  }

  const browser = findInstalled() ?? installAndFind();
  if (browser) return browser;
  throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_BIN to its path.');
}

function findInstalled() {
  return (
    [...COMMANDS.flatMap(onPath), ...usualPlaces()].find(isExecutable) ??
    [require('@playwright/test').chromium.executablePath()].find(isExecutable)
  );
}

function installAndFind() {
  const installers = [installPlaywrights];
  if (process.getuid?.() === 0 && onPath('apt-get').some(isExecutable)) {
    installers.unshift(installDebians);
  }
  for (const install of installers) {
    try {
      install();
    } catch (error) {
      console.error(`Could not install Chromium: ${error.message}`);
    }
    const browser = findInstalled();
    if (browser) return browser;
  }
  return undefined;
}

function installDebians() {
  run('apt-get', ['update']);
  run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium']);
}

function installPlaywrights() {
  run(process.execPath, [require.resolve('@playwright/test/cli'), 'install', 'chromium']);
}

/** All output goes to stderr, as the caller's stdout may be a report. */
function run(command, args) {
  console.error(`Found no Chrome or Chromium. Running: ${command} ${args.join(' ')}`);
  execFileSync(command, args, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function onPath(command) {
  const file = process.platform === 'win32' ? command.replace(/(\.exe)?$/i, '.exe') : command;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file));
}

function usualPlaces() {
  switch (process.platform) {
    case 'darwin':
      return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
        ['Chromium', 'Google Chrome'].map((app) => `${folder}/${app}.app/Contents/MacOS/${app}`),
      );
    case 'win32':
      return ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)']
        .flatMap((name) => process.env[name] ?? [])
        .flatMap((folder) =>
          ['Chromium', 'Google/Chrome'].map((app) => join(folder, app, 'Application/chrome.exe')),
        );
    default:
      return [];
  }
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
