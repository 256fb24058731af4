/** What a guard says: at once, or by a promise. A string is a URL to redirect to. */
export interface Answer {
  readonly says: boolean | string;
  readonly async: boolean;
}

/** One route, from which both the plain `Route` and the binding are built. */
export interface RouteSpec {
  readonly id: string;
  /** A `declared` route is served by a plain one. An `absent` route is declared and in no config. */
  readonly role: 'plain' | 'bound' | 'declared' | 'absent';
  /** The declared parent. Plain routes with an empty path may lie between the two. */
  readonly parent?: string;
  readonly path: string;
  /** Replaces the path, which is then `:p`, with a matcher that takes one segment of digits. */
  readonly matcher: boolean;
  readonly full: boolean;
  readonly outlet?: string;
  readonly redirect?: { readonly to: string; readonly by: 'string' | 'function' | 'UrlTree' };
  readonly component?: 'eager' | 'lazy';
  readonly canMatch: readonly Answer[];
  readonly canLoad?: Answer;
  readonly canActivate?: Answer;
  readonly resolver: boolean;
  /** A key of `data`, which may be a param's name too. */
  readonly dataKey?: string;
  readonly lazy?: 'array' | 'module';
  readonly children: readonly RouteSpec[];
  /** The route's permission, which refuses when any param reads as `refuses`. */
  readonly check?: { readonly refuses?: string; readonly async: boolean };
}

/** Leaves one top-level route out of the app's first array, or out of `router.config`. */
export interface Reset {
  readonly without?: string;
  readonly from: 'routes' | 'router.config';
}

export interface Step {
  readonly reset?: Reset;
  readonly url: string;
}

export interface Scenario {
  readonly routes: readonly RouteSpec[];
  readonly options: {
    readonly paramsInheritanceStrategy: 'emptyOnly' | 'always';
    readonly urlUpdateStrategy: 'deferred' | 'eager';
  };
  readonly steps: readonly Step[];
}

export const isBound = (spec: RouteSpec) => spec.role === 'bound';

export const inConfig = (specs: readonly RouteSpec[]) =>
  specs.filter((spec) => spec.role !== 'absent');

/** Lists the routes in config order, each as the chain from its top-level ancestor. */
export const chainsOf = (specs: readonly RouteSpec[]): RouteSpec[][] =>
  specs.flatMap((spec) => [[spec], ...chainsOf(spec.children).map((chain) => [spec, ...chain])]);

export const flatten = (specs: readonly RouteSpec[]): RouteSpec[] =>
  specs.flatMap((spec) => [spec, ...flatten(spec.children)]);

export const partsOf = (spec: RouteSpec) => spec.path.split('/').filter(Boolean);

/** The name in `:id`, `:id?`, `{id:integer}` or `*id`. */
export const paramName = (part: string) => /^[:{*](\w+)/.exec(part)?.[1];

export const namesOf = (spec: RouteSpec) => partsOf(spec).flatMap((part) => paramName(part) ?? []);

const LETTERS = { plain: 'P', bound: 'B', declared: 'Declared', absent: 'Absent' };

const printAnswer = ({ says, async }: Answer) => `${async ? 'async ' : ''}${says}`;

function printRoute(spec: RouteSpec): string {
  const { redirect, check, children } = spec;
  const fields = [
    spec.matcher ? 'matcher' : `'${spec.path}'`,
    spec.full && 'full',
    spec.outlet && `outlet ${spec.outlet}`,
    redirect && `redirectTo ${redirect.by === 'string' ? '' : `${redirect.by} `}'${redirect.to}'`,
    !redirect && !spec.component && 'componentless',
    spec.component === 'lazy' && 'loadComponent',
    spec.canMatch.length && `canMatch [${spec.canMatch.map(printAnswer).join(', ')}]`,
    spec.canLoad && `canLoad ${printAnswer(spec.canLoad)}`,
    spec.canActivate && `canActivate ${printAnswer(spec.canActivate)}`,
    spec.resolver && 'resolver',
    spec.dataKey && `data ${spec.dataKey}`,
    spec.lazy && (spec.lazy === 'array' ? 'lazy' : 'lazy module'),
    check && `${check.async ? 'async ' : ''}check${check.refuses ? ` not ${check.refuses}` : ''}`,
  ];
  const own = `${spec.id}:${LETTERS[spec.role]}(${fields.filter(Boolean).join(', ')})`;
  return children.length ? `${own} > [${children.map(printRoute).join(', ')}]` : own;
}

function printStep({ reset, url }: Step): string {
  const without = reset?.without ? ` without ${reset.without}` : '';
  return reset ? `resetConfig(${reset.from}${without}) ${url}` : url;
}

/** Writes a line such as `r0:B('a', lazy) > [r1:P('**')]` for each top-level route. */
export function printScenario({ routes, options, steps }: Scenario): string {
  const lines = [
    ...routes.map(printRoute),
    `options: ${Object.values(options).join(', ')}`,
    `visits: ${steps.map(printStep).join('  then  ')}`,
  ];
  return `\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
