import { LIBRARY } from '../../../cli/values/foreign';
import { callCode, LINE_WIDTH } from '../editing/code';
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
  const line = calls.join('.');
  return line.length <= LINE_WIDTH ? line : calls.join(`\n${indent}  .`);
}
