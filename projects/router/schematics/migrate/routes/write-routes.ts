import type * as ts from 'typescript';
import { groupBy } from '../../../cli/source/collections';
import { LIBRARY } from '../../../cli/values/foreign';
import { FILE_COMMENT } from '../../ng-add/routes-file';
import { LINE_WIDTH } from '../editing/code';
import { itemRemoval } from '../editing/edits';
import type { Workshop } from '../workshop';
import { isSample } from './existing';
import { pathCalls } from './path-code';
import type { Declared, Plan } from './plan';
import type { RouteList } from './route-list';

/** Turns `{ path: 'a', … }` into `bindRoute(A, { … })`. */
export function bindRoutes(workshop: Workshop, plan: Plan): void {
  const { edits } = workshop;
  for (const route of plan.toBind) {
    const declared = plan.declared.get(route)!;
    const object = route.node as ts.ObjectLiteralExpression;
    const call = `${workshop.use(object, 'bindRoute')}(${workshop.use(object, declared)}, `;
    edits.insert(object, object.getStart(), call);
    edits.add(object, ...itemRemoval(route.fields.get('path')!.node, object.properties));
    edits.insert(object, object.end, ')');

    // A name would become the document's title.
    const sample =
      declared.existing && isSample(workshop, declared.existing) && declared.existing.node;
    if (sample) edits.replace(sample, sample.getText().replace(/\.setName\(.*?\)/, ''));
  }
}

/** Writes the new declarations in the order of the routes, which decides between equals. */
export function declareRoutes(workshop: Workshop, plan: Plan, list: RouteList): void {
  const { edits, imports } = workshop;
  const added = [...plan.declared.values()].filter((one) => !one.existing);
  const byFile = groupBy(added, (one) => one.from);
  const roots = added.filter((one) => !one.parent);

  for (const [file, declarations] of byFile) {
    const builder = imports.use(file, { name: 'RdtRouteBuilder', from: LIBRARY });
    const code = declarations.map((one) => declarationCode(workshop, one, builder)).join('\n');
    const present = edits.files.read(file);
    const before = list.statementIn(file);
    if (present === undefined) edits.insert(file, 0, `${FILE_COMMENT}\n\n${code}\n`);
    else if (before) edits.insert(file, before.getStart(undefined, true), `${code}\n\n`);
    else edits.insert(file, present.length, `\n${code}\n`);
  }
  if (roots.length) list.add(roots);
}

function declarationCode(
  workshop: Workshop,
  { name, from, parent, route }: Declared,
  builder: string,
): string {
  const calls = [
    ...(parent ? [`setParent(${workshop.imports.use(from, parent)})`] : []),
    ...pathCalls(workshop, route, from),
    'build()',
  ];
  const start = `export const ${name} = new ${builder}()`;
  const line = `${[start, ...calls].join('.')};`;
  return line.length <= LINE_WIDTH ? line : `${[start, ...calls].join('\n  .')};`;
}
