import type { Rule } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { addProvider, isProvided } from './provider';
import { createRoutesFile, ROUTES_MODULE } from './routes-file';
import { SetupError } from './setup-error';
import { findApplication } from './workspace';

/**
 * Creates the routes file beside the app's config and provides its routes. It binds none of them,
 * so the app's own routes behave as before.
 */
export function ngAdd(options: { project?: string }): Rule {
  return async (tree, context) => {
    try {
      const { name, sourceRoot } = await findApplication(tree, options.project);
      if (isProvided(tree, sourceRoot)) {
        context.logger.info(`rdt-router is already set up in "${name}".`);
        return;
      }

      // The edits reach the app only once all of them have worked.
      const draft = tree.branch();
      const configPath = await addProvider(draft, name, context);
      const routesPath = posix.join(posix.dirname(configPath), `${ROUTES_MODULE}.ts`);
      createRoutesFile(draft, routesPath);
      tree.merge(draft);
      context.logger.info(`Declare your routes in ${routesPath.slice(1)}.`);
    } catch (error) {
      throw new SetupError(error);
    }
  };
}
