/** @jest-environment node */

import { checked, patternsOf, standalone, withImports, type Fixture } from '../test/fixture';

const routesOf = (code: string, files: Fixture = {}) =>
  patternsOf(standalone({ 'routes.ts': code, ...files }));
const list = (items: string, before = '') => `${before}\nexport const routes = [${items}];`;

describe('reading routes', () => {
  it.each<[string, string, string, Fixture?]>([
    ['nested children', list(`{ path: 'a', children: [{ path: ':id' }] }`), '/a /a/:id'],
    [
      'as, satisfies and parentheses',
      `export const routes = ([{ path: 'a' as const }] satisfies object);`,
      '/a',
    ],
    [
      'a spread',
      list(
        `...more, { ...base, path: 'b' }`,
        `const more = [{ path: 'a' }], base = { path: 'x' };`,
      ),
      '/a /b',
    ],
    [
      'an enum and a template',
      list('{ path: `${P.A}/:${"i" + "d"}` }', `enum P { A = 'a' }`),
      '/a/:id',
    ],
    [
      'a destructured constant',
      list(`{ path }`, `const { a: { path } } = Object.freeze({ a: { path: 'a' } });`),
      '/a',
    ],
    [
      'a static field and a namespace',
      list(
        `{ path: P.A }, { path: N.B }`,
        `class P { static A = 'a'; } namespace N { export const B = 'b'; }`,
      ),
      '/a /b',
    ],
    [
      'a function with a default',
      list(`page('a'), page()`, `function page(path = 'b') { const r = { path }; return r; }`),
      '/a /b',
    ],
    [
      'a static helper',
      list(
        `Shell.around([{ path: 'a' }])`,
        `class Shell { static around(children) { return { path: '', children }; } }`,
      ),
      '/ /a',
    ],
    [
      'map, concat and join',
      `export const routes = ['a', 'b'].map((p) => ({ path: [p, 'x'].join('/') })).concat({ path: 'c' });`,
      '/a/x /b/x /c',
    ],
    [
      'Object.values and flatMap',
      `export const routes = Object.values({ x: 'a' }).flatMap((path) => [{ path }]);`,
      '/a',
    ],
    [
      'both sides of a condition',
      list(`...(window.on ? [{ path: 'a' }] : [{ path: 'b' }])`),
      '/a /b',
    ],
    ['$localize', list('{ path: $localize`:a note@@about:about` }'), '/about'],
    [
      'constants by way of re-exports',
      list(
        `{ path: A }, { path: all.B }`,
        `import { A } from './paths'; import * as all from './paths';`,
      ),
      '/a /b',
      {
        'paths/index.ts': `export * from './a.js'; export { b as B } from './a';`,
        'paths/a.ts': `export const A = 'a', b = 'b';`,
      },
    ],
    [
      'lazy arrays in each spelling',
      list(`{ path: 'a', loadChildren: () => import('./lazy') },
        { path: 'b', loadChildren: () => import('./lazy').then(({ more }) => more) },
        { path: 'c', loadChildren: async () => (await import('./lazy')).more }`),
      '/a /a/x /b /b/y /c /c/y',
      { 'lazy.ts': `export default [{ path: 'x' }]; export const more = [{ path: 'y' }];` },
    ],
    [
      'a lazy NgModule',
      list(`{ path: 'a', loadChildren: () => import('./lazy').then((m) => m.Lazy) }`),
      '/a /a/x /a/y',
      {
        'lazy.ts': `@NgModule({ imports: [RouterModule.forChild([{ path: 'x' }])] }) class Routing {}
          @NgModule({ imports: [Routing], providers: [{ provide: ROUTES, multi: true, useValue: [{ path: 'y' }] }] })
          export class Lazy {}`,
      },
    ],
    [
      'bindings of both kinds',
      list(
        `bindRoute(A, { index: Page, children: [B.toAngularRoute().setChildren({ path: 'c' }).build()] }), toAngularRoute(tree.t.u).build()`,
        `const A = new RdtRouteBuilder().setPath('a').build(), B = new RdtRouteBuilder().setParent(A).setPath('{id:integer}').build();
         const tree = defineRoutes({ t: { path: '', children: { u: ':slug?' } } }); class Page {}`,
      ),
      '/a /a /a/:id /a/:id/c /:slug?',
    ],
  ])('follows %s', (_, code, expected, ...[files]) => {
    expect(routesOf(code, files).join(' ')).toBe(expected);
  });

  it("joins NgModules in Angular's order, with a plain module before forRoot()", () => {
    const fixture = {
      'src/main.ts': withImports(`
        @NgModule({ imports: [RouterModule.forChild([{ path: 'feature' }])] }) class Feature {}
        @NgModule({ imports: [RouterModule.forRoot([{ path: '**' }]), Feature, Feature] }) class Root {}
        platformBrowser().bootstrapModule(Root);`),
    };
    expect(patternsOf(fixture)).toEqual(['/feature', '/**']);
  });

  it.each([
    ['a computed path', list(`{ path: location.host }`), 'the path is computed at run time'],
    ['a matcher', list(`{ matcher: () => null }`), 'the route has a matcher'],
    [
      "a package's routes",
      list(`{ path: '', loadChildren: () => import('kit').then((m) => m.routes) }`),
      'from "kit"',
    ],
    [
      'a list that is pushed to',
      list('', `function later() { routes.push(load()); }`),
      'computed at run time',
    ],
    [
      'a sorted list whose order matters',
      list(`{ path: 'a/:id' }, { path: 'a/b' }`, `const sort = () => routes.sort();`),
      'computed at run time',
    ],
    [
      'a variable that changes',
      list(`{ path }`, `let path = 'a'; path = 'b';`),
      'computed at run time',
    ],
    [
      'a function that calls itself',
      list(`...more()`, `const more = () => [...more()];`),
      'computed at run time',
    ],
    [
      'routes that load themselves',
      list(`{ path: '', loadChildren: () => routes }`),
      'hold themselves',
    ],
    [
      'resetConfig',
      list('', `const reset = () => inject(Router).resetConfig([]);`),
      'changed at run time',
    ],
    [
      'router.config',
      list('', `const add = (router: Router) => router.config.unshift({});`),
      'changed at run time',
    ],
  ])('lists %s, and then reports no link', (_, code, reason) => {
    const result = checked(
      standalone({ 'routes.ts': `${code}\nconst go = () => inject(Router).navigate(['/x']);` }),
    );
    expect(result.skipped).toContainEqual({
      file: 'src/app/routes.ts',
      line: expect.any(Number),
      reason: expect.stringContaining(reason),
    });
    expect(result).toMatchObject({ problems: [], links: { total: 1, checked: 0 } });
  });

  it('lists a missing file and one with a syntax error', () => {
    const { skipped } = checked(
      standalone({
        'routes.ts': list(`...bad, ...gone`, `import bad from './bad'; import gone from './gone';`),
        'bad.ts': `\nexport default [{ path: `,
      }),
    );
    expect(skipped).toContainEqual({
      file: 'src/app/bad.ts',
      line: 2,
      reason: 'the file has a syntax error',
    });
    expect(skipped).toContainEqual({
      file: 'src/app/routes.ts',
      line: 1,
      reason: 'the imported file does not exist',
    });
  });
});
