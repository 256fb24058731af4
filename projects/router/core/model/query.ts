import { RdtError } from '../errors/error';
import { codecFor, type Codec } from '../text/codecs';
import { attempt, encodeQuery } from '../text/url-text';
import type { RdtParamType } from '../types/param-types';

export interface QueryDeclaration {
  readonly type: RdtParamType;
  readonly default?: unknown;
  readonly array?: boolean;
  readonly sticky?: boolean;
}

/** Gives the texts that a key has in a query. */
export type QueryTexts = (key: string) => readonly string[];

/** Each key of a param with its texts. A key that is left out has none. */
export type QueryEntries = [key: string, texts: string[]][];

/** A declared query param. It converts between a value and the texts that it has in a URL. */
export class QueryParam {
  /** Is carried from the current URL to each link whose route has it. */
  readonly sticky: boolean | undefined;
  readonly array: boolean | undefined;
  readonly codec: Codec;
  /** Its name, and then any other key that it writes. */
  readonly keys: string[];
  /** Kept as text, so that every reader gets a `Date` or an array of its own. */
  readonly #defaults: string[] = [];
  /**
   * An empty list needs a spelling of its own if the default is another: this key with no text. It
   * is `tag=`, or `tag[]=` where `tag=` is a list of one empty string.
   */
  readonly #emptyKey: string | undefined;

  constructor(
    readonly name: string,
    declaration: QueryDeclaration,
    label: string,
  ) {
    const codec = codecFor(declaration.type);
    if (!codec || !name) throw new RdtError('INVALID_TYPE', label, name, declaration.type);
    this.sticky = declaration.sticky;
    this.array = declaration.array;
    this.codec = codec;
    this.#defaults = this.textsOf(declaration.default, label);
    if (this.array && this.#defaults.length) {
      this.#emptyKey = codec.read('') === undefined ? name : name + '[]';
    }
    this.keys = [...new Set([name, this.#emptyKey ?? name])];
  }

  /**
   * Reads each text that can mean only one value, and falls back to the default.
   *
   * @param onUnread Is told of each other text, but not of an empty one, which forms send.
   */
  read(query: QueryTexts, onUnread?: (text: string) => void): unknown {
    const texts = query(this.name);
    const saysEmpty = this.#emptyKey && query(this.#emptyKey).includes('');
    const values = texts.flatMap((text) => {
      const parsed = saysEmpty && !text && this.#emptyKey === this.name ? [] : this.parse(text);
      if (!parsed && text.trim()) onUnread?.(text);
      return parsed ?? [];
    });
    const strict = (list: readonly string[]): unknown[] =>
      list.map((text) => this.codec.read(text)).filter((value) => value !== undefined);
    if (this.array) return values.length || saysEmpty ? values : strict(this.#defaults);
    // The library's own spelling outranks any other, so that a URL keeps its value.
    return strict(texts)[0] ?? values[0] ?? strict(this.#defaults)[0];
  }

  /** The values in one text. For an array, it may list several, as `1,2` does. */
  parse(text: string): unknown[] | undefined {
    const { read, respell } = this.codec;
    const one = (part: string): unknown => {
      const spelling = read(part) === undefined ? respell?.(part) : part;
      return spelling === undefined ? undefined : read(spelling);
    };
    const whole = one(text);
    if (!this.array || !respell || read(text) !== undefined) {
      return whole === undefined ? undefined : [whole];
    }
    // These could be one number or two: `1,000`, `101 102` and `1,234.5`.
    const isDoubtful =
      /\d,0\d\d|\d\s\d{3}(?!\d)/.test(text) ||
      (typeof whole === 'number' && /,.*\.|\..*,/.test(text));
    const parts = text.replace(/^\[|\]$/g, '').split(/[,;|]/);
    const readings = isDoubtful ? [] : [parts.filter((part) => part.trim()).map(one), [whole]];
    return readings.find((values) => values.length && !values.includes(undefined));
  }

  /** Leaves out `null`, the default, and an empty list where that is the default. */
  write(value: unknown, label: string): QueryEntries {
    const texts = this.textsOf(value, label);
    const isEmpty = value != null && !texts.length;
    const isDefault = JSON.stringify(texts) === JSON.stringify(this.#defaults);
    return this.keys.map((key) => {
      if (isEmpty && key === this.#emptyKey) return [key, ['']];
      return [key, key === this.name && !isDefault ? texts : []];
    });
  }

  /** The text of a value, or of each in a list. It throws for one that would not read back. */
  textsOf(value: unknown, label: string): string[] {
    if (value == null) return [];
    return (this.array && Array.isArray(value) ? value : [value]).map((item) => {
      const text = this.codec.write(item);
      if (text === undefined || attempt(encodeQuery, text) === undefined) {
        throw new RdtError('INVALID_PARAM', label, this.name, [item, this.codec.breadth]);
      }
      return text;
    });
  }
}
