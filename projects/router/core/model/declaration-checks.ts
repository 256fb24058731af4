// Mistakes in a declaration. They show each time that it runs, so production builds leave these out.

import { RdtError } from '../errors/error';
import { FIXED_TEXT, PARAM } from '../text/pattern-syntax';
import type { ParamDeclaration, PathParam } from './pattern';
import type { RouteModel } from './route-model';

/** Refuses a mistyped segment, and any that follows one which ends the pattern. */
export function assertWellFormed(parts: readonly string[], label: () => string): void {
  let openEnded = false;
  let onlyOptional = false;
  for (const part of parts) {
    const found = PARAM.exec(part);
    const name = found?.[2];
    const optional = !!found?.[3];
    const rest = part[0] === '*';
    const wellFormed = found
      ? (found[1] ? found[5] : !found[4] && !found[5]) &&
        !(rest && optional) &&
        name !== '__proto__'
      : FIXED_TEXT.test(part) || part === '**';
    if (!wellFormed || (openEnded && !(optional && onlyOptional))) {
      throw new RdtError('INVALID_PATTERN', label(), name, part);
    }
    openEnded = optional || rest;
    onlyOptional = optional;
  }
}

export function assertParamsFit(
  params: readonly PathParam[],
  types: Readonly<Record<string, ParamDeclaration>> | undefined,
  label: () => string,
): void {
  const names: string[] = [];
  for (const { name, codec, fallback } of params) {
    if (names.includes(name)) throw new RdtError('DUPLICATE_PARAM', label(), name);
    names.push(name);
    if (fallback !== undefined && codec.write(fallback) === undefined) {
      throw new RdtError('INVALID_PARAM', label(), name, [fallback, codec.breadth]);
    }
  }
  for (const name in types) {
    if (!names.includes(name)) throw new RdtError('UNKNOWN_PARAM', label(), name);
  }
}

export function assertCanJoin(
  model: RouteModel,
  parent: RouteModel | undefined,
  children: readonly RouteModel[],
  label: () => string,
): void {
  if (parent?.own.openEnded) throw new RdtError('OPEN_ENDED_PARENT', parent.label);
  for (const child of children) {
    if (model.own.openEnded) throw new RdtError('OPEN_ENDED_PARENT', label());
    if (child.parent) {
      throw new RdtError('SECOND_PARENT', child.label, undefined, child.parent.label);
    }
    if (parent?.root === child) throw new RdtError('CYCLE', child.label);
  }
}

export function assertIdFree(model: RouteModel, holder: RouteModel | undefined): void {
  if (holder && holder !== model) {
    throw new RdtError('DUPLICATE_ID', model.label, undefined, model.declaration.id);
  }
}
