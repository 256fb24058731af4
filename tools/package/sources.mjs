import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, ROOT, run } from './shell.mjs';

/** Runs `npm pack` at the root, which builds, and gives the tarball's path. */
export async function packTarball(folder) {
  await run('npm', ['pack', '--pack-destination', folder]);
  const { name, version } = readJson(join(ROOT, 'package.json'));
  return join(folder, `${name}-${version}.tgz`);
}

/** Gives the URL of a repository that holds the working tree, uncommitted changes included. */
export async function commitWorkingTree(folder) {
  const cwd = join(folder, 'repository');
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  await run('git', ['init'], { cwd });
  await commit(cwd);
  return `git+${pathToFileURL(cwd)}`;
}

/** Commits all that is in a scratch repository, whatever the user's settings for git. */
export async function commit(cwd) {
  const settings = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false'];
  const git = (...args) =>
    run('git', [...settings.flatMap((one) => ['-c', one]), ...args], { cwd });
  await git('add', '--all');
  await git('commit', '--no-verify', '--message', 'Snapshot');
}
