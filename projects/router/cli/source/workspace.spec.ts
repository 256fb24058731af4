/** @jest-environment node */

import { readApps } from '../app';
import { checked, filesOf, patternsOf, withImports, type Fixture } from '../test/fixture';
import { findProjects } from './workspace';

const main = (routes: string, before = '') =>
  withImports(
    `${before} bootstrapApplication(class {}, { providers: [provideRouter(${routes})] });`,
  );
const project = (name: string, options = {}, executor = '@nx/angular:application') =>
  JSON.stringify({
    name,
    targets: { build: { executor, options: { browser: `apps/${name}/src/main.ts`, ...options } } },
  });

const NX: Fixture = {
  'nx.json': '{}',
  'tsconfig.base.json': `{ /* A comment */ "compilerOptions": { "paths": { "@org/*": ["libs/*/index.ts"] } } }`,
  'apps/shop/project.json': project('shop', { tsConfig: 'apps/shop/tsconfig.app.json' }),
  'apps/shop/tsconfig.app.json': '{ "extends": "../../tsconfig.base" }',
  'apps/shop/src/main.ts': main('[{ path: CART }]', `import { CART } from '@org/paths';`),
  'apps/desk/project.json': project('desk'),
  'apps/desk/src/main.ts': main(`[{ path: 'desk' }]`, `import '@org/paths';`),
  'apps/api/project.json': project('api', {}, '@nx/webpack:webpack'),
  'apps/api/src/main.ts': '',
  'libs/paths/index.ts': withImports(`export const CART = 'cart';
    const toCart = () => inject(Router).navigate(['/cart']);
    const toNowhere = () => inject(Router).navigate(['/nowhere']);`),
};

describe('workspaces', () => {
  it('finds the Angular apps of Nx, from its root or from the folder of one', () => {
    const namesIn = (folder: string) => findProjects(filesOf(NX), folder).map(({ name }) => name);
    expect(namesIn('/')).toEqual(['shop', 'desk']);
    expect(namesIn('/apps/desk')).toEqual(['desk']);
  });

  it('follows aliases through the tsconfig that one extends', () => {
    expect(patternsOf(NX)).toEqual(['/cart']);
  });

  it("reports a library's link only if it is broken in every app", () => {
    expect(checked(NX)).toMatchObject({
      routes: 2,
      links: { total: 2 },
      problems: [{ target: '/nowhere', line: 3 }],
    });
  });

  it('does not trust a file that a build replaces', () => {
    const fileReplacements = [{ replace: 'libs/paths/index.ts', with: 'other.ts' }];
    expect(
      patternsOf({ ...NX, 'apps/shop/project.json': project('shop', { fileReplacements }) }),
    ).toEqual(['?']);
  });

  it('takes an entry and a tsconfig by name', () => {
    const files = filesOf({
      'web/start.ts': main('routes', `import { routes } from 'routes';`),
      'lib/routes.ts': `export const routes = [{ path: 'a' }];`,
      'other.json': '{ "compilerOptions": { "baseUrl": "lib" } }',
    });
    const [app] = readApps(files, '/', { entry: '/web/start.ts', tsconfig: '/other.json' });
    expect(app.routes.all.map(({ location }) => location.file)).toEqual(['/lib/routes.ts']);
  });

  it.each<[Fixture, string]>([
    [{}, 'Found no Angular application in /. Name its main.ts with --entry.'],
    [
      { 'src/main.ts': '' },
      'Found no provideRouter() or RouterModule.forRoot() in what /src/main.ts imports.',
    ],
    [{ 'angular.json': '{ "projects": ' }, '/angular.json is not valid JSON'],
  ])('says why it cannot read %j', (fixture, message) => {
    expect(() => checked(fixture)).toThrow(message);
  });
});
