import { convertToParamMap, type Params } from '@angular/router';
import type { QueryParam } from '../support/core';

// Signals compare a query param by its texts, so that a list or a date does not look new each time.

/** All that a query says of a param, as one string. */
export function textsOf(
  param: QueryParam,
  query: Params | ((key: string) => readonly string[]),
): string {
  const read =
    typeof query === 'function' ? query : (key: string) => convertToParamMap(query).getAll(key);
  return JSON.stringify(param.keys.map((key) => read(key)));
}

export function readTexts(param: QueryParam, texts: string): unknown {
  return param.read((key) => (JSON.parse(texts) as string[][])[param.keys.indexOf(key)]);
}
