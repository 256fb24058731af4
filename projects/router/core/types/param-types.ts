/** Turns the text of a param into a value and back. */
export interface RdtCodec<Value> {
  /** Reads decoded text. Throw, or return `undefined`, to refuse it. */
  parse(text: string): Value | undefined;
  /** Writes text that `parse` reads back. The library does the percent-encoding. */
  serialize(value: Value): string;
}

/** The part of the Standard Schema interface that the library uses. */
export interface StandardSchema<Value = unknown> {
  readonly '~standard': {
    readonly validate: (input: unknown) => object;
    readonly types?: { readonly output: Value };
  };
}

export interface BuiltInValues {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  date: Date;
}

/**
 * The type of a path or query param: a built-in name, a list of allowed strings, a codec, or a
 * synchronous Standard Schema. A `'date'` is a calendar day, held as a `Date` at local midnight.
 */
export type RdtParamType =
  keyof BuiltInValues | readonly string[] | RdtCodec<unknown> | StandardSchema;

/** The value that a param of the given `RdtParamType` holds. */
export type RdtParamValue<Type> = Type extends keyof BuiltInValues
  ? BuiltInValues[Type]
  : Type extends readonly string[]
    ? Type[number]
    : Type extends StandardSchema<infer Value>
      ? Value
      : Type extends { parse(text: string): infer Value }
        ? NonNullable<Value>
        : never;

/** The value that a query param holds, given its type and its `default` and `array` options. */
export type RdtQueryValue<Type, Options> = Options extends { array: true }
  ? RdtParamValue<Type>[]
  : Options extends { default: NonNullable<unknown> }
    ? RdtParamValue<Type>
    : RdtParamValue<Type> | undefined;
