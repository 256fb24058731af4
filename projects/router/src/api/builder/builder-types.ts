import type {
  RdtMerge,
  RdtParamValue,
  RdtPathParams,
  RdtRouteShape,
  RdtTypedParams,
} from 'rdt-router/core';
import type { None } from '../../support/core';

/** The names that `setParam` takes: those in the path and in the model, as far as each is known. */
export type ParamName<Model, Path extends string> = (string extends Path
  ? string
  : keyof RdtPathParams<Path> & string) &
  ([Model] extends [never] ? string : keyof Model);

/** Appears in a compile error when a param's type contradicts the model. */
export interface TypeOfModelField<Value> {
  readonly expected: Value;
}

/** `Type`, if its values and those of the model's field overlap. */
export type Fitting<Type, Model, Name> = [Model] extends [never]
  ? Type
  : RdtParamValue<Type> extends Model[Name & keyof Model]
    ? Type
    : NonNullable<Model[Name & keyof Model]> extends RdtParamValue<Type>
      ? Type
      : TypeOfModelField<Model[Name & keyof Model]>;

export type QueryOptions<Type> =
  | { array: true; default?: readonly RdtParamValue<Type>[]; sticky?: boolean }
  | { array?: false; default?: RdtParamValue<Type>; sticky?: boolean };

/** The first branch is the usual one, and is cheaper than the general rule. */
export type OwnParams<Path extends string, Types> = keyof Types extends never
  ? string extends Path
    ? None
    : RdtPathParams<Path>
  : RdtTypedParams<RdtPathParams<Path>, Types>;

/** The params that a callback gets. Ancestors that are joined later add some of unknown type. */
export type CallbackParams<Path extends string, Types, Parent extends RdtRouteShape> = RdtMerge<
  Parent['params'],
  OwnParams<Path, Types>
> &
  Record<string, unknown>;
