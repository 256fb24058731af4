import { quote } from '../editing/code';
import type { Param } from './typed-link';

/**
 * Writes a link's params. Angular turns any value into text, while a declared string param takes
 * only strings, so `toText` does that for a value that may be something else.
 */
export function paramsCode(
  params: readonly Param[],
  toText: (code: string) => string,
  { mark = "'", shorthand = true } = {},
): string {
  const entries = params.map(({ name, value }) => {
    const key = /^[\w$]+$/.test(name) ? name : quote(name, mark);
    if (typeof value === 'string') return `${key}: ${quote(value, mark)}`;
    const code = value.isString ? value.source.getText() : toText(value.source.getText());
    return shorthand && code === key ? key : `${key}: ${code}`;
  });
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}
