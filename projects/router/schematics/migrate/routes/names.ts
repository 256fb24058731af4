import type { Part } from '../../../cli/matching/pattern';
import { hasComponent, patternOf, type AppRoute } from '../../../cli/routes/route';
import { firstFree, wordsOf } from '../editing/code';

/**
 * Names a route after its URL: `/clients` is `CLIENTS`, `/clients/:id` is `CLIENT`, and
 * `/clients/:id/edit` is `CLIENT_EDIT`.
 *
 * @param mount A route above it, whose URL the name leaves out.
 */
export function nameRoute(
  route: AppRoute | undefined,
  parentName: string | undefined,
  isTaken: (name: string) => boolean,
  mount?: AppRoute,
): string {
  const names = candidates(route, parentName, mount).map((words) =>
    words
      .filter(Boolean)
      .join('_')
      .replace(/^(?=\d|$)/, 'PAGE_'),
  );
  return firstFree(names, isTaken);
}

/** The words of each name that would suit a route, the best first. */
function candidates(route: AppRoute | undefined, parentName = '', mount?: AppRoute): string[][] {
  const pattern = (patternOf(route) ?? []).slice(patternOf(mount)?.length);
  if (!route || !(pattern.length || mount)) return [['HOME'], ['ROOT']];
  const stem = pattern.reduce(addPart, []);
  const last = route.parts!.at(-1);
  if (!last)
    return [
      [...stem, roleOf(route)],
      [parentName, roleOf(route)],
    ];
  if (last.kind === 'param')
    return [stem, [...stem, 'BY', ...wordsOf(last.name.replace(/.+Id$/, 'id'))]];

  // A path in another script has no words that a template could use.
  if (last.kind === 'fixed' && !wordsOf(last.text).length) {
    stem.push(
      ...wordsOf(route.component?.name?.text.replace(/(?<=.)(?:Component|Page)$/, '') ?? 'page'),
    );
  }
  return route.children.length ? [stem, [...stem, 'AREA']] : [stem];
}

function roleOf(route: AppRoute): string {
  if (!route.children.length) return 'INDEX';
  return hasComponent(route) ? 'LAYOUT' : 'GROUP';
}

function addPart(words: string[], part: Part): string[] {
  if (part.kind === 'catch-all') return [...words, 'NOT', 'FOUND'];
  if (part.kind === 'fixed') {
    const added = wordsOf(part.text);
    // `/system/system-users` need not say it twice.
    return [...words, ...added.slice(added.length > 1 && added[0] === words.at(-1) ? 1 : 0)];
  }
  const last = words.at(-1);
  return last
    ? [...words.slice(0, -1), singular(last)]
    : wordsOf(part.name.replace(/(?<=.)Id$/, ''));
}

function singular(word: string): string {
  if (/(?:SS|US|IS|^NEWS|^SERIES|^SMS)$/.test(word)) return word;
  if (/^(?:MOVIE|COOKIE)S$/.test(word)) return word.slice(0, -1);
  return word.replace(/IES$/, 'Y').replace(/(?<=SS|SH|CH|X|TUS)ES$|(?<=..)S$/, '');
}
