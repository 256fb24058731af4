import type * as ts from 'typescript';
import type { App } from '../app';
import { formatPattern, formatUrl, sampleUrl } from '../matching/pattern';
import { allWays, redirectTarget, waysAfterRedirect, type Way } from '../matching/ways';
import { shapeOf } from '../routes/app-routes';
import { chainOf, descendants, isCatchAll, isInNamedOutlet, patternOf } from '../routes/route';
import type { AppRoute, Declaration } from '../routes/route';
import { groupBy } from '../source/collections';
import { locationOf } from '../source/syntax';
import type { Finding, Outcome } from './finding';
import { shadowOf } from './shadows';
import { suggest } from './suggestion';
import { judge, meansNotFound, UNREAD_PART } from './verdict';

/** Finds broken redirects, routes that no URL reaches, and declared routes that nothing serves. */
export function checkRoutes(app: App): Finding[] {
  const known = app.routes.all.filter((route) => patternOf(route) && !isInNamedOutlet(route));
  const shadows = new Map(known.map((route) => [route, shadowOf(app.routes, route)]));
  const isDead = (route: AppRoute | undefined): boolean =>
    !!route && descendants([route]).every((one) => shadows.get(one));

  const findings = [...groupBy(known, (route) => route.node).values()].flatMap((mounts) => {
    const [route] = mounts;
    if (mounts.every(isDead)) {
      if (isDead(route.parent)) return [];
      const target = formatPattern(patternOf(route)!);
      const problem = {
        kind: 'unreachable-route',
        target,
        suggestion: shadows.get(route),
      } as const;
      return finding('route', route.node, route.node, { problem, route });
    }
    const redirect = route.fields.get('redirectTo');
    if (!redirect) return [];
    const outcomes = mounts.map((mount) => checkRedirect(app, mount));
    const worst = outcomes.find((one) => one.problem) ?? outcomes.find((one) => one.skipped);
    return finding('redirect', redirect.node, route.node, worst ?? {});
  });
  return [...findings, ...unboundRoutes(app)];
}

function finding(
  subject: Finding['subject'],
  node: ts.Node,
  start: ts.Node,
  outcome: Outcome,
): Finding {
  const location = locationOf(node);
  const first = locationOf(start);
  const firstLine =
    first.file === location.file ? Math.min(first.line, location.line) : location.line;
  return { id: `${location.file}:${node.pos}`, subject, location, firstLine, ...outcome };
}

function checkRedirect({ routes }: App, route: AppRoute): Outcome {
  if (route.redirectTo === null) return { skipped: 'the redirect is computed at run time' };
  const step = {
    route,
    taken: sampleUrl(route.parts!).map((one) =>
      typeof one === 'string' ? one : { label: one.label },
    ),
  };
  const target = redirectTarget(step);
  if (!target) return { skipped: 'the redirect has a named outlet or an empty segment' };

  const isAbsolute = route.redirectTo!.startsWith('/');
  // Where a relative redirect fails, Angular goes on with the URL, and a later `**` may take it.
  const fallsBack = routes.all.slice(routes.all.indexOf(route) + 1).some(isCatchAll);
  if (!isAbsolute && fallsBack && meansNotFound(target)) return {};

  const hasStrayParam = target.some((one) => typeof one === 'string' && one.startsWith(':'));
  // A redirect of a prefix passes the rest of the URL on, and is sound if any rest arrives.
  const passesRest = !isAbsolute && !route.full && !isCatchAll(route);
  const start: Way<AppRoute> = { steps: [], redirects: [], end: 'route', certain: true };
  const verdict = judge(passesRest ? [{ label: '', loose: true }] : [], function* (rest) {
    const siblings = route.parent?.children ?? routes.top;
    for (const way of waysAfterRedirect(routes.top, siblings, step, rest, start)) {
      const isMeant = way.end === 'route' && meansNotFound(target);
      yield isMeant ? start : { ...way, redirects: way.redirects.slice(1) };
    }
  });
  if (verdict.kind === 'unknown') return { skipped: UNREAD_PART };
  if (verdict.kind === 'arrives' && !hasStrayParam) return {};

  const url = [...(isAbsolute ? [] : sampleUrl(patternOf(route.parent)!)), ...target];
  const suggestion = suggest(routes.all, url);
  return { route, problem: { kind: 'broken-redirect', target: formatUrl(url), suggestion } };
}

function unboundRoutes({ routes }: App): Finding[] {
  const bound = new Set(routes.all.flatMap((route) => route.declaration ?? []));
  const plain = routes.all.filter((route) => !route.bound);
  const plainShapes = new Set(plain.map((route) => shapeOf(patternOf(route))));

  const isServed = (declaration: Declaration): boolean => {
    const pattern = patternOf(declaration);
    if (!pattern?.length || bound.has(declaration) || plainShapes.has(shapeOf(pattern)))
      return true;
    const { kind } = judge(sampleUrl(pattern), (url) => allWays(routes.top, url));
    const varies = pattern.some((part) => part.kind === 'param' && (part.optional || part.rest));
    return (
      kind === 'unknown' || (varies && kind === 'arrives') || declaration.children.some(isServed)
    );
  };
  const roots = new Set([...routes.declarations.listed, ...bound].map((one) => chainOf(one)[0]));
  return descendants([...roots])
    .filter((declaration) => !isServed(declaration))
    .map((declaration) => {
      const pattern = patternOf(declaration)!;
      const suggestion = suggest(routes.all, sampleUrl(pattern));
      const problem = {
        kind: 'unbound-route',
        target: formatPattern(pattern),
        suggestion,
      } as const;
      return finding('route', declaration.node, declaration.node, { problem });
    });
}
