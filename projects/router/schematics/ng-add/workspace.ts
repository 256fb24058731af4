import type { Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';

export interface Application {
  readonly name: string;
  readonly sourceRoot: string;
}

/** Finds the application of this name or, without a name, the workspace's only one. */
export async function findApplication(tree: Tree, name: string | undefined): Promise<Application> {
  const { projects } = await readWorkspace(tree);
  const applications = [...projects]
    .filter(([, project]) => project.extensions['projectType'] === 'application')
    .map(([name, { root, sourceRoot = posix.join(root, 'src') }]) => ({ name, sourceRoot }));
  if (!applications.length) throw new Error('The workspace has no application.');

  const candidates = applications.filter((application) => !name || application.name === name);
  if (candidates.length === 1) return candidates[0];
  const problem = name ? `"${name}" is not an application` : 'There are several applications';
  const names = applications.map((application) => application.name).join(', ');
  throw new Error(`${problem}. Pass --project with one of: ${names}.`);
}
