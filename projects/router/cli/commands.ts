import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readApps } from './app';
import type { Request } from './arguments';
import { check } from './check/check';
import { formatResult } from './check/report';
import { assertSomeRouteRead } from './check/unread';
import { DISK } from './disk';
import { renderMap } from './map/render';
import { count } from './source/collections';

/** Runs a command, and gives its exit code. */
export function run({ command, folder, hints, json, out }: Request): number {
  const apps = readApps(DISK, folder, hints);
  assertSomeRouteRead(apps, folder);
  const result = check(apps, folder);
  if (command === 'check') {
    console.log(json ? JSON.stringify(result, undefined, 2) : formatResult(result));
    return result.problems.length ? 1 : 0;
  }

  const asset = (name: string): string => readFileSync(join(__dirname, 'map/page', name), 'utf8');
  const page = renderMap(apps, folder, { script: asset('main.js'), styles: asset('page.css') });
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, page);
  const problems = count(result.problems.length, 'problem');
  console.log(`Wrote ${out}, with ${count(result.routes, 'route')} and ${problems}.`);
  return 0;
}
