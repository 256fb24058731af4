import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readJson, ROOT, run } from './shell.mjs';

const BUILT = 'dist/router';
const ONLY_AT_ROOT = ['type', 'files', 'exports', 'scripts', 'devDependencies', 'engines'];
const LOCKED = ['name', 'version', 'dependencies', 'devDependencies', 'peerDependencies'];
const NEEDED_FILE = new RegExp(
  '^(package\\.json|README\\.md|LICENSE|docs/[\\w/-]+\\.(md|png|ts)|' +
    `${BUILT}/(fesm2022/[\\w-]+\\.mjs(\\.map)?|types/[\\w-]+\\.d\\.ts|(cli|schematics)/[\\w/-]+\\.(js|json|css)))$`,
);

/** The root's `package.json` is the one that users get. ng-packagr reads the project's. */
export async function checkManifests(check) {
  const root = readJson(join(ROOT, 'package.json'));
  const fromRoot = (path) => './' + posix.join(BUILT, path);

  await check("the root's package.json and the project's agree", () => {
    const project = readJson(join(ROOT, 'projects/router/package.json'));
    const shared = Object.entries(root).filter(([field]) => !ONLY_AT_ROOT.includes(field));
    assert.deepEqual(Object.fromEntries(shared), {
      ...project,
      bin: { 'rdt-router': posix.join(BUILT, project.bin['rdt-router']) },
      schematics: fromRoot(project.schematics),
    });
    assert.deepEqual(Object.keys(root.dependencies), ['tslib']);
  });

  await check('the root exports each entry point that is built', () => {
    const { exports } = readJson(join(ROOT, BUILT, 'package.json'));
    const entryPoints = Object.entries(exports)
      .filter(([, files]) => files.types)
      .map(([name, files]) => [
        name,
        { types: fromRoot(files.types), default: fromRoot(files.default) },
      ]);
    assert.deepEqual(root.exports, {
      ...Object.fromEntries(entryPoints),
      './package.json': './package.json',
    });
  });

  await check('the lockfile is in step, and holds no download address', () => {
    const lockfile = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
    const locked = JSON.parse(lockfile).packages[''];
    for (const field of LOCKED) assert.deepEqual(locked[field], root[field]);
    assert.ok(!lockfile.includes('"resolved":'), 'An entry has a "resolved" field.');
  });
}

export async function checkTarball(check, tarball) {
  const tool = (name, ...args) => run('npx', ['--no', '--', name, ...args]);

  const listing = await run('tar', ['-tzf', tarball]);
  const files = listing
    .trim()
    .replaceAll(/^package\//gm, '')
    .split(/\r?\n/);

  await check('holds only what users need', () => {
    assert.deepEqual(
      files.filter((file) => !NEEDED_FILE.test(file)),
      [],
    );
  });
  await check('holds all that the README and the manual link to', () => {
    const linked = files
      .filter((file) => file.endsWith('.md'))
      .flatMap((page) => {
        const links = readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!https?:)([^)#\s]+)/g);
        return Array.from(links, ([, path]) => posix.join(posix.dirname(page), path));
      });
    assert.ok(linked.includes('docs/getting-started.md'));
    assert.deepEqual(
      linked.filter((file) => !files.includes(file)),
      [],
    );
  });
  await check('passes publint', () => tool('publint', 'run', tarball, '--strict'));
  await check('has the right types for ESM', () => tool('attw', tarball, '--profile', 'esm-only'));
}
