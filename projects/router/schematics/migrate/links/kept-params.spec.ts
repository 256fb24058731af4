import { standalone, type Fixture } from '../../../cli/test/fixture';
import { expectSameApp, migrated, page } from '../../../cli/test/migrated-app';
import { RunningApp } from '../../../cli/test/running-app';

describe('a link to a route that has its params in another object', () => {
  const twice = (members = ''): Fixture =>
    standalone({
      'routes.ts': `import { Edit, Note } from './pages';
export const routes = [
  { path: 'notes/:id', component: Note },
  { path: 'notes/:note-key', children: [{ path: 'edit', component: Edit }] },
];`,
      'pages.ts': page('Note', "['edit']", members) + page('Edit', "['..']"),
    });

  it("takes them from its own page's params", async () => {
    const after = migrated(twice());
    expect(after.links).toEqual({ converted: 4, left: [] });
    expect(after.fixture['src/app/pages.ts']).toMatch(
      /noteParams = injectRdtParams\(NOTE\)[^]*navigate\(NOTE_EDIT, { 'note-key': this.noteParams\(\).id }\)/,
    );
    const pages = ['1', 'a%2Fb'].map((id) => ({ selector: 'app-note', url: `/notes/${id}` }));
    await expectSameApp(twice(), after.fixture, [
      ...pages,
      { selector: 'app-edit', url: '/notes/2/edit' },
    ]);
  });

  it('stays plain in a class that is made with new', () => {
    const { links } = migrated(twice('static make() { return new Note(); }'));
    expect(links.converted).toBe(2);
  });

  it('stays plain in a component that may be the one that another template shows', () => {
    const fixture = twice();
    fixture['src/app/pages.ts'] += `
      @Component({ selector: 'app-note', template: '' }) class Other {}
      @Component({ template: '<app-note />' }) class Host {}`;
    expect(migrated(fixture).links.converted).toBe(2);
  });
});

describe('a relative link on a page whose param is the fixed text of a sibling', () => {
  // The manual names this difference. To avoid it, most links from an edit page would stay plain.
  it("is refused, where Angular's leads to the sibling", async () => {
    const fixture = standalone({
      'routes.ts': `import { Edit, Form } from './pages';
export const routes = [{ path: 'new', component: Form }, { path: ':id', children: [{ path: 'edit', component: Edit }] }];`,
      'pages.ts': page('Edit', "['..']") + page('Form', "['/new']"),
    });
    const linksAt = async (app: Fixture) => {
      const running = new RunningApp(app);
      await running.open('/new/edit');
      return [running.screen.hrefs, running.errors.join()];
    };
    expect(await linksAt(fixture)).toEqual([['/new'], '']);
    expect(await linksAt(migrated(fixture).fixture)).toEqual([
      [null],
      expect.stringContaining('SHADOWED_URL'),
    ]);
  });
});
