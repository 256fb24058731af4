import type * as ts from 'typescript';

/** What can be known of an expression without running it. */
export type Value =
  | Constant
  | Text
  | List
  | Struct
  | Closure
  | ClassValue
  | Instance
  | Module
  | Foreign
  | Either
  | Unknown;

export interface Constant {
  readonly kind: 'constant';
  readonly value: number | boolean | null | undefined;
}

/** A string, of which parts may be translated or not known. */
export interface Text {
  readonly kind: 'text';
  readonly parts: readonly (string | Message | Unknown)[];
}

/** A `$localize` text. Two with one `id` are translated alike. */
export interface Message {
  readonly kind: 'message';
  readonly id: string;
  readonly text: string;
  readonly node: ts.Node;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly Value[];
  /** `false` if an item may be missing, or stands for any number of items. */
  readonly exact: boolean;
  readonly node: ts.Node;
}

export interface Struct {
  readonly kind: 'struct';
  readonly fields: ReadonlyMap<string, Field>;
  /** `false` if it may have other fields, as after a spread of something unknown. */
  readonly exact: boolean;
  readonly node: ts.Node;
}

export interface Field {
  readonly node: ts.Node;
  /** Worked out on demand: most fields are never asked for, and some refer back to their object. */
  readonly value: () => Value;
}

export interface Closure {
  readonly kind: 'closure';
  readonly node: ts.FunctionLikeDeclaration;
  readonly frame: Frame;
}

/** One call of a function, or the top level. */
export interface Frame {
  readonly closure?: Closure;
  readonly args: readonly Value[];
  readonly variables: Map<ts.Node, Value>;
}

export interface ClassValue {
  readonly kind: 'class';
  readonly node: ts.ClassLikeDeclaration;
}

export interface Instance {
  readonly kind: 'instance';
  readonly node: ts.ClassLikeDeclaration;
}

export interface Module {
  readonly kind: 'module';
  readonly node: ts.SourceFile;
}

/**
 * Something from a package, and what was done to it. `RouterModule.forRoot(routes)` has two
 * steps, of which the second has arguments.
 */
export interface Foreign {
  readonly kind: 'foreign';
  /** `''` for a global. */
  readonly module: string;
  readonly steps: readonly ForeignStep[];
  readonly node: ts.Node;
}

export interface ForeignStep {
  readonly name: string;
  readonly args?: readonly Value[];
  /** The call if it is one, or the parameter that stands for a call of `inject()`. */
  readonly node?: ts.Node;
}

/** One of several values, by a condition that is not known. */
export interface Either {
  readonly kind: 'either';
  readonly options: readonly Value[];
  readonly node: ts.Node;
}

export interface Unknown {
  readonly kind: 'unknown';
  readonly node: ts.Node;
  /** In a list that the app sorts, it stands for no item, but for the order that is not known. */
  readonly isOrder?: boolean;
}

export const UNDEFINED: Constant = { kind: 'constant', value: undefined };

export function unknown(node: ts.Node): Unknown {
  return { kind: 'unknown', node };
}

export function list(items: readonly Value[], node: ts.Node, exact = true): List {
  return { kind: 'list', items, exact, node };
}

export function either(options: readonly Value[], node: ts.Node): Value {
  return options.length === 1 ? options[0] : { kind: 'either', options, node };
}

export function optionsOf(value: Value): Value[] {
  return value.kind === 'either' ? value.options.flatMap(optionsOf) : [value];
}

export function isNullish(value: Value): boolean {
  return value.kind === 'constant' && value.value == null;
}

/** The value of an object's field; `undefined` if it has none, or is no object. */
export function fieldOf(value: Value | undefined, name: string): Value | undefined {
  const found = value?.kind === 'struct' ? value.fields.get(name)?.value() : undefined;
  return found && isNullish(found) ? undefined : found;
}

/** The items of nested lists, with every option of each. */
export function flatten(value: Value | undefined): Value[] {
  if (!value) return [];
  return optionsOf(value).flatMap((one) =>
    one.kind === 'list' ? one.items.flatMap(flatten) : one,
  );
}
