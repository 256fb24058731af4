import type { RdtMatch } from 'rdt-router/core';
import { MODEL, type RouteModel } from '../../support/core';
import type { Redirect } from '../../state/binding';

/**
 * Gives the params for the target of a redirect. Without a mapping they carry over by name, as
 * text, so the two routes may type them differently. `undefined` means that the target refuses one.
 */
export function redirectParams(
  { to, mapParams }: Redirect,
  from: RouteModel,
  match: RdtMatch,
): object | undefined {
  if (mapParams) return mapParams(match.params as never);
  const params: Record<string, unknown> = {};
  for (const source of from.layout.named) {
    const { name } = source;
    const target = to[MODEL].layout.named.find((param) => param.name === name);
    if (!target || match.params[name] === undefined) continue;
    params[name] = target.codec.read(source.codec.write(match.params[name]) ?? '');
    if (params[name] === undefined) return undefined;
  }
  return params;
}
