import fc from 'fast-check';
import { allWays, possibleWays } from '../matching/ways';
import { splitUrl } from '../matching/pattern';
import { checked, read } from '../test/fixture';
import { generatedApps, URLS } from '../test/generated-app';
import { RunningApp } from '../test/running-app';

// Each run compiles and starts an app.
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns! / 4);
jest.setTimeout(numRuns * 20_000);

describe("beside Angular's router, on generated apps", () => {
  it('finds the same routes for each URL, and calls none unreachable that a URL opens', () =>
    fc.assert(
      fc.asyncProperty(generatedApps(false), async ({ fixture }) => {
        const { top } = read(fixture).routes;
        const unreachable = checked(fixture).problems.filter(
          ({ kind }) => kind === 'unreachable-route',
        );
        const app = new RunningApp(fixture);
        for (const url of URLS) {
          const [way] = possibleWays(allWays(top, splitUrl(url)));
          // What Angular does about a loop depends on whether it runs in development.
          if (way?.end === 'loop') continue;
          const opened =
            (await app.open(url || '/')) &&
            app.snapshots.slice(1).map((one) => one.routeConfig!.path);
          const steps = way?.end === 'route' ? way.steps : undefined;
          const paths = steps?.map(({ route }) =>
            route.fields.get('path')!.node.getText().slice(7, -1),
          );
          expect([url, paths ?? false]).toEqual([url, opened]);
          for (const { route } of steps ?? []) {
            expect(unreachable).not.toContainEqual(
              expect.objectContaining({
                file: route.location.file.slice(1),
                line: route.location.line,
              }),
            );
          }
        }
      }),
      { numRuns },
    ));

  it.each([
    ['reports a call just if it leads to no route', false],
    ['raises no false alarm where guards choose the route', true],
  ])('%s', async (_, withGuards) => {
    const seen = { broken: 0, sound: 0 };
    await fc.assert(
      fc.asyncProperty(generatedApps(withGuards), async ({ fixture, pages }) => {
        const { problems } = checked(fixture);
        const app = new RunningApp(fixture);
        for (const { url, selector, file } of pages) {
          const page =
            (await app.open(url || '/')) && app.component<{ go(): Promise<boolean> }>(selector);
          if (!page || app.snapshots.some((one) => one.routeConfig?.path === '**')) continue;
          const arrived = await app.settle(() => page.go());
          const last = app.snapshots.at(-1)!;
          const isBroken = !arrived || (last.routeConfig?.path === '**' && last.url.length > 0);
          const isReported = problems.some(
            (problem) => problem.file === file && problem.line === 7,
          );
          // A param's value might be another route's fixed text, so below one a miss is allowed.
          if (isReported || !(withGuards || url.includes('x')))
            expect([file, isReported]).toEqual([file, isBroken]);
          seen[isReported ? 'broken' : 'sound']++;
        }
      }),
      { numRuns },
    );
    expect(Math.min(seen.broken, seen.sound)).toBeGreaterThan(10);
  });
});
