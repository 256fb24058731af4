import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';
import { findNodes } from './syntax';

export const ROUTES_MODULE = 'app.routes.def';

export const FILE_COMMENT = `// Declare each route here, once. Import no component, module or guard, so that anything may
// import this file without a cycle.`;
export const LIST_COMMENT =
  '/** The ancestors and descendants of a listed route count as listed. */';
export const SAMPLE_ROUTE = "new RdtRouteBuilder().setName('Home').setPath('').build()";

const CONTENT = `import { RdtRouteBuilder } from 'rdt-router';

${FILE_COMMENT}

export const HOME = ${SAMPLE_ROUTE};

${LIST_COMMENT}
export const allRoutes = [HOME];
`;

/** Creates the routes file. One that is already there is kept, and has to export `allRoutes`. */
export function createRoutesFile(tree: Tree, path: string): void {
  if (!tree.exists(path)) {
    tree.create(path, CONTENT);
  } else if (!findNodes(tree, path, isExport).some(({ name }) => name.getText() === 'allRoutes')) {
    throw new Error(`${path} exists, but does not export allRoutes.`);
  }
}

function isExport(node: ts.Node): node is ts.VariableDeclaration | ts.ExportSpecifier {
  return ts.isVariableDeclaration(node)
    ? !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)
    : ts.isExportSpecifier(node);
}
