import type { RdtParamType, RdtQueryValue } from './param-types';
import type { RdtPathParams } from './pattern-types';
import type { PathOf, RdtRouteDefinition } from './tree-types';

/**
 * Turns each mistake in a tree's definitions into a compile error that names it.
 * There is nothing to check while the keys are unknown, as before callbacks have been typed.
 */
export type Checked<Definitions> = string extends keyof Definitions
  ? unknown
  : CheckedNodes<Definitions>;

type CheckedNodes<Definitions> = {
  [Key in keyof Definitions]: Key extends 'route' | 'query' | 'hash'
    ? ReservedKey<Key>
    : Definitions[Key] extends string
      ? unknown
      : {
          [Field in keyof Definitions[Key]]: CheckedField<
            Field,
            Definitions[Key][Field],
            PathOf<Key, Definitions[Key]>
          >;
        };
};

type CheckedField<Field, Value, Path extends string> = Field extends 'children'
  ? Checked<Value>
  : Field extends 'params'
    ? {
        [Name in keyof Value]: string extends Path
          ? unknown
          : Name extends keyof RdtPathParams<Path>
            ? Value[Name] extends RdtParamType
              ? unknown
              : CheckedDefault<Value[Name]>
            : NotInPath<Name>;
      }
    : Field extends 'query'
      ? {
          [Name in keyof Value]: Value[Name] extends RdtParamType
            ? unknown
            : CheckedDefault<Value[Name]>;
        }
      : Field extends keyof RdtRouteDefinition
        ? unknown
        : UnknownField<Field>;

type CheckedDefault<Declared> = {
  default?: Readonly<RdtQueryValue<Declared['type' & keyof Declared], Declared>>;
};

// These appear in compile errors.
interface ReservedKey<Key> {
  readonly reserved: Key;
}
interface UnknownField<Field> {
  readonly unknown: Field;
}
interface NotInPath<Name> {
  readonly notInPath: Name;
}
