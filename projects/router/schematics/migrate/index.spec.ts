/** @jest-environment node */

import { HostTree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { join } from 'node:path';
import { standalone, withImports, type Fixture } from '../../cli/test/fixture';
import { SAMPLE_ROUTE } from '../ng-add/routes-file';

// The runner imports a terminal spinner, an ES module that Jest cannot load and nothing here shows.
jest.mock('ora', () => ({}));

function treeOf(fixture: Record<string, string | Buffer>) {
  const tree = new HostTree();
  for (const [path, text] of Object.entries(fixture)) tree.create(path, text);
  return tree;
}

async function run(tree: HostTree, options = {}) {
  const runner = new SchematicTestRunner('rdt-router', join(__dirname, '../collection.json'));
  let log = '';
  runner.logger.subscribe(({ message }) => (log += `${message}\n`));
  const result = await runner.runSchematic('migrate', options, tree);
  const files: Fixture = Object.fromEntries(
    result.files.map((path) => [path.slice(1), result.read(path)!.toString()]),
  );
  return { files, log, app: (name: string) => files[`src/app/${name}`] };
}

/** Migrates twice, as the second run has to change nothing. */
async function migrate(fixture: Fixture, options = {}) {
  const first = await run(treeOf(fixture), options);
  expect((await run(treeOf(first.files), options)).files).toEqual(first.files);
  return first;
}

const ROUTES = `{ path: 'users', children: [{ path: 'new', component: Other }, { path: ':id', children: [
  { path: '', component: Page }, { path: 'posts/:postId', component: Other }] }] },
  { path: 'tags/:tag', component: Other }, { path: 'old', redirectTo: 'users' }`;

const withPage = (template: string, members = '', routes = ROUTES, files: Fixture = {}) =>
  standalone({
    'routes.ts': `import { Page } from './page';\nclass Other {}\nexport const routes = [${routes}];`,
    'page.ts': `\n@Component({ imports: [RouterLink], templateUrl: './page.html' })
export class Page {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  name = '';
  count = 0;
  users: { tag: string }[] = [];
  ${members}
}`,
    'page.html': template,
    ...files,
  });
const withRoutes = (routes: string, before = '', files: Fixture = {}) =>
  standalone({ 'routes.ts': `${before}\nexport const routes = [${routes}];`, ...files });

describe('migrating routes', () => {
  it('binds them in place, declares each area beside its routes, and adds the provider', async () => {
    const { app, log } = await migrate(
      standalone({
        'routes.ts': `import { Home } from './home';

export const routes = [
  { path: '', component: Home, title: 'Home' },
  // The back office
  {
    path: 'categories', // plural
    loadChildren: () => import('./admin/admin.routes'),
  },
];`,
        'home.ts': 'export class Home {}',
        'admin/admin.routes.ts': `export default [{ canActivate: [], path: ':id/edit' }];\n`,
      }),
    );
    expect(app('routes.ts')).toBe(`import { Home } from './home';
import { bindRoute } from 'rdt-router';
import { HOME } from './app.routes.def';
import { CATEGORIES } from './admin/admin.routes.def';

export const routes = [
  bindRoute(HOME, { component: Home, title: 'Home' }),
  // The back office
  bindRoute(CATEGORIES, {
    // plural
    loadChildren: () => import('./admin/admin.routes'),
  }),
];`);
    expect(app('admin/admin.routes.ts')).toContain(
      '[bindRoute(CATEGORY_EDIT, { canActivate: [] })]',
    );
    expect(app('admin/admin.routes.def.ts')).toMatch(
      /^import { RdtRouteBuilder }[^]*CATEGORY_EDIT = new RdtRouteBuilder\(\)\s*.setParent\(CATEGORIES\)\s*.setPath\(':id\/edit'\)/,
    );
    expect(app('app.routes.def.ts')).toContain('export const allRoutes = [HOME, CATEGORIES];');
    expect(app('config.ts')).toContain('[provideRouter(routes), provideRdtRouter(allRoutes)]');
    expect(log).toMatch(
      /^Reading shop[^]*Bound 3 of 3 plain routes and converted 0 of 0 plain links, in 5 files.\n$/,
    );
  });

  it.each([
    [`{ path: ':id' }, { path: 'new' }`, `{ path: 'new' }`, 'it shares URLs with /:id'],
    [
      `{ path: 'a', children: [{ path: 'x' }] }, { path: 'a', title: 'A' }`,
      `{ path: 'a', title`,
      'it shares URLs with /a',
    ],
    [`{ path: 'a', redirectTo: 'b' }`, `{ path: 'a'`, 'redirectTo'],
    [`{ path: 'a', outlet: 'side' }`, `{ path: 'a'`, 'named outlet'],
    [`{ matcher, children: [{ path: 'a' }] }`, `{ path: 'a' }`, 'a route above it stays plain'],
    [`{ path: 'a', icon: 'x' }`, `{ path: 'a'`, 'the field icon'],
    [`{ path: 'a' } as MenuRoute`, `{ path: 'a' }`, "a type of the app's own"],
    [`{ path: 'a?b' }`, `{ path: 'a?b' }`, 'cannot have the path a?b'],
    [`...['a', 'b'].map((path) => ({ path }))`, `({ path })`, 'a function makes several routes'],
  ])('in %s, leaves %s and says why', async (routes, kept, reason) => {
    const { app, log } = await migrate(withRoutes(routes));
    expect(app('routes.ts')).toContain(kept);
    expect(log).toContain(reason);
    expect(log).toContain('src/app/routes.ts:2');
  });

  it.each([`a, { ...a, path: 'b' }`, `{ ...a, path: 'b', title: 'B' }, a`, `a, copy(a, 'b')`])(
    'leaves a route that is spread into another, as in %s',
    async (routes) => {
      const before = `const a = { path: 'a', data: {} }; const copy = (route, path) => ({ ...route, path });`;
      const { app, log } = await migrate(withRoutes(`${routes}, { path: 'c' }`, before));
      expect(app('routes.ts')).toContain(`const a = { path: 'a', data: {} };`);
      expect(log).toContain('it is spread into another route');
    },
  );

  it.each([
    [`{ path: 'a', title: 'A' } as const`, `bindRoute(A, { title: 'A' } as const)`],
    [`<const>{ path: 'a', title: 'A' }`, `bindRoute(A, <const>{ title: 'A' })`],
    [`{ path: 'a', title: 'A' } as Route`, `bindRoute(A, { title: 'A' }) as Route`],
  ])('binds %s', async (before, after) => {
    expect((await migrate(withRoutes(before))).app('routes.ts')).toContain(after);
  });

  it.each([
    `routes.forEach((route) => (route.path = 'en/' + route.path));`,
    `for (const route of routes) route.canMatch = [guard];`,
    `routes[0].pathMatch = 'full';`,
  ])('binds no route whose matching is changed by %s', async (change) => {
    const fixture = withRoutes(`{ path: 'a' }`);
    fixture['src/app/routes.ts'] += change;
    expect((await migrate(fixture)).files).toEqual(fixture);
  });

  it('binds routes that are written out in a typed configuration', async () => {
    const { app } = await migrate(
      standalone({
        'config.ts': `export const config: Config = { providers: [provideRouter([{ path: 'a' }])] };`,
      }),
    );
    expect(app('config.ts')).toMatch(/provideRouter\(\[bindRoute\(A, { ?}\)\]\), provideRdtRouter/);
  });

  it('keeps a path that is a constant or translated', async () => {
    const { app } = await migrate(
      withRoutes(
        "{ path: PATHS.about }, { path: local + '/:id' }",
        "import { PATHS } from './paths';\nconst local = $localize`:@@shop:shop`;",
        {
          'paths.ts': 'export const PATHS = { about: $localize`about` };',
        },
      ),
    );
    expect(app('app.routes.def.ts')).toMatch(
      /setPath\(PATHS.about\)[^]*setPath\(\$localize`:@@shop:shop` \+ '\/:id'\)\s*.setParam\('id', 'string'\)/,
    );
    expect(app('routes.ts')).not.toMatch(/PATHS|local/);
  });

  it('goes on from ng add, whose sample route must not bring its title along', async () => {
    const { app } = await migrate(
      withRoutes(`{ path: '' }, { path: 'a' }`, '', {
        'app.routes.def.ts': `export const HOME = ${SAMPLE_ROUTE};\n\nexport const allRoutes = [HOME];\n`,
        'config.ts': `import { routes } from './routes'; import { allRoutes } from './app.routes.def';
          export const config = { providers: [provideRouter(routes), provideRdtRouter(allRoutes)] };`,
      }),
    );
    expect(app('app.routes.def.ts')).toMatch(
      /HOME = new RdtRouteBuilder\(\).setPath\(''\)[^]*const A = [^]*allRoutes = \[HOME, A\]/,
    );
    expect(app('routes.ts')).toContain('bindRoute(HOME, {');
  });

  it('leaves a route whose declaration has a type', async () => {
    const { app, log } = await migrate(
      withRoutes(`{ path: 'u/:id' }`, `import './def';`, {
        'def.ts': `export const USER = new RdtRouteBuilder().setPath('u/{id:integer}').build();`,
      }),
    );
    expect([app('routes.ts').includes('bindRoute'), log.includes('enforce the types')]).toEqual([
      false,
      true,
    ]);
  });

  it('keeps CRLF and a byte order mark, and avoids a name that the file has', async () => {
    const fixture = withRoutes('');
    fixture['src/app/routes.ts'] =
      `\ufeffconst A = 1;\r\nexport const routes = [\r\n  {\r\n    path: 'a',\r\n    data: { A }\r\n  }\r\n];\r\n`;
    expect((await migrate(fixture)).app('routes.ts')).toBe(
      `\ufeffimport { bindRoute } from 'rdt-router';\r\nimport { A as A_ROUTE } from './app.routes.def';\r\n\r\n` +
        `const A = 1;\r\nexport const routes = [\r\n  bindRoute(A_ROUTE, {\r\n    data: { A }\r\n  })\r\n];\r\n`,
    );
  });
});

describe('migrating links', () => {
  it.each([
    [`routerLink="/users/new"`, `[rdtRouterLink]="USERS_NEW"`],
    [
      `routerLink="/users/7" [queryParams]="q"`,
      `[rdtRouterLink]="USER" [params]="{ id: '7' }" [queryParams]="q"`,
    ],
    [`[routerLink]="['/tags', name]"`, `[rdtRouterLink]="TAG" [params]="{ tag: name }"`],
    [`[routerLink]="['/tags', user.tag]"`, `[rdtRouterLink]="TAG" [params]="{ tag: user.tag }"`],
    [`[routerLink]="['/tags', a ?? b]"`, `[rdtRouterLink]="TAG" [params]="{ tag: '' + (a ?? b) }"`],
    [`routerLink="/users/{{ count }}"`, `[rdtRouterLink]="USER" [params]="{ id: '' + count }"`],
    [`routerLink=".."`, `[rdtRouterLink]="USERS"`],
    [
      `[routerLink]="['posts', name]"`,
      `[rdtRouterLink]="USER_POST" [relativeTo]="USER" [params]="{ postId: name }"`,
    ],
  ])('converts %s', async (before, after) => {
    const around = (attributes: string) =>
      `@for (user of users; track user) { <a ${attributes}>x</a> }`;
    const { app } = await migrate(withPage(around(before)));
    expect(app('page.html')).toBe(around(after));
    expect(app('page.ts')).toMatch(
      /imports: \[RDT_LINK_DIRECTIVES\][^]*protected readonly (\w+) = \1;/,
    );
  });

  it.each([
    [`[routerLink]="['/users', name]"`, 'could be the fixed text of /users/new'],
    [`routerLink="/tags/{{ name }}"`, 'may hold a slash'],
    [`routerLink="/old"`, 'it leads to a redirect'],
    [`routerLink="/nope"`, 'it leads to no route'],
    [`[routerLink]="['/users', { a: 1 }]"`, 'matrix params'],
    [`[routerLink]="name ? '/users' : null"`, 'a condition chooses'],
    [`routerLink="/users" [disabled]="count"`, 'its element has [disabled]'],
    [
      `routerLink="/a"`,
      'named outlet',
      `{ path: 'a', component: Page, children: [{ path: 'b', outlet: 'side' }] }`,
    ],
    [
      `routerLink="."`,
      'fixed text of /new',
      `{ path: 'new', canMatch: [guard] }, { path: ':id', component: Page }`,
    ],
    [`routerLink="/about"`, 'not translated', ROUTES + ', { path: $localize`about` }'],
    [
      `routerLink="a"`,
      'another route from each place',
      ['x', 'y']
        .map((path) => `{ path: '${path}', component: Page, children: [{ path: 'a' }] }`)
        .join(),
    ],
  ])('leaves %s: %s', async (attributes, reason, routes = ROUTES) => {
    const fixture = withPage(`<a ${attributes}></a>`, '', routes);
    const { app, log } = await migrate(fixture);
    expect([app('page.html'), app('page.ts')]).toEqual([
      fixture['src/app/page.html'],
      fixture['src/app/page.ts'],
    ]);
    expect(log).toContain(reason);
  });

  it('leaves a relative link in a component that also opens in a dialog', async () => {
    const { log } = await migrate(
      withPage(`<a routerLink=".."></a>`, `open(dialog) { dialog.open(Page); }`),
    );
    expect(log).toContain('also used outside the routes and templates');
  });

  it.each([
    [`navigate(['/users', this.count])`, `navigate(USER, { id: String(this.count) })`],
    [
      `navigate(['/tags', tag], { replaceUrl: true })`,
      `navigate(TAG, { tag }, { replaceUrl: true })`,
    ],
    [`navigate(['..'], { relativeTo: this.route })`, `navigate(USERS)`],
    [`navigate(['..'], { state, relativeTo: this.route })`, `navigate(USERS, {}, { state })`],
    [
      `navigate(['posts', 1], { relativeTo: this.route })`,
      `navigate(USER_POST, { postId: '1' }, { relativeTo: USER })`,
    ],
    [`navigateByUrl('/users')`, `navigate(USERS)`],
    [`createUrlTree(['users'])`, `createUrlTree(USERS)`],
  ])('converts %s, and removes the router that is left unused', async (before, after) => {
    const { app } = await migrate(withPage('', `go(tag: string) { this.router.${before}; }`));
    expect(app('page.ts')).toContain(`{ this.rdtRouter.${after}; }`);
    expect(app('page.ts')).toContain('private readonly rdtRouter = inject(RdtRouterService);');
    expect(app('page.ts')).not.toMatch(/\bRouter\b/);
    expect(app('page.ts').includes('ActivatedRoute')).toBe(!before.includes('relativeTo'));
  });

  it.each([
    `this.router.navigateByUrl(this.router.createUrlTree(['/users']))`,
    `const tree = this.router.parseUrl('/users'); this.router.navigateByUrl(tree)`,
    `this.router.navigateByUrl(on ? this.router.parseUrl('/users') : this.router.parseUrl('/old'))`,
  ])('converts the tree where it is made in %s', async (code) => {
    const { app } = await migrate(withPage('', `go(on: boolean) { ${code}; }`));
    expect(app('page.ts')).toContain('this.rdtRouter.createUrlTree(USERS)');
    expect(app('page.ts')).toContain('this.router.navigateByUrl(');
  });

  it.each([
    ['UrlSerializer', `navigateByUrl('/users')`, false],
    ['UrlSerializer', `parseUrl('/tags/Mixed')`, false],
    ['UrlSerializer', `navigate(['/users'])`, true],
    ['Router', `navigate(['/users'])`, false],
    ['UrlHandlingStrategy', `navigateByUrl('/users')`, true],
  ])('with a %s of the app, converts %s: %s', async (token, call, isConverted) => {
    const { app, log } = await migrate(
      withPage('', `go() { this.router.${call}; }`, ROUTES, {
        'config.ts': `import { provideRouter, ${token} } from '@angular/router';
          import { routes } from './routes';
          export const config = { providers: [provideRouter(routes), { provide: ${token}, useClass: Own }] };`,
      }),
    );
    expect(app('routes.ts')).toContain('bindRoute(USERS');
    expect(app('page.ts').includes('rdtRouter')).toBe(isConverted);
    expect(log.includes(`the app's own ${token}`)).toBe(!isConverted);
  });

  it('converts the calls of guards', async () => {
    const { app } = await migrate(
      withRoutes(
        `{ path: 'a', canActivate: [() => inject(Router).parseUrl('/b')] }, { path: 'b' }`,
        `
function guard() {
  const router = inject(Router);
  return later(() => router.createUrlTree(['/a']));
}`,
      ),
    );
    expect(app('routes.ts')).toContain(
      '{\n  const rdtRouter = inject(RdtRouterService);\n  return later(() => rdtRouter.createUrlTree(A));',
    );
    expect(app('routes.ts')).toContain('inject(RdtRouterService).createUrlTree(B)');
  });

  it.each([
    ['', false],
    ['static api = inject(Api);', false],
    ['api = () => inject(Api);', false],
    ['api = isLive ? inject(Api) : undefined;', false],
    ['api = inject(Api);', true],
    ['user = inject(Api).load().user;', true],
    ['api = inject(Api) as Api;', true],
  ])('in a class with "%s" that a test makes with new, converts: %s', async (field, converts) => {
    const { app, log } = await migrate(
      withPage('', '', ROUTES, {
        'page.ts': `export class Page { ${field}
          constructor(private router: Router) {}
          go() { this.router.navigate(['/users']); } }`,
        'page.spec.ts': 'new Page(router);',
      }),
    );
    expect(log.includes('made with new')).toBe(!converts);
    expect(app('page.ts').includes('this.rdtRouter.navigate(USERS)')).toBe(converts);
    expect(app('page.ts')).toContain('router: Router)');
  });

  it.each([
    ['', 'this.router.navigateByUrl(`/users/${this.id}`)', 'USER, { id: String(this.id) }'],
    ['', `this.router.navigate(['/users/' + this.other])`, 'USER, { id: String(this.other) }'],
    [`<a [routerLink]="'/users/' + id"></a>`, '', `[params]="{ id: '' + id }"`],
    [`<a routerLink="/users/{{ id }}"></a>`, '', 'may be undefined or null'],
    [`<a routerLink="/tags/{{ other }}"></a>`, '', 'may be undefined or null'],
    [`<a [routerLink]="'/users/' + either"></a>`, '', 'may hold a slash'],
    [`<a [routerLink]="'/n/' + other"></a>`, '', 'fixed text of /n/null'],
  ])('with a number that may be missing, %s%s gives %s', async (template, call, expected) => {
    const { app, log } = await migrate(
      withPage(
        template,
        `id?: number; other!: number | null; either?: number | string; go() { ${call} }`,
        `${ROUTES}, { path: 'n/null' }, { path: 'n/:id' }`,
      ),
    );
    expect(app('page.ts') + app('page.html') + log).toContain(expected);
  });

  it.each([
    ['name = 1', ''],
    [`['name'] = 1`, ';'],
    ['*names() {}', ';'],
  ])('adds no semicolon to a file without any, unless "%s" needs it', async (member, end) => {
    const fixture = withPage('');
    fixture['src/app/page.ts'] = `import { inject } from '@angular/core'
import { Router } from '@angular/router'
export class Page {
  ${member}
  private router = inject(Router)
  go() { this.router.navigate(['/users']) }
}
export function guard() {
  const router = inject(Router) /* for both */
  return [router.parseUrl('/users'), router.url]
}`;
    const code = (await migrate(fixture)).app('page.ts');
    expect(code).toContain(`readonly rdtRouter = inject(RdtRouterService)${end}\n`);
    expect(code).toContain('inject(Router)\n  const rdtRouter = inject(RdtRouterService) /*');
    expect(code.replace(/[^;]/g, '')).toBe(end);
  });

  it.each([
    [`get router() { return this.injector.get(Router); } go() { this.CALL; }`, 'router late'],
    [
      `router: Router = null; go() { this.router = this.injector.get(Router); this.CALL; }`,
      'router late',
    ],
    [
      `router!: Router; constructor(i) { setTimeout(() => (this.router = i.get(Router))); } go() { this.CALL; }`,
      'router late',
    ],
    [`static router = inject(Router); static go() { this.CALL; }`, 'cannot reach a field'],
    [`constructor(router: Router) { super(CALL); }`, 'cannot reach a field'],
    [`constructor(router: Router) { super(); on(function () { CALL; }); }`, 'cannot reach a field'],
    [`constructor(router: Router) { super(); on({ next() { CALL; } }); }`, 'cannot reach a field'],
    [`constructor(router: Router) { super(); on(() => CALL); }`, 'converted 1 of 1'],
    [
      `router: Router; constructor(i) { super(); this.router = i.get(Router); } go() { this.CALL; }`,
      'converted 1 of 1',
    ],
  ])('in a class with %s, says: %s', async (members, expected) => {
    const code = members.replace('CALL', `router.navigate(['/users'])`);
    const { app, log } = await migrate(
      withPage('', '', ROUTES, { 'page.ts': `export class Page extends Base { ${code} }` }),
    );
    expect(log).toContain(expected);
    expect(app('page.ts').includes('rdtRouter')).toBe(expected.startsWith('converted'));
  });

  it.each([
    ['[routerLink]', false],
    ['area[href], a:not([routerLink])', false],
    ['a[routerLink][tracked]', false],
    ['button[routerLink]', true],
    ['a[routerLinkActive]', true],
  ])('beside a directive for %s, converts the link of an <a>: %s', async (selector, converts) => {
    const fixture = withPage('<a routerLink="/users" tracked></a>');
    fixture['src/app/app.ts'] = withImports(
      `@Directive({ selector: '${selector}' }) class Track {} export class App {}`,
    );
    expect((await migrate(fixture)).app('page.html').includes('rdtRouterLink')).toBe(converts);
  });

  it.each([
    [`navigateByUrl(this.counted())`, false],
    [`navigate([this.indirect()])`, false],
    [`navigate(['/tags', this.counted()])`, true],
    [`navigateByUrl(this.plain())`, true],
  ])('drops no statement of a function in %s', async (call, converts) => {
    const members = `counted() { this.count++; return '/users'; }
      indirect() { return this.counted(); }
      plain() { const path = 'users'; return '/' + path; }
      go() { this.router.${call}; }`;
    const { app, log } = await migrate(withPage('', members));
    expect(app('page.ts').includes('rdtRouter')).toBe(converts);
    expect(log.includes('does more than that')).toBe(!converts);
  });

  it('keeps a file compiling that the app does not import', async () => {
    const theme = `import { Page as Base } from '../page';
      @Component({ templateUrl: '../page.html' }) export class Page extends Base {}`;
    const { app, log } = await migrate(
      withPage(
        '<a routerLink="/users"></a>',
        `constructor(protected own: Router) {} go() { this.own.navigate(['/users']); }`,
        ROUTES,
        { 'theme/page.ts': theme },
      ),
    );
    expect(log).toContain('several components share its template');
    expect(app('page.ts')).toMatch(/protected own: Router[^]*rdtRouter.navigate\(USERS\)/);
  });

  it('gives an NgModule the directives and the provider, and trims a constructor', async () => {
    const { files } = await migrate({
      'src/main.ts': withImports(`
@Component({ standalone: false, template: \`<a routerLink="/a"></a>\` })
class Page {
  constructor(private router: Router, private api: Api) {}
  go() { this.api.save(() => this.router.navigate(['/a'])); }
}
@NgModule({ declarations: [Page], imports: [RouterModule.forRoot([{ path: 'a', component: Page }])] })
class Root {}
platformBrowser().bootstrapModule(Root);`),
    });
    expect(files['src/main.ts']).toContain('constructor(private api: Api) {}');
    expect(files['src/main.ts']).toContain(
      '})]), RDT_LINK_DIRECTIVES], providers: [provideRdtRouter(allRoutes)] })',
    );
  });
});

describe('the options', () => {
  const AREAS = withRoutes(
    ['a', 'b']
      .map((area) => `{ path: '${area}', loadChildren: () => import('./${area}/routes') }`)
      .join(),
    '',
    {
      'a/routes.ts': `export default [{ path: 'x' }];`,
      'b/routes.ts': `export default [{ path: 'y' }];`,
    },
  );

  it('--path converts one area with the routes above it, and a later run the rest', async () => {
    const { app, files } = await migrate(AREAS, { path: 'src/app/b' });
    expect(app('routes.ts')).toMatch(/{ path: 'a'.*bindRoute\(B, /);
    expect(app('a/routes.ts')).toBe(AREAS['src/app/a/routes.ts']);
    expect((await migrate(files)).app('app.routes.def.ts')).toContain('allRoutes = [B, A]');
  });

  it('--links=false leaves the links', async () => {
    const { app } = await migrate(withPage('<a routerLink="/users"></a>'), { links: false });
    expect([app('page.html'), app('routes.ts').includes('bindRoute')]).toEqual([
      '<a routerLink="/users"></a>',
      true,
    ]);
  });

  it('--project picks an app, and leaves the files that it shares with another', async () => {
    const build = (browser: string) => ({
      architect: { build: { builder: '@angular/build:application', options: { browser } } },
    });
    const fixture = {
      ...AREAS,
      'angular.json': JSON.stringify({
        projects: { shop: build('src/main.ts'), desk: build('desk/main.ts') },
      }),
      'desk/main.ts': `import '../src/app/a/routes';`,
    };
    await expect(run(treeOf(fixture))).rejects.toThrow('Pass --project with one of: shop, desk.');
    const { app, log } = await migrate(fixture, { project: 'shop' });
    expect([
      app('a/routes.ts').includes('bindRoute'),
      app('b/routes.ts').includes('bindRoute'),
    ]).toEqual([false, true]);
    expect(log).toContain('another app uses the file too');
  });

  it.each<[string, Record<string, string | Buffer>, object?]>([
    ['no source in src/nope', {}, { path: 'src/nope' }],
    [
      'is not valid UTF-8',
      { 'src/app/b/routes.ts': Buffer.from(`export default [{ path: 'y' }]; // é`, 'latin1') },
    ],
    [
      'is in no list of providers',
      {
        'src/app/config.ts': withImports(
          `import { routes } from './routes'; const router = provideRouter(routes); export const config = { providers: [router] };`,
        ),
      },
    ],
  ])('a failure (%s) leaves every file as it was', async (message, files, ...[options]) => {
    const tree = treeOf({ ...AREAS, ...files });
    const before = [...tree.actions];
    await expect(run(tree, options)).rejects.toThrow(
      new RegExp(`${message}.*\nNo file was changed.`),
    );
    expect(tree.actions).toEqual(before);
  });
});
