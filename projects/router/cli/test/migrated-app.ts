import { planMigration } from '../../schematics/migrate/migration';
import { Outsiders } from '../../schematics/migrate/outsiders';
import { read, type Fixture } from './fixture';
import { URLS, type Page } from './generated-app';
import { RunningApp } from './running-app';

/** Gives the counts of a migration, and the fixture as it leaves it. */
export function migrated(fixture: Fixture, path = '/', links = true) {
  const migration = planMigration(
    read(fixture),
    { path, shared: new Set(), outsiders: new Outsiders(), links },
    () => undefined,
  );
  const changes = [...migration.changes].map(([file, text]) => [file.slice(1), text]);
  return { ...migration, fixture: { ...fixture, ...Object.fromEntries(changes) } as Fixture };
}

/** Opens every URL, and follows the call of every page. */
export async function tour(fixture: Fixture, pages: Omit<Page, 'file'>[], urls = URLS) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const app = new RunningApp(fixture);
  const seen = [];
  for (const url of urls) seen.push([url, (await app.open(url || '/')) && app.screen]);
  for (const { url, selector } of pages) {
    const page =
      (await app.open(url || '/')) && app.component<{ go(): Promise<boolean> }>(selector);
    if (page) seen.push([selector, app.screen, (await app.settle(() => page.go())) && app.screen]);
  }
  const warnings = warn.mock.calls.flat().filter((text) => String(text).startsWith('rdt-router'));
  warn.mockRestore();
  return { seen, warnings, errors: app.errors };
}

/** Expects each page to open and lead on as before, and a second migration to change nothing. */
export async function expectSameApp(
  before: Fixture,
  after: Fixture,
  pages: Omit<Page, 'file'>[],
): Promise<void> {
  const urls = pages.map(({ url }) => url);
  const expected = await tour(before, pages, urls);
  expect(expected.seen).toHaveLength(2 * pages.length);
  expect(await tour(after, pages, urls)).toEqual(expected);
  expect([...migrated(after).changes.keys()]).toEqual([]);
}

/** A page with one link, which `go()` follows too. */
export const page = (name: string, commands: string, members = ''): string => `
@Component({ selector: 'app-${name.toLowerCase()}', imports: [RouterLink, RouterOutlet], template: \`${name} <a [routerLink]="${commands}"></a><router-outlet />\` })
export class ${name} {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  ${members}
  go() {
    return this.router.navigate(${commands}, { relativeTo: this.route });
  }
}`;
