import { posix } from 'node:path';
import * as ts from 'typescript';
import type { App } from '../app';
import { findingsOf } from '../check/check';
import { describeProblem } from '../check/report';
import type { AppRoute } from '../routes/route';
import { distinct, ensure } from '../source/collections';
import { byLocation, type Location } from '../source/files';
import { locationOf } from '../source/syntax';
import { stringOf } from '../values/text';
import type { Field, Value } from '../values/value';
import type { MapApp, MapFact, MapRoute } from './map-data';

const GUARDS = ['canMatch', 'canLoad', 'canActivate', 'canActivateChild', 'canDeactivate'];
const FACTS = ['title', 'redirect', 'resolve', 'data', 'providers', 'matcher'];
const MAX_CODE_LENGTH = 400;

/** Gathers what the map shows of an app. */
export function collectMap(app: App, folder: string): MapApp {
  const sourceOf = ({ file, line }: Location): string => `${posix.relative(folder, file)}:${line}`;
  const findings = findingsOf(app).sort((a, b) => byLocation(a.location, b.location));
  const links = findings.filter((finding) => finding.subject === 'link');
  const linksInto = new Map<AppRoute, Set<string>>();
  for (const { arrivals = [], location } of links) {
    for (const route of arrivals) ensure(linksInto, route, () => new Set()).add(sourceOf(location));
  }
  const ids = new Map(app.routes.all.map((route, id) => [route, id]));

  const toMapRoute = (route: AppRoute): MapRoute => {
    const { parts, full, redirectTo, outlet, conditional, bound, declared, fields } = route;
    const { declaration, isGroup } = route;
    const fieldFacts = (names: string[]): MapFact[] =>
      names.flatMap((name) => (fields.has(name) ? [[name, codeOfField(fields.get(name)!)]] : []));
    const name = stringOf(declaration?.settings.get('name'));
    const facts = fieldFacts(FACTS);
    if (name) facts.unshift(['name', name]);
    if (declaration) facts.push(['declared at', sourceOf(locationOf(declaration.node))]);
    const component = fields.get('component');
    return {
      ...{ parts, full, redirectTo, outlet, conditional, bound, declared, isGroup, facts },
      id: ids.get(route)!,
      source: sourceOf(route.location),
      component: route.component?.name?.text ?? (component && codeOfField(component)),
      lazy: fields.has('loadChildren')
        ? 'children'
        : fields.has('loadComponent')
          ? 'component'
          : undefined,
      unread: parts ? undefined : (route.unread ?? 'a matcher decides which URLs it takes'),
      guards: fieldFacts(GUARDS),
      permission: codeOfValue(declaration?.settings.get('canBeEntered')),
      links: [...(linksInto.get(route) ?? [])],
      children: route.children.map(toMapRoute),
    };
  };

  const skips = findings.flatMap(({ skipped: reason, location }) =>
    reason ? { ...location, reason } : [],
  );
  return {
    name: app.project.name,
    routes: app.routes.top.map(toMapRoute),
    links: { total: links.length, checked: links.filter((link) => !link.skipped).length },
    problems: distinct(
      findings.flatMap(({ problem, location, route }) => {
        if (!problem) return [];
        const text = describeProblem({ ...problem, ...location });
        const routeId = route && ids.get(route);
        return { kind: problem.kind, source: sourceOf(location), text, routeId };
      }),
    ),
    skipped: distinct([...app.skipped, ...skips]).map((skip) => ({
      source: sourceOf(skip),
      text: skip.reason,
    })),
  };
}

function codeOfField({ node, value }: Field): string {
  const known = stringOf(value());
  if (known !== undefined) return known;
  if (ts.isCallExpression(node)) return node.arguments.map(codeOf).join(', ');
  const code = ts.isPropertyAssignment(node) ? node.initializer : node;
  return ts.isArrayLiteralExpression(code) ? code.elements.map(codeOf).join(', ') : codeOf(code);
}

function codeOfValue(value: Value | undefined): string | undefined {
  return value && 'node' in value ? codeOf(value.node) : undefined;
}

function codeOf(node: ts.Node): string {
  const code = node.getText().replace(/\s+/g, ' ');
  return code.length > MAX_CODE_LENGTH ? `${code.slice(0, MAX_CODE_LENGTH)}…` : code;
}
