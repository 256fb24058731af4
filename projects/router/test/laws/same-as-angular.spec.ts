import type { ActivatedRouteSnapshot } from '@angular/router';
import fc from 'fast-check';
import { tick } from '../app';
import type { Call } from './build-config';
import { scenarios } from './generate-config';
import {
  descendants,
  idOf,
  Outlets,
  prepareForManyRuns,
  print,
  printCall,
  startScenario,
  type Visit,
} from './run-config';
import { flatten, isBound, type RouteSpec, type Scenario } from './scenario';
import { Specificity } from './specificity';
import { Tally } from './tally';

const isLoading = ({ kind }: Call) => kind === 'canLoad' || kind === 'loadChildren';
const isSearching = (call: Call) => call.kind === 'canMatch' || isLoading(call);

function printTree({ children }: ActivatedRouteSnapshot, indent = ''): string[] {
  return children.flatMap((child) => {
    const { outlet, url, params, data, routeConfig } = child;
    const own = `${idOf(routeConfig)} ${outlet}:${url.join('/')} ${print(params)} ${print(data)}`;
    return [indent + own, ...printTree(child, `${indent}  `)];
  });
}

/** What the user and the app's own code can tell of a visit. */
function outcomeOf(visit: Visit, counts: (call: Call) => boolean) {
  const { result, errors, url, history, root } = visit;
  const calls = visit.calls.filter((call) => call.kind !== 'offer' && counts(call)).map(printCall);
  return { result, errors, url, history, tree: printTree(root), calls };
}

type Outcome = ReturnType<typeof outcomeOf>;

function printOutcome({ result, errors, url, history, tree, calls }: Outcome): string {
  const lines = [
    `result: ${[result, ...errors].join(', ')}`,
    `url: ${url}`,
    `history: ${history.join(', ')}`,
    `calls: ${calls.join(', ')}`,
    ...tree,
  ];
  return lines.map((line) => `\n  ${line}`).join('');
}

function includesAll(calls: readonly string[], wanted: readonly string[]): boolean {
  const count = (list: readonly string[], call: string) => list.filter((it) => it === call).length;
  return wanted.every((call) => count(calls, call) >= count(wanted, call));
}

async function run(scenario: Scenario, bind: boolean): Promise<Visit[]> {
  const { visit } = await startScenario(scenario, { bind, component: Outlets });
  const visits = [];
  for (const step of scenario.steps) visits.push(await visit(step));
  // Until timers have run, they hold on to the app.
  await tick();
  return visits;
}

/** Compares the two apps step by step, and throws for a difference that is not allowed. */
function comparerFor(scenario: Scenario) {
  const specificity = new Specificity(scenario);
  // A file that only one app has loaded in its search is loaded later by the other.
  const loadedInSearch = new Set<RouteSpec>();
  const counts = (call: Call) => !(isLoading(call) && loadedInSearch.has(call.spec));

  return (url: string, plain: Visit, bound: Visit) => {
    const [expected, actual] = [outcomeOf(plain, counts), outcomeOf(bound, counts)];
    if (print(expected) === print(actual)) return 'same';

    const afterSearch = (visit: Visit) => print(outcomeOf(visit, (call) => !isSearching(call)));
    const searchedFurther =
      includesAll(actual.calls, expected.calls) && specificity.wasWorthTrying(plain);
    if (
      afterSearch(plain) === afterSearch(bound) &&
      (searchedFurther || specificity.wasOutranked(plain))
    ) {
      const loaded = ({ calls }: Visit) =>
        calls.filter(({ kind }) => kind === 'loadChildren').map(({ spec }) => spec);
      for (const spec of [...loaded(bound), ...loaded(plain)]) loadedInSearch.add(spec);
      return 'another search';
    }

    if (specificity.won(url, plain, bound) || specificity.skippedDiversion(plain, bound))
      return 'more specific';
    throw new Error(`${url}\nplain:${printOutcome(expected)}\nbound:${printOutcome(actual)}`);
  };
}

describe('binding a part of a config', () => {
  prepareForManyRuns();

  it('changes nothing, except that a more specific route wins', async () => {
    const tally = new Tally({
      page: 0.3,
      boundPage: 0.2,
      redirect: 0.03,
      lazyLoad: 0.04,
      outlet: 0.02,
      refusal: 0.02,
      moreSpecific: 0.008,
    });

    const property = fc.asyncProperty(scenarios({ typed: false }), async (scenario) => {
      const plainVisits = await run(scenario, false);
      const boundVisits = await run(scenario, true);
      const compare = comparerFor(scenario);
      const boundIds = flatten(scenario.routes)
        .filter(isBound)
        .map(({ id }) => id);

      for (const [i, { url }] of scenario.steps.entries()) {
        const visit = boundVisits[i];
        const verdict = compare(`Visit ${i + 1}, to ${url}`, plainVisits[i], visit);
        const shown = visit.opened ? descendants(visit.root) : [];
        tally.add({
          page: shown.length,
          boundPage: shown.some(({ routeConfig }) => boundIds.includes(idOf(routeConfig)!)),
          redirect: shown.length && visit.url !== url,
          lazyLoad: visit.calls.some(({ kind }) => kind === 'loadChildren'),
          outlet: shown.some(({ outlet }) => outlet !== 'primary'),
          refusal: !visit.result && !visit.errors.length,
          moreSpecific: verdict === 'more specific',
        });
        // From here on, the two apps start from different pages.
        if (verdict === 'more specific') break;
      }
    });

    await fc.assert(property, { includeErrorInReport: true });
    tally.expectEnough();
  });
});
