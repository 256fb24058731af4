import * as ts from 'typescript';
import type { AppRoute } from '../../../cli/routes/route';
import { LIBRARY } from '../../../cli/values/foreign';
import { callCode, freeName, LINE_WIDTH } from '../editing/code';
import { indentOf, semicolonOf } from '../editing/edits';
import type { Workshop } from '../workshop';
import type { NewSet } from './declarations';
import { PARENT, type Constant, type Declared } from './declared';
import { pathCalls } from './path-code';

/** Writes the statement for a route or a set: exported, or within the function that makes its set. */
export function declarationCode(
  workshop: Workshop,
  constant: Declared | NewSet,
  file: string,
): string {
  const { imports } = workshop;
  const { name, within } = constant;
  const indent = within ? '  ' : '';
  const start = `${within ? indent : 'export '}const ${name} = `;
  const nameOf = (parent: Constant): string => {
    if (!within) return imports.use(file, parent);
    return parent === within.mount ? PARENT : parent.name;
  };
  if ('list' in constant) {
    const { declarer, file: from } = constant.names;
    const callee = imports.use(file, { name: declarer, from });
    return callCode(start + callee, nameOf(constant.mount), indent);
  }

  const calls = [
    `${start}new ${imports.use(file, { name: 'RdtRouteBuilder', from: LIBRARY })}()`,
    ...(constant.parent ? [`setParent(${nameOf(constant.parent)})`] : []),
    ...pathCalls(workshop, constant.route, file),
    'build();',
  ];
  return chainCode(calls, indent);
}

/** Declares a route of a `map()` in its callback, which alone knows the path. Gives the code for it. */
export function declareInPlace(workshop: Workshop, route: AppRoute, parent: Declared): string {
  const { node } = route.fields.get('path')!;
  const path = ts.isPropertyAssignment(node) ? node.initializer : node;
  const builder = `new ${workshop.use(node, 'RdtRouteBuilder')}()`;
  const calls = [`setParent(${workshop.use(node, parent)})`, `setPath(${path.getText()})`];
  const statement = ts.findAncestor(node, ts.isReturnStatement);
  if (!statement) return [builder, ...calls, 'build()'].join('.');

  const callback = statement.parent.parent.getText();
  const name = freeName('route', (one) => new RegExp(`\\b${one}\\b`).test(callback));
  const indent = indentOf(statement);
  const last = `build()${semicolonOf(statement)}`;
  const code = chainCode([`${indent}const ${name} = ${builder}`, ...calls, last], indent);
  workshop.edits.insert(statement, statement.getStart(), `${code.trimStart()}\n${indent}`);
  return name;
}

function chainCode(calls: readonly string[], indent: string): string {
  const line = calls.join('.');
  return line.length <= LINE_WIDTH ? line : calls.join(`\n${indent}  .`);
}
