import fc from 'fast-check';
import { flag, oneIn, weighted } from './chances';
import { chainsOf, paramName, partsOf, type RouteSpec, type Step } from './scenario';

const LAST_SEGMENT = /\/([^/()]+)$/;

/** Ways to write a path that mean the same to Angular, or nearly. */
const SPELLINGS = {
  plain: (path: string) => path,
  'trailing slash': (path: string) => path.replace(LAST_SEGMENT, '/$1/'),
  'last in parentheses': (path: string) => path.replace(LAST_SEGMENT, '/($1)'),
  'all in parentheses': (path: string) => (path === '/' ? path : `/(${path.slice(1)})`),
  'named primary': (path: string) => path.replace(LAST_SEGMENT, '/(primary:$1)'),
  escaped: (path: string) =>
    path.replace(/(?<=[/;])[ai12]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`),
};

/** URLs are drawn as choices among the routes, so that they still hit while the config shrinks. */
function generateStep(hostile: boolean) {
  const pair = hostile
    ? fc.constantFrom('m=1', 'id=2', 'id=1', 'id=x', 'p=2', 'opt=2', 'rest=2')
    : fc.constantFrom('m=1', 'm=2');
  const value = hostile
    ? weighted([8, '1'], [4, '2'], [3, 'a'], [2, 'b'], [1, '02'], [1, 'a%2Fb'], [1, '%2532'])
    : weighted([4, 'a'], [3, 'b'], [2, '1'], [1, 'x%20y']);
  const spellings = Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[];
  return fc.record({
    route: fc.nat(99),
    values: fc.tuple(value, value, value),
    /** How many segments a `**`, a rest param or an optional param takes. */
    tail: weighted([3, 1], [2, 0], [1, 2]),
    miss: weighted([14, undefined], [1, 'longer'], [1, 'shorter']),
    /** A second route, for a named outlet beside the first. */
    beside: oneIn(4, fc.nat(99)),
    matrix: oneIn(hostile ? 2 : 5, fc.record({ at: fc.nat(5), pair })),
    query: oneIn(4, hostile ? pair : fc.constantFrom('q=1', 'id=2')),
    fragment: flag(10),
    spelling: hostile ? oneIn(3, fc.constantFrom(...spellings)) : fc.constant(undefined),
    reset: oneIn(
      8,
      fc.record({ without: fc.nat(6), from: fc.constantFrom('routes', 'router.config') }),
    ),
  });
}

type Draft = ReturnType<typeof generateStep> extends fc.Arbitrary<infer Value> ? Value : never;

export const generateSteps = (hostile: boolean) =>
  fc.array(generateStep(hostile), { minLength: 1, maxLength: 10, size: 'max' });

function segmentsFor(chain: readonly RouteSpec[], { values, tail }: Draft): string[] {
  let used = 0;
  const take = (count: number) => Array.from({ length: count }, () => values[used++ % 3]);
  return chain.flatMap((spec) =>
    partsOf(spec).flatMap((part) => {
      if (spec.matcher) return ['1'];
      if (part.startsWith('*')) return take(tail);
      if (part.endsWith('?')) return take(Math.min(tail, 1));
      return paramName(part) ? take(1) : [part];
    }),
  );
}

/** Writes the path to the end of a chain, with the outlet of another chain where they part. */
function writePath(chains: RouteSpec[][], draft: Draft): string {
  const outletAt = (chain: RouteSpec[]) => chain.findIndex((spec) => spec.outlet);
  const chain = chains[draft.route % chains.length];
  const named = chains.filter((other) => outletAt(other) >= 0);
  const beside = draft.beside === undefined ? undefined : named[draft.beside % named.length];
  const side = outletAt(chain) >= 0 ? chain : beside;

  const primary = segmentsFor(side === chain ? chain.slice(0, outletAt(chain)) : chain, draft);
  if (draft.miss === 'longer') primary.push(draft.values[0]);
  if (draft.miss === 'shorter') primary.pop();
  if (draft.matrix && primary.length) {
    primary[draft.matrix.at % primary.length] += `;${draft.matrix.pair}`;
  }

  const inOutlet = side && segmentsFor(side.slice(outletAt(side)), draft).join('/');
  if (!inOutlet) return SPELLINGS[draft.spelling ?? 'plain'](`/${primary.join('/')}`);
  const depth = segmentsFor(side.slice(0, outletAt(side)), draft).length;
  const above = primary.slice(0, depth).join('/');
  const below = primary.slice(depth).join('/');
  if (!above) return `/${below}(side:${inOutlet})`;
  return `/${above}/(${below && `${below}//`}side:${inOutlet})`;
}

export function writeSteps(drafts: readonly Draft[], routes: readonly RouteSpec[]): Step[] {
  const chains = chainsOf(routes);
  return drafts.map((draft) => {
    const { reset, query, fragment } = draft;
    return {
      reset: reset && { from: reset.from, without: routes[reset.without]?.id },
      url: writePath(chains, draft) + (query ? `?${query}` : '') + (fragment ? '#top' : ''),
    };
  });
}
