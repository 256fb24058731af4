import { callRule, type SchematicContext, type Tree } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import { lastValueFrom } from 'rxjs';
import * as ts from 'typescript';
import { ROUTES_MODULE } from './routes-file';
import { findNodes } from './syntax';

const PROVIDER_NAME = /^(provideRdtRouter|RDT_ROUTES_PROVIDER)$/;

/** Tells whether a source file of the app, other than a test, imports a way to provide routes. */
export function isProvided(tree: Tree, sourceRoot: string): boolean {
  let provided = false;
  tree.getDir(sourceRoot).visit((path) => {
    if (provided || !/(?<!\.spec|\.test|\.stories)\.ts$/.test(path)) return;
    provided =
      tree.readText(path).includes('rdt-router') &&
      findNodes(tree, path, ts.isImportSpecifier).some(({ name, propertyName = name }) =>
        PROVIDER_NAME.test(propertyName.text),
      );
  });
  return provided;
}

/** Adds the provider to the app's config or root module, and gives the path of that file. */
export async function addProvider(
  tree: Tree,
  project: string,
  context: SchematicContext,
): Promise<string> {
  const rule = addRootProvider(project, ({ code, external }) => {
    const provide = external('provideRdtRouter', 'rdt-router');
    const routes = external('allRoutes', `./${ROUTES_MODULE}`);
    return code`${provide}(${routes}, ${external('withUrlRepair', 'rdt-router')}())`;
  });
  await lastValueFrom(callRule(rule, tree, context));

  for (const { kind, path } of tree.actions) {
    if (kind === 'd' || kind === 'r' || !path.endsWith('.ts')) continue;
    const added = findNodes(tree, path, ts.isCallExpression).find(
      (call) => call.expression.getText() === 'provideRdtRouter',
    );
    if (added && joinsOtherProviders(added)) return path;
  }
  throw new Error("The app's root providers are not a list that is written out in its config.");
}

/**
 * Where Angular's helper finds no list of providers, it writes a new one. That would replace the
 * providers which come from a variable or a spread.
 */
function joinsOtherProviders({ parent: list }: ts.CallExpression): boolean {
  const { parent: property } = list;
  if (!ts.isArrayLiteralExpression(list) || !ts.isPropertyAssignment(property)) return false;
  return property.parent.properties.every((other) =>
    ts.isSpreadAssignment(other)
      ? other.pos < property.pos && list.elements.length > 1
      : other === property || other.name.getText().replace(/['"]/g, '') !== 'providers',
  );
}
