import fc from 'fast-check';
import { checked, read, standalone, type Fixture } from '../../cli/test/fixture';
import { generatedApps, URLS, type Page } from '../../cli/test/generated-app';
import { RunningApp } from '../../cli/test/running-app';
import { planMigration } from './migration';

// Each run compiles and starts two apps.
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns! / 8);
jest.setTimeout(numRuns * 20_000);

function migrated(fixture: Fixture, path = '/') {
  const migration = planMigration(
    read(fixture),
    { path, shared: new Set(), links: true },
    () => undefined,
  );
  const changes = [...migration.changes].map(([file, text]) => [file.slice(1), text]);
  return { ...migration, fixture: { ...fixture, ...Object.fromEntries(changes) } as Fixture };
}

/** Opens every URL, and follows the call of every page. */
async function tour(fixture: Fixture, pages: Page[]) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const app = new RunningApp(fixture);
  const seen = [];
  for (const url of URLS) seen.push([url, (await app.open(url || '/')) && app.screen]);
  for (const { url, selector } of pages) {
    const page =
      (await app.open(url || '/')) && app.component<{ go(): Promise<boolean> }>(selector);
    if (page) seen.push([selector, app.screen, (await app.settle(() => page.go())) && app.screen]);
  }
  const warnings = warn.mock.calls.flat().filter((text) => String(text).startsWith('rdt-router'));
  warn.mockRestore();
  return { seen, warnings, errors: app.errors };
}

describe('a generated app', () => {
  it('opens the same pages and has the same links after the migration', async () => {
    const total = { routes: 0, links: 0 };
    await fc.assert(
      fc.asyncProperty(generatedApps(true), async ({ fixture, pages }) => {
        const after = migrated(fixture);
        expect(await tour(after.fixture, pages)).toEqual(await tour(fixture, pages));
        expect([...migrated(after.fixture).changes.keys()]).toEqual([]);
        expect(
          checked(after.fixture).problems.filter(({ kind }) => kind === 'unbound-route'),
        ).toEqual([]);
        total.routes += after.routes.converted;
        total.links += after.links.converted;
      }),
      { numRuns },
    );
    expect(Math.min(total.routes, total.links)).toBeGreaterThan(numRuns);
  });

  it('does so too when one file is migrated before the others', () =>
    fc.assert(
      fc.asyncProperty(generatedApps(true), fc.nat(2), async ({ fixture, pages }, index) => {
        const first = migrated(fixture, `/src/app/lazy${index}.ts`).fixture;
        expect(await tour(migrated(first).fixture, pages)).toEqual(await tour(fixture, pages));
      }),
      { numRuns: Math.ceil(numRuns / 2) },
    ));
});

describe('an app with a named outlet at the top', () => {
  it('keeps it open on the same links as before', async () => {
    const fixture = standalone({
      'routes.ts': `
        @Component({ selector: 'app-page', imports: [RouterLink], template: \`<a routerLink="/b"></a><a routerLink="/"></a>\` })
        class Page {
          router = inject(Router);
          go() { return this.router.navigate(['/b']); }
        }
        export const routes = [
          ...[{ path: '', component: Page }, { path: 'a', component: Page }, { path: 'b', component: Page }],
          { path: 'help', outlet: 'side', children: [] },
        ];`,
    });
    const pages = [{ url: '/a(side:help)', selector: 'app-page', file: '' }];
    const after = migrated(fixture);
    const before = await tour(fixture, pages);
    expect(after.links).toEqual({ converted: 3, left: [] });
    expect(JSON.stringify(before)).toContain('"hrefs":["/b(side:help)","/"]');
    expect(await tour(after.fixture, pages)).toEqual(before);
  });
});
