import fc from 'fast-check';
import { checked, standalone } from '../../cli/test/fixture';
import { generatedApps } from '../../cli/test/generated-app';
import { migrated, tour } from '../../cli/test/migrated-app';

// Each run compiles and starts two apps.
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns! / 8);
jest.setTimeout(numRuns * 20_000);

describe('a generated app', () => {
  it('opens the same pages and has the same links after the migration', async () => {
    const total = { routes: 0, links: 0 };
    await fc.assert(
      fc.asyncProperty(generatedApps(true, true), async ({ fixture, pages }) => {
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
      fc.asyncProperty(generatedApps(true, true), fc.nat(2), async ({ fixture, pages }, index) => {
        const first = migrated(fixture, `/src/app/lazy${index}.ts`).fixture;
        expect(await tour(migrated(first).fixture, pages)).toEqual(await tour(fixture, pages));
      }),
      { numRuns: Math.ceil(numRuns / 2) },
    ));
});

describe('a group that is more specific than an earlier route', () => {
  it.each([
    ['is bound if it shows nothing by itself', 'x', 3],
    ['stays plain if a ** fills its outlet', '**', 1],
  ])('%s', async (_, path, bound) => {
    const fixture = standalone({
      'routes.ts': `
        @Component({ selector: 'app-page', template: 'page' }) class Page {}
        export const routes = [{ path: ':id', children: [] }, { path: 'a', children: [{ path: '${path}', component: Page }] }];`,
    });
    const after = migrated(fixture);
    expect(after.routes.converted).toBe(bound);
    expect(await tour(after.fixture, [])).toEqual(await tour(fixture, []));
  });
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
