import type { Params } from '@angular/router';
import { fold, type QueryParam } from '../../support/core';

/** Gives keys their declared names: `Page`, `tag[]`, `tag[0]`, and `amp;page` out of `&amp;page`. */
export function repairQuery(queryParams: Params, declared: readonly QueryParam[]): Params {
  const repaired = new Map<string, string[]>();
  for (const [given, value] of Object.entries(queryParams)) {
    const texts = [value as string | string[]].flat();
    const key = declared.some(({ name }) => name === given) ? given : keyFor(given, texts);
    if (!repaired.has(key)) repaired.set(key, []);
    for (const text of texts) repaired.get(key)!.push(text);
  }
  return Object.fromEntries(
    [...repaired].map(([key, texts]) => [key, texts.length > 1 ? texts : texts[0]]),
  );

  function keyFor(given: string, texts: string[]): string {
    const unescaped = given.replace(/^(?:amp;)+(?=.)/, '');
    // `tag[]=` is how the library writes an empty list.
    const isOwn = ({ name, keys }: QueryParam): boolean =>
      name === unescaped || (keys.includes(unescaped) && texts.join() === '');
    if (declared.some(isOwn)) return unescaped;

    const bare = fold(unescaped).replace(/\[\d{0,4}\]$/, '');
    const [param, another] = declared.filter(({ name }) => fold(name) === bare);
    // Beside the real key, another spelling is the app's own business.
    return param && !another && !(param.name in queryParams) ? param.name : unescaped;
  }
}
