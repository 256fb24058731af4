import { formatSkips } from '../../cli/check/report';
import { count } from '../../cli/source/collections';
import { byLocation, type Skip } from '../../cli/source/files';
import type { Migration, Tally } from './migration';

/** What was left alone and why, and then the counts. */
export function formatSummary(
  { routes, links, changes }: Migration,
  unread: readonly Skip[],
): string {
  const section = (title: string, skips: readonly Skip[]): string[] => {
    const relative = skips.map((skip) => ({ ...skip, file: skip.file.slice(1) })).sort(byLocation);
    return skips.length ? ['', title, ...formatSkips(relative)] : [];
  };
  const share = ({ converted, left }: Tally, noun: string): string =>
    `${converted} of ${count(converted + left.length, noun)}`;
  const isListed = (skip: Skip): boolean => routes.left.some((one) => !byLocation(one, skip));

  return [
    ...section(
      'Not read',
      unread.filter((skip) => !isListed(skip)),
    ),
    ...section('Routes that stay plain', routes.left),
    ...section('Links that stay plain', links.left),
    '',
    `Bound ${share(routes, 'plain route')} and converted ${share(links, 'plain link')}, ` +
      `in ${count(changes.size, 'file')}.`,
  ].join('\n');
}
