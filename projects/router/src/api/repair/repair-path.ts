import { fold, type RouteModel } from '../../support/core';

/** What a sentence or a mail program leaves at the end of a link. */
const TRAILING = /[\s.,;:!?'"’”»)\]}>…]/;

/**
 * Gives the one spelling in which a path fits a declared route, or `undefined` if there is none or
 * more than one. Fixed text may differ in case, and a typed param may be written in another way.
 */
export function repairPath(
  texts: readonly string[],
  models: readonly RouteModel[],
): string[] | undefined {
  for (const attempt of [texts, withoutTrailing(texts)]) {
    const folded = attempt.map(fold);
    const repairs = models.flatMap((model) => {
      const repaired = respell(attempt, folded, model);
      return repaired ? [repaired] : [];
    });
    const [first] = repairs;
    const isSame = (other: string[]): boolean => other.every((text, i) => text === first[i]);
    if (first) return repairs.every(isSame) ? first : undefined;
  }
  return undefined;
}

function respell(
  texts: readonly string[],
  folded: string[],
  { layout, own }: RouteModel,
): string[] | undefined {
  const { segments, params } = layout;
  const required = segments.length - params.filter((param) => param.optional).length;
  const takesRest = params.at(-1)?.rest;
  if (own.catchAll || texts.length < required || (texts.length > segments.length && !takesRest)) {
    return undefined;
  }
  const repaired = [...texts];
  for (const [i, segment] of segments.slice(0, texts.length).entries()) {
    if (typeof segment === 'string') {
      if (fold(segment) !== folded[i]) return undefined;
      repaired[i] = segment;
    } else if (
      segment.codec.read(segment.rest ? texts.slice(i).join('/') : texts[i]) === undefined
    ) {
      const text = segment.rest || !texts[i] ? undefined : segment.codec.respell?.(texts[i]);
      if (text === undefined || segment.codec.read(text) === undefined) return undefined;
      repaired[i] = text;
    }
  }
  return repaired;
}

function withoutTrailing(texts: readonly string[]): readonly string[] {
  const last = texts.at(-1) ?? '';
  let end = last.length;
  while (end && TRAILING.test(last[end - 1])) end--;
  return end ? [...texts.slice(0, -1), last.slice(0, end)] : texts.slice(0, -1);
}
