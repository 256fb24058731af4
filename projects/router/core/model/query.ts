import { codecFor, type Codec } from '../text/codecs';
import { RdtError } from '../errors/error';
import type { RdtParamType } from '../types/param-types';
import type { Values } from '../types/route-types';
import { attempt, encodeQuery } from '../text/url-text';

export interface QueryDeclaration {
  readonly type: RdtParamType;
  readonly default?: unknown;
  readonly array?: boolean;
  readonly sticky?: boolean;
}

/** A declared query param. It converts between a value and the texts that its key has in a URL. */
export class QueryParam {
  /** Is carried from the current URL to each link whose route has it. */
  readonly sticky: boolean | undefined;
  readonly #codec: Codec;
  readonly #array?: boolean;
  /** Kept as text, so that every reader gets a `Date` or an array of its own. */
  readonly #defaults: string[] = [];

  constructor(
    readonly name: string,
    declaration: QueryDeclaration,
    label: string,
  ) {
    const codec = codecFor(declaration.type);
    if (!codec || !name) throw new RdtError('INVALID_TYPE', label, name, declaration.type);
    this.sticky = declaration.sticky;
    this.#codec = codec;
    this.#array = declaration.array;
    this.#defaults = this.write(declaration.default, label);
  }

  /** Skips the texts that the type refuses, and falls back to the default. */
  read(texts: readonly string[]): unknown {
    const parse = (list: readonly string[]): unknown[] =>
      list.map((text) => this.#codec.read(text)).filter((value) => value !== undefined);
    let values = parse(texts);
    if (!values.length) values = parse(this.#defaults);
    return this.#array ? values : values[0];
  }

  /** Gives no texts for a value that is left out: nothing, an empty list or the default. */
  write(value: unknown, label: string): string[] {
    if (value == null) return [];
    const texts = (this.#array && Array.isArray(value) ? value : [value]).map((item) => {
      const text = this.#codec.write(item);
      if (text === undefined || attempt(encodeQuery, text) === undefined) {
        throw new RdtError('INVALID_PARAM', label, this.name, [item, this.#codec.breadth]);
      }
      return text;
    });
    return JSON.stringify(texts) === JSON.stringify(this.#defaults) ? [] : texts;
  }
}

/** Reads the declared params from a query string that starts with `?`. */
export function readQuery(params: readonly QueryParam[], search: string): Values {
  const given = new URLSearchParams(search);
  return Object.fromEntries(
    params.map((param) => [param.name, param.read(given.getAll(param.name))]),
  );
}
