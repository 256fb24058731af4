import { checked, standalone, type Fixture } from '../../../cli/test/fixture';
import { expectSameApp, migrated, page } from '../../../cli/test/migrated-app';

const LIST = `[
  { path: '', component: List },
  { path: ':noteId', component: Note, children: [{ path: '', redirectTo: 'text', pathMatch: 'full' }, { path: 'text', component: Text }] },
  { path: ':noteId/edit', component: Edit },
]`;
const MODULE = `const routes = ${LIST};
@NgModule({ imports: [RouterModule.forChild(routes)] })
export class NotesModule {}`;
const EXPORTED = `export const routes: unknown[] = ${LIST};`;
const BY_NAME = `loadChildren: () => import('./notes.routes').then((file) => file.routes)`;
const BY_MODULE = `loadChildren: () => import('./notes.routes').then((file) => file.NotesModule)`;

/** Has the notes below an issue and below a team. */
function app(list: string, children: string, before = '', files: Fixture = {}): Fixture {
  return standalone({
    'routes.ts': `${before}
export const routes = [
  { path: 'issues/:issueId/notes', ${children} },
  { path: 'teams/:team', children: [{ ${children}, path: 'notes', providers: [] }] },
];`,
    'notes.routes.ts': `import { Edit, List, Note, Text } from './pages';\n${list}`,
    'pages.ts':
      page('List', "['7']") +
      page('Note', "['edit']") +
      page('Text', "['../..']") +
      page('Edit', "['../text']"),
    ...files,
  });
}

const PAGES = ['/issues/1/notes', '/teams/a%20b/notes', '/issues/2/notes'].flatMap((url) => [
  { selector: 'app-list', url },
  { selector: 'app-note', url: `${url}/3` },
  { selector: 'app-text', url: `${url}/4/text` },
  { selector: 'app-edit', url: `${url}/5/edit` },
]);

describe('a list that is mounted in several places', () => {
  it.each([
    ['a lazy NgModule', MODULE, BY_MODULE, ''],
    ['a lazy array', EXPORTED, BY_NAME, 'class Tree { loadChildren() {} }'],
    [
      'a default export',
      `export default ${LIST};`,
      `loadChildren: () => import('./notes.routes')`,
      '',
    ],
    [
      'a constant as the default',
      `const routes = ${LIST}; export default routes;`,
      `loadChildren: () => import('./notes.routes')`,
      '',
    ],
    [
      'a destructured import',
      EXPORTED,
      `loadChildren: () => import('./notes.routes').then(({ routes }) => routes)`,
      '',
    ],
    [
      'an awaited import',
      EXPORTED,
      `loadChildren: async () => (await import('./notes.routes')).routes`,
      '',
    ],
    ['an export of an index', EXPORTED, BY_NAME.replace('notes.routes', 'index'), ''],
    [
      'eager children',
      EXPORTED,
      'children: shared',
      `import { routes as shared } from './notes.routes';`,
    ],
    ['a spread', EXPORTED, 'children: [...shared]', `import { routes as shared } from './index';`],
  ])('is bound with its links as %s', async (_, list, children, before) => {
    const fixture = app(list, children, before, { 'index.ts': `export * from './notes.routes';` });
    const after = migrated(fixture);
    expect(after.routes).toMatchObject({
      converted: 7,
      left: [{ reason: expect.stringContaining('redirectTo') }],
    });
    expect(after.links).toEqual({ converted: 8, left: [] });
    expect(checked(after.fixture)).toMatchObject({ links: { checked: 8 }, problems: [] });
    await expectSameApp(fixture, after.fixture, PAGES);
  });

  it('is declared by a function, and its pages inject the declarations of their place', () => {
    const { fixture } = migrated(app(MODULE, BY_MODULE));
    const file = (name: string): string => fixture[`src/app/${name}`];
    expect(file('notes.routes.def.ts')).toContain(`export function declareNotes(parent: RdtRoute) {
  const INDEX = new RdtRouteBuilder().setParent(parent).setPath('').build();
  const NOTE = new RdtRouteBuilder().setParent(parent).setPath(':noteId').build();
  const NOTE_TEXT = new RdtRouteBuilder().setParent(NOTE).setPath('text').build();
  const NOTE_EDIT = new RdtRouteBuilder().setParent(parent).setPath(':noteId/edit').build();
  return { parent, INDEX, NOTE, NOTE_TEXT, NOTE_EDIT };
}`);
    expect(file('app.routes.def.ts')).toContain('TEAM_NOTES_ROUTES = declareNotes(TEAM_NOTES);');
    expect(file('routes.ts')).toContain(
      'providers: [{ provide: NOTES_ROUTES, useValue: TEAM_NOTES_ROUTES }]',
    );
    expect(file('notes.routes.ts')).toMatch(
      /routes = \(notes: NotesRoutes\) => \[\s*bindRoute\(notes.INDEX, [^]*{ provide: ROUTES, useFactory: routes, deps: \[NOTES_ROUTES\], multi: true }/,
    );
    expect(file('pages.ts')).toContain(
      '<a [rdtRouterLink]="notesRoutes.NOTE_EDIT" [relativeTo]="notesRoutes.parent" [params]="{ noteId: noteParams().noteId }">',
    );
  });

  it('gets no token if no link needs one', () => {
    const { fixture } = migrated(
      app(`export const routes = [{ path: 'x' }];`, BY_NAME, '', { 'pages.ts': '' }),
    );
    expect(fixture['src/app/routes.ts']).toContain('file.routes(ISSUE_NOTES_ROUTES)');
    expect(Object.values(fixture).join()).not.toMatch(/InjectionToken|useValue/);
  });

  it('may mount another, and be linked into from outside', async () => {
    const files = `loadChildren: () => import('./files')`;
    const fixture = app(
      `export const routes = [{ path: '', component: List }, { path: ':noteId/files', ${files} }];`,
      BY_NAME,
      '',
      {
        'files.ts': `import { Edit, Text } from './pages';
          export default [{ path: '', component: Text }, { path: ':name', component: Edit }];`,
        'pages.ts':
          page('List', "['7', 'files', 'a']") +
          page('Text', "['b']") +
          page('Edit', "['/teams/x/notes/1/files']"),
      },
    );
    const after = migrated(fixture);
    expect([after.routes.left, after.links.left]).toEqual([[], []]);
    expect(after.fixture['src/app/pages.ts']).toMatch(
      /"notesRoutes.NOTE_FILES_ROUTES.NAME"[^]*"filesRoutes.NAME"[^]*"TEAM_NOTES_ROUTES.NOTE_FILES"/,
    );
    const pages = ['/issues/1/notes', '/teams/a/notes'].flatMap((url) => [
      { selector: 'app-list', url },
      { selector: 'app-text', url: `${url}/2/files` },
      { selector: 'app-edit', url: `${url}/2/files/c` },
    ]);
    await expectSameApp(fixture, after.fixture, pages);
  });

  it.each([
    ['--links=false', '/', false],
    ['--path for the routes that mount it', '/src/app/routes.ts', true],
    ['--path for the list', '/src/app/notes.routes.ts', true],
  ])('is finished by a later run after %s', async (_, path, links) => {
    const fixture = app(EXPORTED, BY_NAME);
    const after = migrated(migrated(fixture, path, links).fixture);
    expect(after.links).toEqual({ converted: 8, left: [] });
    await expectSameApp(fixture, after.fixture, PAGES);
  });

  it('leaves a link that leads out of it to another route from each place', async () => {
    const fixture = app(`export const routes = [{ path: '', component: List }];`, BY_NAME, '', {
      'routes.ts': `export const routes = [
        { path: 'a', children: [{ path: 'notes', ${BY_NAME} }] },
        { path: 'b', children: [{ path: 'notes', ${BY_NAME} }] }];`,
      'pages.ts': page('List', "['..']"),
    });
    expect(migrated(fixture).links).toMatchObject({
      converted: 0,
      left: [{ reason: expect.stringContaining('another route from each place') }, {}],
    });
  });

  it('leaves a route in every place if it has to stay plain in one', () => {
    const { fixture } = migrated(
      app(`export const routes = [{ path: 'x' }, { path: 'y' }];`, '', '', {
        'routes.ts': `export const routes = [
          { path: 'a', ${BY_NAME} }, { path: ':id/x' }, { path: 'b', ${BY_NAME} }];`,
      }),
    );
    expect(fixture['src/app/notes.routes.ts']).toContain("[{ path: 'x' }, bindRoute(notes.Y, {");
  });

  it.each<[string, string, string, string?, Fixture?]>([
    [
      'its list is no constant',
      `@NgModule({ imports: [RouterModule.forChild(${LIST})] }) export class NotesModule {}`,
      BY_MODULE,
    ],
    ['cannot be followed', `${EXPORTED} export const count = routes.length;`, BY_NAME],
    [
      'cannot be followed',
      EXPORTED,
      BY_NAME,
      `import('./notes.routes').then((file) => menu(file));`,
    ],
    [
      'cannot be followed',
      MODULE.replace('forChild(routes)', 'forChild(routes), RouterModule.forChild([])'),
      BY_MODULE,
    ],
    ['a loadChildren that was not read', MODULE, BY_MODULE, `register({ loadChildren });`],
    [
      'a test imports its list',
      EXPORTED,
      BY_NAME,
      '',
      { 'notes.routes.spec.ts': `import { routes } from './notes.routes';` },
    ],
    ['makes with new', EXPORTED.replace('List }', 'List, data: { seen: new Set() } }'), BY_NAME],
    ['is not written out', EXPORTED, `...common, ${BY_NAME}`, `const common = { providers: [] };`],
  ])('stays plain, and says why: %s', (reason, list, children, ...[before, files]) => {
    const fixture = app(list, children, before, files);
    const after = migrated(fixture);
    expect(after.fixture['src/app/notes.routes.ts']).toBe(fixture['src/app/notes.routes.ts']);
    expect(after.routes.left.map((skip) => skip.reason).join()).toContain(reason);
  });
});
