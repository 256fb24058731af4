import fc from 'fast-check';
import { flag, oneIn, weighted } from './chances';
import { generateSteps, writeSteps } from './generate-urls';
import { inConfig, printScenario, type RouteSpec, type Scenario } from './scenario';

// So few words make routes compete for a URL, and make most redirects arrive somewhere.
const path = weighted(
  [5, 'a'],
  [3, 'b'],
  [6, ''],
  [4, ':id'],
  [2, ':p'],
  [3, '**'],
  [1, 'a/b'],
  [2, 'a/:id'],
  [1, ':p/b'],
  [1, ':id/:p'],
  [1, 'a/**'],
);

const ABSOLUTE = ['/a', '/b', '/', '/a/b', '/a/1', '/2', '/a?q=1', '/b;m=1', '/a(side:b)'];
const RELATIVE = ['a', 'b', '', 'a/b', '1', 'a/2', 'b;m=1', 'a(side:b)'];
const WITH_PARAM = [':id', 'a/:id', '/:id', '/a/:id'];
const HOSTILE = ['1;id=2', '/a/1;id=2', '/1;p=2', '/a;opt=2', '/a/1?id=2'];

const answer = fc.record({
  says: fc.oneof(
    { weight: 6, arbitrary: weighted([2, true], [1, false]) },
    { weight: 1, arbitrary: fc.constantFrom(...ABSOLUTE) },
  ),
  async: flag(3),
});

/** Draws each field by itself, so that it shrinks by itself. `settle` then makes them agree. */
function fields(typed: boolean) {
  const onlyTyped = <Value>(value: fc.Arbitrary<Value>) => (typed ? value : fc.constant(undefined));
  return {
    role: weighted([5, 'plain'], [13, 'bound'], [1, 'declared'], [1, 'absent']),
    path: typed ? fc.oneof({ weight: 3, arbitrary: path }, fc.constantFrom(':id', 'b/:id')) : path,
    matcher: flag(25),
    full: flag(7),
    outlet: oneIn(9, fc.constant('side')),
    redirect: oneIn(
      7,
      fc.record({
        to: fc.constantFrom(...RELATIVE, ...ABSOLUTE, ...WITH_PARAM, ...(typed ? HOSTILE : [])),
        by: weighted([4, 'string'], [1, 'function'], [1, 'UrlTree']),
      }),
    ),
    component: weighted([6, 'eager'], [3, undefined], [1, 'lazy']),
    canMatch: oneIn(4, fc.array(answer, { minLength: 1, maxLength: 3 })),
    canLoad: oneIn(4, answer),
    canActivate: oneIn(5, answer),
    resolver: flag(3),
    // In input binding, `data` wins over a param of the same name.
    dataKey: oneIn(4, typed ? fc.constant('note') : fc.constantFrom('note', 'id')),
    lazy: weighted([4, undefined], [2, 'array'], [1, 'module']),
    integer: onlyTyped(flag(2)),
    ending: onlyTyped(weighted([5, undefined], [2, ':opt?'], [1, '*rest'])),
    check: onlyTyped(
      weighted(
        [1, undefined],
        [3, { async: false }],
        [1, { async: true }],
        [2, { refuses: '2', async: false }],
        [1, { refuses: '2', async: true }],
      ),
    ),
  };
}

type Fields = ReturnType<typeof fields>;
type Draft = { [Key in keyof Fields]: Fields[Key] extends fc.Arbitrary<infer V> ? V : never } & {
  children: Draft[] | undefined;
};

function drafts(typed: boolean, depth = 0): fc.Arbitrary<Draft[]> {
  const children = depth < 2 ? oneIn(2 + depth, drafts(typed, depth + 1)) : fc.constant(undefined);
  const draft = fc.record({ ...fields(typed), children });
  return fc.array(draft, { minLength: 1, maxLength: depth ? 3 : 6, size: 'max' });
}

/** What the routes above allow: to be bound, only to be declared, or neither. */
interface Place {
  readonly allows: 'bound' | 'declared' | 'plain';
  readonly parent?: string;
}

function roleOf(draft: Draft, { allows }: Place): RouteSpec['role'] {
  if (allows === 'plain' || draft.redirect || draft.matcher || draft.outlet) return 'plain';
  return draft.role === 'bound' ? allows : draft.role;
}

function pathOf(draft: Draft, role: RouteSpec['role']): string {
  if (draft.matcher) return ':p';
  if (role !== 'bound') return draft.path;
  const path = draft.integer ? draft.path.replace(':id', '{id:integer}') : draft.path;
  const mayGrow = !draft.children && !path.endsWith('**');
  return [path, mayGrow && draft.ending].filter(Boolean).join('/');
}

function placeBelow(place: Place, id: string, role: RouteSpec['role'], isLayout: boolean): Place {
  if (role === 'plain') return isLayout ? place : { allows: 'plain' };
  return { allows: role === 'bound' ? 'bound' : 'declared', parent: id };
}

/** Drops whatever Angular or the library would reject, and numbers the routes in config order. */
function settle(draft: Draft, place: Place, nextId: () => string): RouteSpec {
  const id = nextId();
  const role = roleOf(draft, place);
  const path = pathOf(draft, role);
  const { matcher, full, outlet, redirect } = draft;
  const bare = { id, role, path, matcher, full, outlet, canMatch: [], resolver: false };
  if (redirect) {
    const hasParam = redirect.by !== 'UrlTree' && path.includes(':id');
    const to = hasParam ? redirect.to : redirect.to.replace(':id', '1');
    // Angular takes an empty `redirectTo` in a named outlet for a route without content.
    return { ...bare, redirect: { ...redirect, to: to || (outlet ? 'a' : '') }, children: [] };
  }
  const parent = role === 'plain' ? undefined : place.parent;
  if (role === 'absent') return { ...bare, parent, full: false, component: 'eager', children: [] };

  const below = placeBelow(place, id, role, path === '' && !outlet);
  const given = role !== 'plain' && path.endsWith('**') ? undefined : draft.children;
  const children = (given ?? []).map((child) => settle(child, below, nextId));
  const lazy = given && draft.lazy;
  return {
    ...bare,
    parent,
    component: draft.component ?? (inConfig(children).length ? undefined : 'eager'),
    canMatch: draft.canMatch ?? [],
    canLoad: lazy && draft.canLoad,
    canActivate: draft.canActivate,
    resolver: draft.resolver,
    dataKey: draft.dataKey,
    lazy,
    children,
    check: role === 'bound' ? draft.check : undefined,
  };
}

/**
 * Generates a config with a random part bound, and a few visits to it. `typed` adds what plain
 * Angular has no counterpart of: typed, optional and rest params, permissions, and URLs that the
 * library tidies.
 */
export function scenarios({ typed }: { typed: boolean }): fc.Arbitrary<Scenario> {
  const options = fc.record({
    paramsInheritanceStrategy: fc.constantFrom('emptyOnly', 'always'),
    urlUpdateStrategy: fc.constantFrom('deferred', 'eager'),
  });
  return fc
    .noBias(fc.tuple(drafts(typed), generateSteps(typed), options))
    .map(([top, steps, options]) => {
      let count = 0;
      const routes = top.map((draft) => settle(draft, { allows: 'bound' }, () => `r${count++}`));
      const scenario = { routes, options, steps: writeSteps(steps, routes) };
      return { ...scenario, [fc.toStringMethod]: () => printScenario(scenario) };
    });
}
