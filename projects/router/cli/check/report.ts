import { count, groupBy } from '../source/collections';
import type { Skip } from '../source/files';
import type { CheckResult } from './check';
import type { Problem } from './finding';

/** Says what is wrong in one sentence. */
export function describeProblem({ kind, target, suggestion }: Problem): string {
  const nearest = suggestion ? ` The nearest is ${suggestion}` : '';
  switch (kind) {
    case 'broken-link':
      return `The link to ${target} leads to no route.${nearest}`;
    case 'broken-redirect':
      return `The redirect to ${target} leads to no route.${nearest}`;
    case 'unreachable-route':
      return `No URL reaches ${target}, as an earlier route takes them all: ${suggestion}`;
    case 'unbound-route':
      return `${target} is declared, but no route serves it. Bind it with bindRoute().`;
  }
}

/** Lists places by their reason, the commonest reason first. */
export function formatSkips(skips: readonly Skip[]): string[] {
  const groups = [...groupBy(skips, (skip) => skip.reason)];
  return groups
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([reason, places]) => [
      `  ${reason} (${places.length})`,
      ...places.map(({ file, line }) => `    ${file}:${line}`),
    ]);
}

/** The problems come after the skips, so that they are on screen when the command ends. */
export function formatResult({ routes, links, problems, skipped }: CheckResult): string {
  const sections = [
    skipped.length ? ['Skipped', ...formatSkips(skipped)] : [],
    ...problems.map((one) => [`${one.file}:${one.line}  ${one.kind}`, `  ${describeProblem(one)}`]),
    [
      `Read ${count(routes, 'route')}, checked ${links.checked} of ${count(links.total, 'link')}, ` +
        `and skipped ${count(skipped.length, 'place')}. ` +
        `Found ${problems.length ? count(problems.length, 'problem') : 'no problems'}.`,
    ],
  ];
  return sections
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
