import { standalone, type Fixture } from '../../../cli/test/fixture';
import { expectSameApp, migrated, page } from '../../../cli/test/migrated-app';

describe('the routes that a map() makes', () => {
  const tools = (routes: string, after = ''): Fixture =>
    standalone({
      'routes.ts': `export const routes = [{ path: 'tools', loadChildren: () => import('./tools') }, { path: 'tools/:other', children: [] }];`,
      'tools.ts': `import { Note } from './pages';
const tools = [{ key: 'saw' }, { key: 'axe', alias: 'hatchet' }];
export default [${routes}];${after}`,
      'pages.ts': page('Note', "['..']"),
    });
  const MAP =
    '...tools.map(({ alias, key }) => ({ path: `buy-${alias ?? key}`, component: Note }))';

  it('are declared where they are bound, also if the app sorts the list', async () => {
    const fixture = tools(MAP, 'tools.sort();');
    const after = migrated(fixture);
    expect([after.routes.left, after.links.left]).toEqual([[], []]);
    expect(after.fixture['src/app/tools.ts']).toContain(
      '(bindRoute(new RdtRouteBuilder().setParent(TOOLS).setPath(`buy-${alias ?? key}`).build(), { component: Note }))',
    );
    const pages = ['saw', 'hatchet'].map((key) => ({
      selector: 'app-note',
      url: `/tools/buy-${key}`,
    }));
    await expectSameApp(fixture, after.fixture, pages);
  });

  it('get a constant if the callback has a block', async () => {
    const fixture = tools(`...tools.map((route) => {
  return { path: route.key, component: Note };
})`);
    const after = migrated(fixture).fixture;
    expect(after['src/app/tools.ts']).toContain(`{
  const route_2 = new RdtRouteBuilder().setParent(TOOLS).setPath(route.key).build();
  return bindRoute(route_2, { component: Note });
}`);
    await expectSameApp(fixture, after, [{ selector: 'app-note', url: '/tools/axe' }]);
  });

  it.each([
    ['the app adds to the list', MAP, 'tools.push(load());'],
    ['another route has one of their paths', `${MAP}, { path: 'buy-saw' }`, ''],
    ['the map() may run again', '...make()', `function make() { return [${MAP}]; }`],
    ['they have children', MAP.replace('Note', "Note, children: [{ path: 'a' }]"), ''],
  ])('stay plain if %s', (_, routes, after) => {
    expect(migrated(tools(routes, after)).fixture['src/app/tools.ts']).toContain('({ path: `buy-');
  });
});
