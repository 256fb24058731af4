import { InjectionToken } from '@angular/core';
import { bindRoute, toAngularRoute, withUrlRepair } from 'rdt-router';
import { page, plain, show, startApp } from '../app';
import { at } from '../routes';
import { B, bind, expectAsAngular, outcome, P, type Sketch } from './sketch';

type Case = [name: string, url: string, text: string, routes: Sketch[]];
const asAngular = (cases: Case[]) =>
  it.each(cases)('%s: %s shows %s', (_, url, text, routes) => expectAsAngular(routes, url, text));

const never = { canMatch: [() => false] };
const layout = (label: string, ...children: Sketch[]) => B('', label, { children });

describe('a redirectTo beside bound routes', () => {
  const rest = (redirectTo: string) => ({ path: '**', redirectTo });
  const app = (...children: Sketch[]) => B('app', 'app', { children });

  asAngular([
    ['a relative catch-all', '/home/zz', '[home]', [B('home', 'home'), rest('home')]],
    ['an absolute catch-all', '/home/zz', '[home]', [B('home', 'home'), rest('/home')]],
    ['a nested catch-all', '/app/home/zz', '[app][home]', [app(B('home', 'home'), rest('home'))]],
    [
      'to its own prefix',
      '/users/list',
      '[users]',
      [{ path: 'users/list', redirectTo: 'users' }, B('users', 'users'), P('**', '404')],
    ],
    [
      'to its own prefix, with a param',
      '/users/7/profile',
      '[user]',
      [
        { path: 'users/:id/profile', redirectTo: 'users/:id' },
        B('users/:id', 'user'),
        P('**', '404'),
      ],
    ],
  ]);

  it.each([
    ['list/1', '/list/5'],
    ['list/1', '/list/1'],
    ['archive', '/list/5'],
  ])(
    'of a prefix, to %s, leaves %s to its route when it leads nowhere',
    async (redirectTo, url) => {
      const [HOME, LIST, REST] = ['home', 'list/:n', '**'].map((path) => at(path).build());
      const prefix = { path: 'list', redirectTo };
      const expected = await outcome(
        null,
        [prefix, plain('list/:n', 'list'), plain('home', 'home'), rest('/home')],
        url,
      );
      expect(expected).toMatchObject({ text: '[list]', url });

      const fallback = toAngularRoute(REST).setRedirect(HOME).build();
      const routes = [prefix, show(LIST, 'list'), show(HOME, 'home'), fallback];
      expect(await outcome([HOME, LIST, REST], routes, url)).toEqual(expected);
    },
  );
});

describe('between equal routes, the first that Angular can enter opens', () => {
  const full = (...children: Sketch[]) => B('', 'full', { pathMatch: 'full', children });

  asAngular([
    [
      'past pathMatch',
      '/x',
      '[open][second]',
      [full(B('x', 'first')), layout('open', B('x', 'second'))],
    ],
    [
      'past pathMatch, with a param',
      '/x/1',
      '[open][second]',
      [full(B('x/:a', 'first')), layout('open', B('x/:b', 'second'))],
    ],
    ['before a layout', '/x', '[first]', [B('x', 'first'), layout('layout', B('x', 'second'))]],
    [
      'before a layout, with a param',
      '/x/1',
      '[first]',
      [B('x/:a', 'first'), layout('layout', B('x/:b', 'second'))],
    ],
    [
      'before a deeper layout',
      '/x',
      '[a][first]',
      [layout('a', B('x', 'first')), layout('b', layout('c', B('x', 'second')))],
    ],
    [
      'a plain catch-all in a layout',
      '/y/z',
      '[layout][inner]',
      [layout('layout', P('**', 'inner')), B('**', 'outer')],
    ],
    [
      'a plain catch-all in two layouts',
      '/y',
      '[a][b][inner]',
      [layout('a', layout('b', P('**', 'inner'))), B('**', 'outer')],
    ],
  ]);
});

describe('when the best route cannot be reached, the next best opens', () => {
  const wrapper = (...children: Sketch[]) => ({ path: '', ...never, children });
  const laterNever = { canMatch: [async () => false] };

  asAngular([
    ['a closed wrapper', '/beta', '[404]', [wrapper(B('beta', 'beta')), B('**', '404')]],
    [
      'a closed wrapper, then a param',
      '/beta',
      '[slug]',
      [wrapper(B('beta', 'beta')), B(':slug', 'slug')],
    ],
    ['its own canMatch', '/a/b', '[param]', [B('a/:p', 'param'), B('a/b', 'fixed', never)]],
    [
      'a canMatch that answers later',
      '/a/b',
      '[param]',
      [B('a/:p', 'param'), B('a/b', 'fixed', laterNever)],
    ],
    [
      'two in a row',
      '/a/b',
      '[any]',
      [B(':o/:p', 'any'), B('a/:p', 'param', never), B('a/b', 'fixed', never)],
    ],
    [
      'a plain catch-all before it',
      '/about',
      '[slug]',
      [B(':slug', 'slug'), P('**', '404'), B('about', 'about')],
    ],
    [
      'a plain param before it',
      '/u/new',
      '[bound]',
      [B('u/:id', 'bound'), P('u/:name', 'plain'), B('u/new', 'new')],
    ],
  ]);
});

describe('a refused empty-path layout with a child in a named outlet', () => {
  it.each([
    ['a bound home page', true, ''],
    ['a plain home page', false, ''],
    ['a bound home page, when the child has a path', true, 'chat'],
  ])('leaves / to %s', async (_, isBound, path) => {
    const INBOX = at('inbox').build();
    const MEMBERS = at('')
      .setCanBeEntered(() => false)
      .setChildren(INBOX)
      .build();
    const HOME = at('').build();
    const routes = [
      show(MEMBERS, 'members', show(INBOX, 'inbox'), plain(path, 'chat', { outlet: 'side' })),
      isBound ? show(HOME, 'home') : plain('', 'home'),
    ];
    const app = startApp(isBound ? [MEMBERS, HOME] : [MEMBERS], routes);
    expect(await app.load('/')).toBe('[home]');
  });
});

describe('a layout that a named outlet needs', () => {
  const side = P('chat', 'chat', { outlet: 'side' });
  const refused = { canMatch: [() => false] };

  it.each([
    ['bound', B('', 'layout', { children: [side] })],
    ['plain and guarded', P('', 'layout', { canMatch: [() => true], children: [side] })],
    ['plain and lazy', P('', 'layout', { loadChildren: () => [side] })],
  ])('is not skipped for a more specific route, when it is %s', async (_, layout) => {
    const config = [B('**', '404', refused), layout, B('', 'home')];
    await expectAsAngular(config, '/(side:chat)', '[layout]');
  });

  it('is skipped where Angular would never have come to it', async () => {
    const lazy = P('', 'layout', { loadChildren: () => [P('other', 'other')] });
    const { declared, routes } = bind([B(':id', 'any'), lazy, B('new', 'new'), side]);
    expect(await outcome(declared, routes, '/new(side:chat)')).toMatchObject({
      text: '[new][chat]',
    });
  });
});

describe.each([
  ['with', [withUrlRepair()]],
  ['without', []],
])('an app %s URL repair that opens in a lazy area behind a **', (_, features) => {
  function start() {
    const BOOKS = at('books').build();
    const BOOK = at('{id:integer}').setParent(BOOKS).build();
    const UNBOUND = at('new').setParent(BOOKS).build();
    const REST = at('**').build();
    const loadChildren = jest.fn(() => [show(BOOK, 'book')]);
    const routes = [show(REST, '404'), bindRoute(BOOKS, { loadChildren })];
    jest.spyOn(console, 'warn').mockImplementation();
    return { app: startApp([BOOKS, UNBOUND, REST], routes, { features }), loadChildren };
  }

  it('keeps the area loaded', async () => {
    const { app, loadChildren } = start();
    expect(await app.load('/books/1')).toBe('[book]');
    expect(await app.visit('/books/2')).toBe('[book]');
    expect(loadChildren).toHaveBeenCalledTimes(1);
  });

  it('goes back to the ** if the area does not hold the page', async () => {
    expect(await start().app.load('/books/new')).toBe('[404]');
  });
});

describe('a declared route with the same pattern as a bound one', () => {
  it('is not looked for in a lazy file that canLoad may refuse', async () => {
    const [UNBOUND, ITEM] = [at(':id').build(), at(':id').build()];
    const lazy = { path: '', canLoad: [() => false], loadChildren: () => [plain('a', 'lazy')] };
    const app = startApp([UNBOUND, ITEM], [show(ITEM, 'item'), lazy]);
    expect(await app.visit('/a')).toBe('[item]');
  });

  it('does not put a parent with an empty outlet at the mercy of canLoad', async () => {
    const [PARENT, LAZY] = [at(':id').build(), at(':id').build()];
    const lazy = { path: '', canLoad: [() => false], loadChildren: () => [show(LAZY, 'lazy')] };
    const app = startApp([PARENT, LAZY], [show(PARENT, 'parent', plain('b', 'b')), lazy]);
    expect(await app.visit('/a')).toBe('[parent]');
  });
});

describe('a URL with a nested group, after a relative redirectTo', () => {
  it.each(['mail', ':folder'])('stays with the route %s, whose children take the group', (path) => {
    const children = [P('1', 'letter'), P('help', 'help', { outlet: 'side' })];
    const config = [
      B(path, 'parent', { children }),
      B('mail', 'other'),
      { path: 'old/box', redirectTo: 'mail' },
    ];
    return expectAsAngular(config, '/old/box/(1//side:help)', '[parent][letter]');
  });
});

describe("a bound route's empty outlet", () => {
  it('is not taken for a declared child whose lazy file a guard has refused', async () => {
    const AREA = at('area').build();
    const INDEX = at('').setParent(AREA).build();
    const lazy = { path: '', canMatch: [() => false], loadChildren: () => [show(INDEX, 'index')] };
    const app = startApp([AREA], [show(AREA, 'area', lazy)]);

    expect(await app.visit('/area')).toBe('[area]');
    expect(app.rdt.currentMatch().route).toBe(AREA);
  });
});

describe('an InjectionToken as a canMatch guard', () => {
  const guarded = (guard: unknown) => [
    B('beta', 'beta', {
      canMatch: [new InjectionToken('guard', { factory: () => guard })] as never,
    }),
    P('**', '404'),
  ];

  asAngular([
    ['a function that says yes', '/beta', '[beta]', guarded(() => true)],
    ['a function that says no', '/beta', '[404]', guarded(() => false)],
    ['an object with canMatch', '/beta', '[404]', guarded({ canMatch: () => false })],
  ]);

  it("may come from the route's own providers", async () => {
    const GUARD = new InjectionToken('guard');
    const BETA = at('beta').build();
    const beta = page(BETA, 'beta')
      .addProviders({ provide: GUARD, useValue: () => true })
      .addCanMatch(GUARD as never);
    expect(await startApp([BETA], [beta.build()]).visit('/beta')).toBe('[beta]');
  });
});
