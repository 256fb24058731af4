/** @jest-environment node */

import { checked, standalone, type Fixture } from '../test/fixture';
import { formatResult } from './report';

const ROUTES = `
  { path: 'users', children: [{ path: ':id', component: Page }, { path: ':id/edit' }] },
  { path: 'search' }, { path: 'old', redirectTo: 'users' }, { path: 'files/**' }, { path: '**' }`;

function app(template: string, members = '', routes = ROUTES, files: Fixture = {}) {
  return checked(
    standalone({
      'routes.ts': `import { Page } from './page'; export const routes = [${routes}];`,
      'page.ts': `@Component({ templateUrl: './page.html' }) export class Page {
        constructor(private router: Router, private route: ActivatedRoute) {}
        ${members} }`,
      'page.html': template,
      ...files,
    }),
  );
}
const targets = ({ problems }: ReturnType<typeof checked>) => problems.map(({ target }) => target);
const withRoutes = (routes: string) =>
  checked(standalone({ 'routes.ts': `export const routes = [${routes}];` })).problems.map(
    ({ kind, target }) => `${kind} ${target}`,
  );
const afterChange = (change: string) =>
  checked(
    standalone({
      'routes.ts': `export const routes = [{ path: 'a', children: [] }]; ${change}
        const go = () => inject(Router).navigate(['/a/b']);`,
    }),
  );

describe('check', () => {
  it('gives the place, the target and the nearest route, and counts what it checked', () => {
    const result = app(
      `<a routerLink="/search"></a>\n<a\n [routerLink]="['/usrs', user.id]"></a>\n<a [routerLink]="next"></a>`,
    );
    expect(result).toEqual({
      routes: 7,
      links: { total: 3, checked: 2 },
      problems: [
        {
          kind: 'broken-link',
          file: 'src/app/page.html',
          line: 3,
          target: '/usrs/:_',
          suggestion: '/users/:id',
        },
      ],
      skipped: [
        { file: 'src/app/page.html', line: 4, reason: 'the target is computed at run time' },
      ],
    });
    expect(formatResult(result)).toMatch(
      /src\/app\/page.html:3 {2}broken-link\n.*\/usrs\/:_.*\/users\/:id\n\nRead 7 routes, checked 2 of 3 links, and skipped 1 place. Found 1 problem.$/,
    );
  });

  it.each([
    [`routerLink="edit"`, []],
    [`routerLink="../edit/more"`, ['/users/edit/more']],
    [`routerLink="../../../search"`, ['../../../search']],
    [`routerLink="/search?q=1"`, ['/search?q=1']],
    [`routerLink="/users/{{ id }}/edit"`, []],
    [`routerLink="/user/{{ id }}"`, ['/user/:_']],
    [`[routerLink]="['/', 'users/1']"`, ['/users%2F1']],
    [`[routerLink]="['/users', (user$ | async)?.id, 'show']"`, ['/users/:_/show']],
    [`[routerLink]="['/search', { q: 1 }]"`, []],
    [`[routerLink]="['/search', filters]"`, []],
    [`[routerLink]="['/search', user.id]"`, ['/search/:_']],
    [`[routerLink]="on ? '/search' : '/serch'"`, ['/serch']],
    [`[routerLink]="[]"`, []],
    [`routerLink="/old/1/edit"`, []],
    [`routerLink="/old/1/show"`, ['/old/1/show']],
    [`routerLink="/files/a/b"`, []],
    [`routerLink="/404"`, []],
    [`routerLink="/"`, []],
  ])('checks <a %s>', (attribute, expected) => {
    const result = app(`@if (on) { <a *ngIf="on" ${attribute}></a> }`);
    expect([targets(result), result.links]).toEqual([expected, { total: 1, checked: 1 }]);
  });

  it.each([
    [`this.router.navigate(['edit'], { relativeTo: this.route })`, []],
    [`this.router.navigate(['edit'])`, ['/edit']],
    [`this.router.navigate(['1', 'x'], { relativeTo: this.route.parent })`, ['/users/1/x']],
    [`this.router.navigateByUrl('/search?q=' + q + '#top')`, []],
    ['this.router.navigateByUrl(`/serch;a=1?q=${q}`)', ['/serch']],
    [`this.router.navigateByUrl(this.router.createUrlTree(['/nope']))`, ['/nope']],
    [`inject(Router).parseUrl('/nope')`, ['/nope']],
  ])('checks %s', (call, expected) => {
    const result = app('', `go(q) { ${call}; }`);
    expect([targets(result), result.links]).toEqual([expected, { total: 1, checked: 1 }]);
  });

  it.each([
    [
      'a field that is assigned',
      `<a [routerLink]="to"></a>`,
      `to = '/nope'; go() { this.to = '/search'; }`,
    ],
    [
      'a field that the template assigns',
      `<a [routerLink]="to" (click)="to = '/search'"></a>`,
      `to = '/nope';`,
    ],
    ['a field that waits for its value', `<a [routerLink]="to"></a>`, `to = '';`],
    ['an input', `<a [routerLink]="to"></a>`, `@Input() to = '/nope';`],
    [
      "a template's variable",
      `@for (to of all; track to) { <a [routerLink]="to"></a> }`,
      `to = '/nope';`,
    ],
    ['a named outlet', `<a [routerLink]="['/nope', { outlets: { side: 'x' } }]"></a>`, ''],
    ...[
      `Object.assign(this, all)`,
      `this[key] = all`,
      `({ to: this.to } = all)`,
      `for (this.to of all) log()`,
    ].map((code) => [
      code,
      `<a [routerLink]="to"></a>`,
      `to = '/nope'; set(key, all) { ${code}; }`,
    ]),
    [
      'a variable in a pattern',
      '',
      `go(all) { let to = '/nope'; ({ to } = all); this.router.navigate([to]); }`,
    ],
    ['extras that are not known', '', `go(extras) { this.router.navigate(['nope'], extras); }`],
  ])('skips %s', (_, template, members) => {
    expect(app(template, members)).toMatchObject({ problems: [], links: { total: 1, checked: 0 } });
  });

  it("follows a component's constant field, and ignores a navigate() of something else", () => {
    const result = app(
      `<a [routerLink]="to"></a>`,
      `to = ['/nope']; go() { this.map.navigate(['/other']); }`,
    );
    expect(targets(result)).toEqual(['/nope']);
  });

  it('reads a template of Angular 16, in which @ and } are text', () => {
    expect(targets(app(`Write to us @ home } <a routerLink="/nope"></a>`))).toEqual(['/nope']);
  });

  describe('a relative link', () => {
    const TWICE = `{ path: 'a', component: Page }, { path: 'a/edit' }, { path: 'b', component: Page }`;

    it('is resolved from each place', () => {
      expect(targets(app(`<a routerLink="edit"></a>`, '', TWICE))).toEqual(['/b/edit']);
    });

    it('is only listed if a condition may hide it just where it is broken', () => {
      const { problems, skipped } = app(`@if (on) { <a routerLink="edit"></a> }`, '', TWICE);
      expect([problems, skipped[0].reason]).toEqual([[], expect.stringContaining('/b/edit')]);
    });

    it.each([
      [`shell = inject(Shell); base = this.shell.route;`, 0],
      [`base = inject(Shell).route.parent;`, 0],
      [`base = inject(ActivatedRoute, { skipSelf: true });`, 0],
      [`constructor(@SkipSelf() private base: ActivatedRoute) {}`, 0],
      [`constructor(@Inject(OUTER) private base: ActivatedRoute) {}`, 0],
      [`constructor(@Inject(ActivatedRoute) private base: ActivatedRoute) {}`, 1],
      [`base = this.inherited;`, 1],
    ])("is checked only from its component's own route: %s", (members, count) => {
      const { problems, links } = app('', '', ROUTES, {
        'page.ts': `class Shell { constructor(public route: ActivatedRoute) {} }
          class Base { inherited = inject(ActivatedRoute); }
          export class Page extends Base { ${members}
            router = inject(Router);
            go() { this.router.navigate(['nope'], { relativeTo: this.base }); } }`,
      });
      expect([problems.length, links]).toEqual([count, { total: 1, checked: count }]);
    });

    it('is resolved from the page that shows its component, and skipped in a dialog', () => {
      const { problems, skipped } = app(`<app-card />`, '', undefined, {
        'routes.ts': `import { Page } from './page'; import './parts'; export const routes = [${ROUTES}];`,
        'parts.ts': `@Component({ selector: 'app-card', template: \`
          <a routerLink="show"></a>\` }) class Card {}
          @Component({ template: '<a routerLink="show"></a>' }) class Dialog {}`,
      });
      expect(problems).toMatchObject([
        { file: 'src/app/parts.ts', line: 2, target: '/users/:id/show' },
      ]);
      expect(skipped).toMatchObject([{ file: 'src/app/parts.ts', line: 3 }]);
    });
  });

  it('reports nothing below what it could not read, but goes on beside it', () => {
    const routes = `{ path: '', component: Page }, { path: 'kit', loadChildren: () => import('kit') }`;
    expect(
      targets(app(`<a routerLink="/kit/x"></a><a routerLink="/kot/x"></a>`, '', routes)),
    ).toEqual(['/kot/x']);
  });

  it.each([
    `routes.find((route) => route.path === 'a')!.children.push({ path: 'b' });`,
    `for (const { children } of routes) children.push({ path: 'b' });`,
    `routes.forEach((route) => (route.children = [{ path: 'b' }]));`,
    `routes.forEach((route) => (route.path += '/b'));`,
    `const [first] = routes; const list = first.children; list.unshift({ path: 'b' });`,
    `Array.prototype.push.apply(routes, [{ path: 'a/b' }]);`,
    `function add(list) { list.push({ path: 'a/b' }); } add(routes);`,
    `const walk = (list) => list.forEach((one) => { one.path += '/b'; walk(one.children); }); walk(routes);`,
    `const add = (router: Router) => router.config.at(0).children.push({ path: 'b' });`,
    `const add = (route: ActivatedRoute) => route.routeConfig!.children.push({ path: 'b' });`,
  ])('reports no link to a route that may come of %s', (change) => {
    expect(afterChange(change)).toMatchObject({ problems: [], links: { total: 1, checked: 0 } });
  });

  it.each([
    `routes.forEach((route) => (route.canActivate = [guard]));`,
    `const copy = [...routes]; copy.push({ path: 'a/b' });`,
    `const paths = routes.map((route) => route.path); paths.push('a/b');`,
  ])('still reports a link after %s', (change) => {
    expect(targets(afterChange(change))).toEqual(['/a/b']);
  });

  it.each([
    [`<pre ngNonBindable><a routerLink="/nope"></a></pre>`, []],
    [`<div ngNonBindable><p><a routerLink="/nope"></a></p></div><a routerLink="/no"></a>`, ['/no']],
    [`<a ngNonBindable routerLink="/nope">{{ a }}</a>`, ['/nope']],
  ])('finds in %s: %j', (template, expected) => {
    expect(targets(app(template))).toEqual(expected);
  });

  it.each([
    [`(store, router = inject(Router)) => ({ go: () => router.navigate(['/nope']) })`, ['/nope']],
    [`function (router = inject(Router)) { router.navigateByUrl('/nope'); }`, ['/nope']],
    [`(to = '/nope') => inject(Router).navigateByUrl(to)`, []],
  ])('takes only a router from a default, as in %s', (code, expected) => {
    expect(targets(app('', `methods = withMethods(${code});`))).toEqual(expected);
  });

  it('lists the imports of all missing files under one reason', () => {
    const result = app('', '', ROUTES, {
      'app.ts': `import './api/a';\nimport '../api/b';\nexport * from './api';\nexport class App {}`,
    });
    expect(formatResult(result)).toContain('Skipped\n  the imported file does not exist (3)\n');
  });

  it.each([
    ['/api-2.0', '/'],
    ['/api-2.0/x1', '/'],
    ['/store/sign-in', '/account/sign-in'],
    ['/sign-in', '/account/sign-in'],
    ['/store/profile', '/account/profile'],
    ['/store/order', '/store/orders'],
    ['/store/orders/edit', '/store/orders'],
  ])('suggests for %s the route %s', (url, suggestion) => {
    const routes = `{ path: '', pathMatch: 'full', component: Page },
      { path: 'account', children: [{ path: 'sign-in' }, { path: 'profile' }, { path: 'edit' }] },
      { path: 'store/distribution' }, { path: 'store/orders' }, { path: 'team/edit' },
      { path: '**', children: [{ path: '' }, { path: 'x1' }] }`;
    expect(app(`<a routerLink="${url}"></a>`, '', routes).problems[0]).toMatchObject({
      target: url,
      suggestion,
    });
  });

  it('is silenced by a comment above or beside a link, for that link alone', () => {
    const result = app(
      `<!-- rdt-router-ignore -->\n<a\n routerLink="/a"></a>\n<a routerLink="/b"></a>`,
      `go() {\n this.router.navigate(['/c']); // rdt-router-ignore\n this.router.navigate(['/d']); }`,
    );
    expect([targets(result), result.skipped.length]).toEqual([['/b', '/d'], 2]);
  });

  it.each([
    [`{ path: 'a', redirectTo: 'b' }, { path: 'b/:id' }`, []],
    [
      `{ path: 'a', redirectTo: 'b', pathMatch: 'full' }, { path: 'b/:id' }`,
      ['broken-redirect /b'],
    ],
    [
      `{ path: 'a', redirectTo: 'b' }, { path: 'b', redirectTo: 'c' }, { path: 'c' }`,
      ['broken-redirect /b'],
    ],
    [`{ path: 'a', redirectTo: '/b' }, { path: 'b', redirectTo: 'c' }, { path: 'c' }`, []],
    [`{ path: 'a/:id', redirectTo: 'b/:key' }, { path: 'b/:key' }`, ['broken-redirect /b/:key']],
    [
      `{ path: 'a', children: [{ path: '', redirectTo: '../b' }] }, { path: 'b' }`,
      ['broken-redirect /a/../b'],
    ],
    [`{ path: '**', redirectTo: '/home' }`, ['broken-redirect /home']],
    [`{ path: 'a', redirectTo: '/404' }, { path: '**' }`, []],
    [`{ path: 'a', children: [{ path: '**', redirectTo: '404' }] }, { path: '**' }`, []],
    [`{ path: 'a', redirectTo: () => '/b' }`, []],
    [`{ path: '**', redirectTo: 'a' }, { path: 'a' }, { path: 'b' }`, ['unreachable-route /b']],
    [
      `{ path: ':id', children: [{ path: '', redirectTo: 'a' }, { path: 'a' }] }, { path: 'new' }`,
      ['unreachable-route /new'],
    ],
    [`{ path: ':id' }, { path: 'new' }`, ['unreachable-route /new']],
    [`{ path: ':id', canMatch: [guard] }, { path: 'new' }`, []],
    [
      `{ path: ':id' }, { path: '', children: [{ path: ':key' }, { path: '', redirectTo: 'a' }] }`,
      [],
    ],
    [`{ path: ':id' }, { path: 'new', children: [{ path: 'x' }] }`, []],
    [`{ path: '**' }, { path: 'a', children: [{ path: 'b' }] }`, ['unreachable-route /a']],
  ])('finds in %s: %j', (routes, expected) => {
    expect(withRoutes(routes)).toEqual(expected);
  });

  it('suggests the same path below a language prefix, and lists a link by id as not checked', () => {
    const { problems, skipped } = checked(
      standalone({
        'routes.ts': `const LANG = new RdtRouteBuilder().setPath(':lang').setParam('lang', ['en', 'de']).build();
          const ABOUT = new RdtRouteBuilder().setParent(LANG).setPath('about').build();
          @Component({ imports: [RouterLink], template: \`
            <a routerLink="/about"></a>
            <a routerLink="/fr/about"></a>
            <a routerLink="/de/abuot"></a>
            <a rdtRouterLink="/en/about"></a>\` })
          class Page {}
          export const routes = [
            bindRoute(LANG, { component: Page, children: [bindRoute(ABOUT, { component: Page })] }),
          ];`,
      }),
    );
    expect(problems.map(({ suggestion }) => suggestion)).toEqual(Array(3).fill('/:lang/about'));
    expect(skipped).toMatchObject([{ line: 7, reason: expect.stringContaining('id of a route') }]);
  });

  it("knows this library's order of routes and types of params, and finds an unbound route", () => {
    const { problems } = checked(
      standalone({
        'def.ts': `export const USER = new RdtRouteBuilder().setPath('u/:id').build();
          export const NEW = new RdtRouteBuilder().setPath('u/new').build();
          export const BOOK = new RdtRouteBuilder().setPath('b/:n').setParam('n', 'integer').build();
          export const PLAIN = new RdtRouteBuilder().setParent(USER).setPath('plain').build();
          export const LOST = new RdtRouteBuilder().setParent(USER).setPath('lost').build();`,
        'routes.ts': `import { USER, NEW, BOOK } from './def';
          export const routes = [bindRoute(USER, { children: [{ path: 'plain' }] }), bindRoute(NEW, {}), bindRoute(BOOK, {})];
          const go = (router: Router) => [router.navigate(['/b/1']), router.navigate(['/b/one'])];`,
      }),
    );
    expect(problems).toMatchObject([
      { kind: 'unbound-route', file: 'src/app/def.ts', line: 5, target: '/u/:id/lost' },
      { kind: 'broken-link', target: '/b/one' },
    ]);
  });
});
