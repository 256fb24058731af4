import { quote } from '../editing/code';
import type { Handle } from './handles';
import type { Param } from './readings';

export interface ParamsStyle {
  /**
   * Angular turns any value into text, while a declared string param takes only strings. This does
   * that for a value that may be something else.
   */
  toText(code: string): string;
  /** Gives the code for the params that a route has on the link's own page. */
  paramsOf(route: Handle): string;
  readonly mark: string;
  readonly shorthand: boolean;
}

/** Writes a link's params. */
export function paramsCode(params: readonly Param<Handle>[], style: ParamsStyle): string {
  const entries = params.map(({ name, value }) => {
    const key = isPlainKey(name) ? name : quote(name, style.mark);
    const code = valueCode(value, style);
    return style.shorthand && code === name ? key : `${key}: ${code}`;
  });
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}

function valueCode(value: Param<Handle>['value'], style: ParamsStyle): string {
  switch (value.kind) {
    case 'text':
      return quote(value.text, style.mark);
    case 'code':
      return value.isString ? value.source.getText() : style.toText(value.source.getText());
    case 'kept': {
      const { route, name } = value;
      return (
        style.paramsOf(route) + (isPlainKey(name) ? `.${name}` : `[${quote(name, style.mark)}]`)
      );
    }
  }
}

function isPlainKey(name: string): boolean {
  return /^[\w$]+$/.test(name);
}
