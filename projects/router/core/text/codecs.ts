import type { RdtCodec, RdtParamType, StandardSchema } from '../types/param-types';
import { spellBoolean, spellDate, spellInteger, spellMember, spellNumber } from './spellings';
import { attempt } from './url-text';

/** A param's type at run time. Neither function throws; `undefined` is a refusal. */
export interface Codec {
  /** A digit; the lower, the fewer texts the type accepts. It decides between routes that fit. */
  readonly breadth: number;
  /** Whether all that it writes can stand in a path as it is. */
  readonly plain: boolean;
  /** Reads decoded text. */
  readonly read: (text: string) => unknown;
  /** Turns another way to write a value into the one that `read` takes. Codecs and schemas have none. */
  readonly respell?: (text: string) => string | undefined;
  /** Writes text that reads back as the same value. */
  readonly write: (value: unknown) => string | undefined;
}

/** Makes a codec of functions that may throw or lose something, by reading back what it writes. */
function checked(
  breadth: number,
  parse: (text: string) => unknown,
  serialize: (value: never) => string | undefined = String,
): Codec {
  const read = (text: string): unknown => attempt(parse, text) ?? undefined;
  const write = (value: unknown): string | undefined => {
    const text = attempt(serialize, value as never);
    const back = typeof text === 'string' ? read(text) : undefined;
    // Objects have no equality of their own; they are the same if they write the same text.
    const same =
      back === value ||
      (typeof value === 'object' &&
        typeof back === 'object' &&
        attempt(serialize, back as never) === text);
    return same ? text : undefined;
  };
  return { breadth, plain: false, read, write };
}

/** A number has no sign but minus, no leading zero, and an exponent only as `String` writes one. */
function numeric(breadth: number, syntax: RegExp, fits: (value: unknown) => boolean): Codec {
  return {
    breadth,
    plain: true,
    read: (text) => {
      // Adding zero turns -0 into 0.
      const value = +text + 0;
      return syntax.test(text) && fits(value) ? value : undefined;
    },
    write: (value) => (fits(value) ? '' + value : undefined),
  };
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

export const STRING: Codec = {
  breadth: 8,
  plain: false,
  read: (text) => text,
  write: (value) => (typeof value === 'string' ? value : undefined),
};

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' && Number.isSafeInteger(Math.trunc(value));
const parseBoolean = (text: string): boolean | null =>
  text === 'true' ? true : text === 'false' ? false : null;

const BUILT_IN = new Map<unknown, Codec>([
  ['boolean', { ...checked(2, parseBoolean), respell: spellBoolean }],
  ['date', { ...checked(3, parseDay, writeDay), respell: spellDate }],
  ['integer', { ...numeric(4, /^-?(?:0|[1-9]\d*)$/, Number.isSafeInteger), respell: spellInteger }],
  [
    'number',
    { ...numeric(5, /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e-\d+)?$/, isNumber), respell: spellNumber },
  ],
  ['string', STRING],
]);

/** Gives the codec of a declared type, or `undefined` for what is no type. */
export function codecFor(type: RdtParamType | string): Codec | undefined {
  if (typeof type === 'string' || !type) return BUILT_IN.get(type);
  if (Array.isArray(type)) {
    return type.length && type.every((item) => typeof item === 'string')
      ? {
          ...checked(1, (text) => (type.includes(text) ? text : null)),
          respell: (text) => spellMember(type, text),
        }
      : undefined;
  }
  const custom = type as Partial<RdtCodec<unknown> & StandardSchema>;
  const schema = custom['~standard'];
  if (schema) {
    const parse = (text: string): unknown => {
      const result: { value?: unknown; issues?: unknown } = schema.validate(text);
      // An asynchronous schema refuses everything, and must not leave a rejection unhandled.
      if (result instanceof Promise) result.catch(() => undefined);
      return result.issues ? null : result.value;
    };
    // A schema has no way to write. `String` does for an object only if it loses nothing, which
    // `[object Object]` and the text of a `Date` with milliseconds do.
    return checked(6, parse, (value: unknown) => {
      const text = String(value);
      const lossy =
        typeof value === 'object' &&
        (text.includes('[object ') || JSON.stringify(parse(text)) !== JSON.stringify(value));
      return lossy ? undefined : text;
    });
  }
  return (
    custom.parse &&
    custom.serialize &&
    checked(
      6,
      (text) => custom.parse!(text),
      (value) => custom.serialize!(value),
    )
  );
}
