import { LIBRARY, nameIn } from '../values/foreign';
import { list, type Field, type Value } from '../values/value';
import type { Declarations } from './declarations';
import type { Declaration } from './route';

/** A `bindRoute()` or a `toAngularRoute()…build()`, with its options as `bindRoute` names them. */
export interface Binding {
  readonly declaration: Declaration | undefined;
  readonly fields: ReadonlyMap<string, Field>;
  /** `false` if it may have other options. */
  readonly exact: boolean;
}

export function readBinding(value: Value, declarations: Declarations): Binding | undefined {
  if (value.kind !== 'foreign' || nameIn(LIBRARY, value) === undefined) return undefined;
  const { steps, node } = value;
  const start = steps.findIndex(({ name }) =>
    /^(?:bindRoute|toAngularRoute|RdtAngularRoute)$/.test(name),
  );
  if (start < 0) return undefined;

  const fields = new Map<string, Field>();
  let exact = true;
  const addAll = (options: Value | undefined): void => {
    if (options?.kind === 'struct') options.fields.forEach((field, key) => fields.set(key, field));
    exact &&= options?.kind === 'struct' && options.exact;
  };
  const [route, options] = steps[start].args ?? [];
  if (steps[start].name === 'bindRoute') addAll(options);

  for (const { name, args = [], node: call = node } of steps.slice(start + 1, -1)) {
    const key = name === 'setIndexComponent' ? 'index' : name[3].toLowerCase() + name.slice(4);
    const isList = name === 'setChildren' || name.startsWith('add');
    if (name === 'setOptions') addAll(args[0]);
    else fields.set(key, { node: call, value: () => (isList ? list(args, call) : args[0]) });
  }
  return { declaration: declarations.of(start ? value : route), fields, exact };
}
