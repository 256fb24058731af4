import * as ts from 'typescript';
import type { App } from '../../../cli/app';
import type { Component } from '../../../cli/links/components';
import { groupBy } from '../../../cli/source/collections';
import { isReference } from '../../../cli/source/scopes';
import { calleeName, forEachNode, nameOf } from '../../../cli/source/syntax';

const LOOK_UP =
  /^(?:inject|forwardRef|bootstrapApplication|(?:view|content)Child(?:ren)?|required)$/i;
const SCOPE_FIELD = /^(?:imports|declarations|exports|bootstrap|entryComponents)$/;

/**
 * Finds the classes that may show somewhere else than the routes and templates say, as in a dialog
 * or on a route that was not read. What a relative link in one of them means is not known.
 */
export function findShownByHand({ evaluator, routes, components }: App): Set<ts.Node> {
  const byName = groupBy(components, ({ node }) => node.name?.text);
  const accounted = new Set(
    routes.all.flatMap(({ fields, component }) =>
      component
        ? [
            fields.get('component')?.node,
            fields.get('loadComponent')?.node,
            fields.get('index')?.node,
          ]
        : [],
    ),
  );

  const isAccounted = (node: ts.Node): boolean =>
    accounted.has(node) ||
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    ts.isExportAssignment(node) ||
    ts.isTypeNode(node) ||
    (ts.isCallExpression(node) && LOOK_UP.test(calleeName(node))) ||
    (ts.isPropertyAssignment(node) && SCOPE_FIELD.test(nameOf(node) ?? ''));

  const shown = new Set<ts.Node>(withAmbiguousSelector(components));
  for (const file of evaluator.sources.all) {
    forEachNode(file, (node) => {
      const named = ts.isIdentifier(node) && byName.get(node.text);
      if (
        !named ||
        ts.isClassDeclaration(node.parent) ||
        ts.findAncestor(node.parent, (one) => !!one.parent && isAccounted(one))
      ) {
        return;
      }
      // A name may mean something else in this file. After `import()`, it is a property's name.
      const isMember =
        ts.isPropertyAccessExpression(node.parent) || ts.isBindingElement(node.parent);
      const values = isReference(node) ? [evaluator.evaluate(node)] : [];
      const meant =
        isMember && !values.length ? named : values.filter((one) => one.kind === 'class');
      for (const one of meant) shown.add(one.node);
    });
  }
  return shown;
}

/** Where a template has an element that two components answer to, it may show either. */
function withAmbiguousSelector(components: readonly Component[]): ts.Node[] {
  const tags = new Set(components.flatMap(({ view }) => view?.elements.map(({ name }) => name)));
  return [...groupBy(components, ({ selector }) => selector)].flatMap(([selector, group]) =>
    selector && group.length > 1 && tags.has(selector) ? group.map(({ node }) => node) : [],
  );
}
