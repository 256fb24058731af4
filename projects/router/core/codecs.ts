import type { RdtCodec, RdtParamType, StandardSchema } from './param-types';

/** A codec that knows how much it accepts, which decides between routes that both fit a URL. */
export interface Codec extends RdtCodec<unknown> {
  /** A digit; the lower, the fewer texts the type accepts. */
  readonly breadth: number;
}

function codec(
  breadth: number,
  parse: Codec['parse'],
  serialize: (value: never) => string = String,
): Codec {
  return { breadth, parse, serialize };
}

/** No sign but minus, no leading zero, and an exponent only as `String` writes one. */
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e-\d+)?$/;
const INTEGER = /^-?(?:0|[1-9]\d*)$/;

function parseNumber(syntax: RegExp, text: string): number | undefined {
  // Adding zero turns -0 into 0.
  const value = syntax.test(text) ? +text + 0 : NaN;
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

function writeDay(date: Date): string {
  const pad = (part: number, length = 2): string => String(part).padStart(length, '0');
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

function parseDay(text: string): Date | undefined {
  // With a time and no offset, the text is local time. February 30 rolls over, so compare.
  const date = new Date(`${text}T00:00`);
  return /^\d{4}-/.test(text) && writeDay(date) === text ? date : undefined;
}

export const STRING: Codec = codec(8, (text) => text);

const BUILT_IN = new Map<unknown, Codec>([
  ['boolean', codec(2, (text) => (text === 'true' ? true : text === 'false' ? false : undefined))],
  ['date', codec(3, parseDay, writeDay)],
  ['integer', codec(4, (text) => parseNumber(INTEGER, text))],
  ['number', codec(5, (text) => parseNumber(DECIMAL, text))],
  ['string', STRING],
]);

/** Gives the codec of a declared type, or `undefined` for what is no type. */
export function codecFor(type: RdtParamType | string): Codec | undefined {
  if (Object(type) !== type) return BUILT_IN.get(type);
  if (Array.isArray(type)) {
    return type.length && type.every((item) => typeof item === 'string')
      ? codec(1, (text) => (type.includes(text) ? text : undefined))
      : undefined;
  }
  const custom = type as RdtCodec<unknown> & Partial<StandardSchema>;
  const schema = custom['~standard'];
  if (schema) {
    return codec(6, (text) => {
      const result: { value?: unknown; issues?: unknown } = schema.validate(text);
      // An asynchronous schema refuses everything, and must not leave a rejection unhandled.
      if (result instanceof Promise) result.catch(() => undefined);
      return result.issues ? undefined : result.value;
    });
  }
  return typeof custom.parse === 'function' && typeof custom.serialize === 'function'
    ? codec(
        6,
        (text) => custom.parse(text),
        (value) => custom.serialize(value),
      )
    : undefined;
}

/** Reads decoded text, or gives `undefined` where the type refuses it. */
export function readValue(type: Codec, text: string): unknown {
  try {
    return type.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Writes a value, or gives `undefined` where its text would not read back as the same value. */
export function writeValue(type: Codec, value: unknown): string | undefined {
  try {
    const text = type.serialize(value);
    const back = type.parse(text);
    // Objects have no equality of their own; they are the same if they write the same text.
    const same =
      back === value ||
      (typeof value === 'object' && typeof back === 'object' && type.serialize(back) === text);
    return same && back !== null && typeof text === 'string' ? text : undefined;
  } catch {
    return undefined;
  }
}
