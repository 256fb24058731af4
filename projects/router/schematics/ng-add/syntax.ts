import type { Tree } from '@angular-devkit/schematics';
import * as ts from 'typescript';

/** Gives the nodes of a file that pass a test, in the order of the text. */
export function findNodes<Found extends ts.Node>(
  tree: Tree,
  path: string,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(path, tree.readText(path), ts.ScriptTarget.Latest, true));
  return found;
}
