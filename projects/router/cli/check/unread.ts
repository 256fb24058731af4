import { posix } from 'node:path';
import type { App } from '../app';
import { distinct } from '../source/collections';
import { ReadError } from '../source/files';
import { formatSkips } from './report';

/** Throws where no route at all could be read, as finding no problem there must not count as a pass. */
export function assertSomeRouteRead(apps: readonly App[], folder: string): void {
  const routes = apps.flatMap((app) => app.routes.all);
  const unread = routes.flatMap(({ unread: reason, location: { file, line } }) =>
    reason ? { file: posix.relative(folder, file), line, reason } : [],
  );
  if (unread.length && unread.length === routes.length) {
    throw new ReadError(['Could not read any route.', ...formatSkips(distinct(unread))].join('\n'));
  }
}
