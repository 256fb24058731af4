import { posix } from 'node:path';
import type { App } from '../app';
import { distinct, groupBy } from '../source/collections';
import { byLocation, type Files, type Location, type Skip } from '../source/files';
import type { Finding, Problem } from './finding';
import { checkLinks } from './links';
import { checkRoutes } from './routes';

/** What `rdt-router check --json` prints. Files are relative to the folder that was checked. */
export interface CheckResult {
  readonly routes: number;
  readonly links: { readonly total: number; readonly checked: number };
  readonly problems: readonly Problem[];
  readonly skipped: readonly Skip[];
}

const SILENCER = 'rdt-router-ignore';

export function findingsOf(app: App): Finding[] {
  return [...checkLinks(app), ...checkRoutes(app)].map((finding) =>
    finding.problem && isSilenced(app.evaluator.sources.files, finding)
      ? { ...finding, problem: undefined, skipped: `it is silenced by ${SILENCER}` }
      : finding,
  );
}

export function check(apps: readonly App[], folder: string): CheckResult {
  const relative = <Item extends Location>(items: Item[]): Item[] =>
    distinct(items)
      .map((item) => ({ ...item, file: posix.relative(folder, item.file) }))
      .sort(byLocation);

  const perApp = apps.map((app) => merged(findingsOf(app), (one) => !!one.problem));
  // A library's link may be meant for just one of the apps that use it.
  const findings = merged(perApp.flat(), (one) => !one.problem);
  const links = findings.filter((finding) => finding.subject === 'link');
  const problems = findings.flatMap(({ problem, location }) =>
    problem
      ? { kind: problem.kind, ...location, target: problem.target, suggestion: problem.suggestion }
      : [],
  );
  const skipped = findings.flatMap(({ skipped: reason, location }) =>
    reason ? { ...location, reason } : [],
  );
  return {
    routes: apps.flatMap((app) => app.routes.all).filter((route) => !route.unread).length,
    links: { total: links.length, checked: links.filter((link) => !link.skipped).length },
    problems: relative(problems),
    skipped: relative([...apps.flatMap((app) => app.skipped), ...skipped]),
  };
}

/** Keeps one finding for each piece of source: a preferred one, or else the first. */
function merged(findings: Finding[], isPreferred: (finding: Finding) => boolean): Finding[] {
  const groups = groupBy(findings, (finding) => finding.id).values();
  return [...groups].map((group) => group.find(isPreferred) ?? group[0]);
}

function isSilenced(files: Files, { location, firstLine }: Finding): boolean {
  const lines = files.read(location.file)!.split('\n');
  const before = lines[firstLine - 2] ?? '';
  // A comment at the end of the line before belongs to that line.
  const isAbove = /^\s*(?:\/\/|\/?\*|<!--)/.test(before) && before.includes(SILENCER);
  return (
    isAbove || lines.slice(firstLine - 1, location.line).some((line) => line.includes(SILENCER))
  );
}
