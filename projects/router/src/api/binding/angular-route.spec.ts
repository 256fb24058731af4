import { Component, inject, Injectable, InjectionToken, input, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import {
  DefaultUrlSerializer,
  provideRouter,
  RouterModule,
  RouterOutlet,
  UrlSerializer,
  withComponentInputBinding,
  withRouterConfig,
} from '@angular/router';
import { defineRoutes, RDT_ROUTES_PROVIDER, RdtRouterService, toAngularRoute } from 'rdt-router';
import { of } from 'rxjs';
import { Page, page, plain, show, startApp } from '../../../test/app';
import { codeOf, errorOf } from '../../../test/errors';
import { at, library } from '../../../test/routes';

let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());

@Component({ template: '[index]' })
class Index {}

describe('building a binding', () => {
  it('uses a path wherever one can say it', () => {
    const built = ['a/{id:number}', '', '**', 'a/**', 'a/:id?', 'a/*rest'].map((path) =>
      show(at(path).build(), ''),
    );
    expect(built.map((route) => route.path)).toEqual([
      'a/:id',
      '',
      '**',
      'a/**',
      undefined,
      undefined,
    ]);
    expect(built.map((route) => !!route.matcher)).toEqual([false, false, false, false, true, true]);
  });

  it('refuses a child under a route that is not its parent', () => {
    const { AUTHORS, AUTHOR, BOOK, SHELF } = library();
    expect(errorOf(() => show(AUTHORS, '', show(BOOK, ''))).message).toMatch(
      /^WRONG_PARENT.*\(Book\).*directly under.*\(Author\)/,
    );
    expect(
      errorOf(() => show(AUTHORS, '', { path: '', children: [show(SHELF, '')] })).message,
    ).toMatch(/at the top level/);
    expect(codeOf(() => show(AUTHOR, '', { path: 'x', children: [show(BOOK, '')] }))).toBe(
      'WRONG_PARENT',
    );
  });

  it('refuses a route with nothing to show, or with two things', () => {
    const route = at('a').build();
    expect(codeOf(() => route.toAngularRoute().build())).toBe('NOTHING_TO_SHOW');
    expect(codeOf(() => route.toAngularRoute().setChildren().build())).toBe('NOTHING_TO_SHOW');
    expect(
      codeOf(() =>
        page(route, '')
          .setLoadComponent(async () => Page)
          .build(),
      ),
    ).toBe('CONFLICTING_BINDING');
    expect(codeOf(() => toAngularRoute(undefined))).toBe('NOT_A_ROUTE');
  });

  it('warns of a declared child that is not bound, once that is certain', async () => {
    const { AUTHORS, AUTHOR, BOOK } = library();
    const lazy = page(AUTHORS, 'authors')
      .setLoadChildren(() => [])
      .build();
    show(AUTHOR, '', show(BOOK, ''));
    expect(warn).not.toHaveBeenCalled();
    show(AUTHOR, '');
    await startApp([AUTHORS], [lazy]).visit('/authors');
    expect(
      warn.mock.calls.map(([text]) => /\((\w+)\) is declared but not bound/.exec(text)[1]),
    ).toEqual(['Book', 'Author']);
  });

  it("passes on guards, resolvers, providers and Angular's other fields", async () => {
    const TOKEN = new InjectionToken<string>('');
    const calls = [];
    const guard = (name) => () => !!calls.push(`${name} ${inject(TOKEN)}`);
    const [A, B] = [at('a').build(), at('b').build()];
    const app = startApp(
      [A, B],
      [
        page(A, 'a', plain('', 'child'))
          .addProviders({ provide: TOKEN, useValue: 'here' })
          .addCanMatch(guard('match'))
          .addCanActivate(guard('activate'))
          .setOptions({
            canActivate: [guard('option')],
            canMatch: [guard('match option')],
            runGuardsAndResolvers: 'always',
          })
          .addCanActivateChild(guard('child'))
          .addCanDeactivate(guard('deactivate'))
          .setResolve({ loaded: () => of(7) })
          .build(),
        show(B, 'b'),
      ],
    );
    await app.visit('/a');
    expect(app.router.routerState.snapshot.root.firstChild).toMatchObject({
      data: { loaded: 7 },
      routeConfig: { runGuardsAndResolvers: 'always' },
    });
    await app.visit('/b');
    expect(calls).toEqual(
      ['match', 'match option', 'activate', 'option', 'child', 'deactivate'].map(
        (name) => name + ' here',
      ),
    );
  });
});

describe('providing', () => {
  it('needs no more than RDT_ROUTES_PROVIDER', async () => {
    const { AUTHORS, AUTHOR, BOOK } = library();
    const app = startApp(null, [show(AUTHORS, 'a', show(AUTHOR, 'b', show(BOOK, 'c')))], {
      providers: [{ provide: RDT_ROUTES_PROVIDER, useValue: [AUTHOR] }],
    });
    for (const url of ['/authors', '/authors/1/x', '/authors/1/x/book/2']) await app.visit(url);
    expect([app.text(), app.rdt.previousUrl]).toEqual(['[a][b][c]', '/authors/1/x']);
  });

  it('says what to add when it is missing', () => {
    TestBed.configureTestingModule({ providers: [provideRouter([])] });
    expect(errorOf(() => TestBed.inject(RdtRouterService)).message).toMatch(
      /^MISSING_PROVIDER.*provideRdtRouter.*RDT_ROUTES_PROVIDER/,
    );
  });

  it('opens a bound route that is not listed, with a warning', async () => {
    const { SHELF, SLOT } = library();
    const app = startApp([], [show(SHELF, 'shelf', show(SLOT, 'slot'))]);
    expect(await app.visit('/shelves/1/2')).toBe('[shelf][slot]');
    expect(app.rdt.currentMatch().params).toEqual({ shelfId: 1, slot: 2 });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('bound but not listed'));
  });
});

describe('the shapes of real apps', () => {
  it('shows an index until a child replaces it', async () => {
    const { SHELF, SLOT } = library();
    const app = startApp(
      [SHELF],
      [SHELF.toAngularRoute().setIndexComponent(Index).setChildren(show(SLOT, 'slot')).build()],
    );
    expect([await app.visit('/shelves/1'), await app.visit('/shelves/1/2')]).toEqual([
      '[index]',
      '[slot]',
    ]);
  });

  it('takes empty-path layouts side by side, and componentless parents', async () => {
    const [LOGIN, HOME, LIST] = ['login', '', 'list'].map((path) => at(path).build());
    const GROUP = at('group').setChildren(LIST).build();
    const BARE = at('').setChildren(LOGIN).build();
    const MAIN = at('').setChildren(HOME, GROUP).build();
    const app = startApp(
      [BARE, MAIN],
      [
        show(BARE, 'bare', show(LOGIN, 'login')),
        show(
          MAIN,
          'main',
          show(HOME, 'home'),
          GROUP.toAngularRoute().setChildren(show(LIST, 'list')).build(),
        ),
      ],
    );
    expect([
      await app.visit('/'),
      await app.visit('/login'),
      await app.visit('/group/list'),
    ]).toEqual(['[main][home]', '[bare][login]', '[main][list]']);
  });

  it('opens the layout that has an index, of several', async () => {
    const [LOGIN, LIST] = ['login', 'list'].map((path) => at(path).build());
    const [BARE, MAIN] = [LOGIN, LIST].map((child) => at('').setChildren(child).build());
    const app = startApp(
      [BARE, MAIN],
      [
        show(BARE, 'bare', show(LOGIN, 'login')),
        page(MAIN, 'main', show(LIST, 'list')).setIndexComponent(Index).build(),
      ],
    );
    expect(await app.visit('/')).toBe('[main][index]');
    expect(app.rdt.currentMatch().route).toBe(MAIN);
  });

  const asModule = (routes) => {
    @NgModule({ imports: [RouterModule.forChild(routes)] })
    class Lazy {}
    return Lazy;
  };
  describe.each([
    ['route array', (routes) => Promise.resolve({ default: routes })],
    ['observable', (routes) => of(routes)],
    ['NgModule', async (routes) => asModule(routes)],
  ])('with a lazy %s', (_, load) => {
    it.each([
      [
        'the children',
        ({ SHELF, SLOT }) =>
          page(SHELF, 'shelf')
            .setLoadChildren(() => load([show(SLOT, 'slot')]))
            .build(),
      ],
      [
        'the route itself',
        ({ SHELF, SLOT }) =>
          SHELF.toAngularRoute()
            .setLoadChildren(() => load([show(SHELF, 'shelf', show(SLOT, 'slot'))]))
            .build(),
      ],
      [
        'the route itself, below a plain one',
        ({ SHELF, SLOT }) => ({
          path: '',
          loadChildren: () => load([show(SHELF, 'shelf', show(SLOT, 'slot'))]),
        }),
      ],
    ])('that binds %s', async (_, bind) => {
      const routes = library();
      const app = startApp([routes.SHELF], [bind(routes), plain('**', '404')]);
      expect(await app.visit('/shelves/1/2')).toBe('[shelf][slot]');
      expect(app.rdt.currentMatch().params).toEqual({ shelfId: 1, slot: 2 });
      expect([await app.visit('/shelves/1'), await app.visit('/shelves/1/x')]).toEqual([
        '[shelf]',
        '[404]',
      ]);
      expect(warn).not.toHaveBeenCalled();
    });
  });

  it('shows an index without loading the lazy children', async () => {
    const { SHELF, SLOT } = library();
    const load = jest.fn(() => [show(SLOT, 'slot')]);
    const app = startApp(
      [SHELF],
      [SHELF.toAngularRoute().setIndexComponent(Index).setLoadChildren(load).build()],
    );
    expect([
      await app.visit('/shelves/1'),
      load.mock.calls.length,
      await app.visit('/shelves/1/2'),
    ]).toEqual(['[index]', 0, '[slot]']);
  });

  it("lets a lazy file bind the route itself in a layout, under the outer binding's title", async () => {
    const ADMIN = at('admin').setName('Name').build();
    const load = () => [plain('', 'layout', { children: [show(ADMIN, 'admin')] })];
    const app = startApp(
      [ADMIN],
      [ADMIN.toAngularRoute().setOptions({ title: 'Own' }).setLoadChildren(load).build()],
    );
    expect([await app.visit('/admin'), document.title]).toEqual(['[layout][admin]', 'Own']);
  });

  it('takes routes that a lazy file declares', async () => {
    const ADMIN = at('admin').build();
    const NOT_FOUND = at('**').build();
    const load = () => [':id', 'new'].map((path) => show(at(path).setParent(ADMIN).build(), path));
    const app = startApp(
      [ADMIN, NOT_FOUND],
      [page(ADMIN, 'admin').setLoadChildren(load).build(), show(NOT_FOUND, '404')],
    );
    expect(await app.visit('/admin/new')).toBe('[admin][new]');
  });

  it.each([true, false])(
    'lets canMatch choose between two bindings of one path (one route: %p)',
    async (oneRoute) => {
      const FIRST = at('home').build();
      const SECOND = oneRoute ? FIRST : at('home').build();
      let staff = true;
      const app = startApp(
        [SECOND, FIRST],
        [
          page(FIRST, 'staff')
            .addCanMatch(() => staff)
            .build(),
          show(SECOND, 'guest'),
        ],
      );
      expect(await app.visit('/home')).toBe('[staff]');
      expect(app.rdt.currentMatch().route).toBe(FIRST);
      staff = false;
      expect(await app.visit('/home?again')).toBe('[guest]');
      expect(app.rdt.currentMatch().route).toBe(SECOND);
    },
  );

  it('falls to the next route when canMatch says no, and follows its redirect', async () => {
    const [NEW, USER, OLD, NOT_FOUND] = ['u/new', 'u/:id', 'old', '**'].map((path) =>
      at(path).build(),
    );
    const off = page(NEW, 'new')
      .addCanMatch(() => false)
      .build();
    const old = page(OLD, 'old')
      .addCanMatch(() => inject(RdtRouterService).createUrlTree(USER, { id: 'a' }))
      .build();
    const all = [NEW, USER, OLD, NOT_FOUND];
    expect(
      await startApp(all, [off, show(USER, 'user'), show(NOT_FOUND, '404')]).visit('/u/new'),
    ).toBe('[user]');
    expect(
      await startApp(all, [show(USER, 'user'), off, show(NOT_FOUND, '404')]).visit('/u/new'),
    ).toBe('[user]');
    expect(await startApp(all, [old, show(USER, 'user')]).visit('/old')).toBe('[user]');
  });

  it('runs a canMatch guard that is a class, and takes what is not false for a yes, as Angular does', async () => {
    @Injectable({ providedIn: 'root' })
    class Off {
      readonly answer = false;
      canMatch() {
        return this.answer;
      }
    }
    const HOME = at('home').build();
    const app = startApp(
      [HOME],
      [
        page(HOME, 'off').addCanMatch(Off).build(),
        page(HOME, 'on')
          .addCanMatch(
            () => ({}),
            () => undefined,
          )
          .build(),
      ],
    );
    expect(await app.visit('/home')).toBe('[on]');
  });

  it('mounts one subtree in several places', async () => {
    const mount = (path: string) => {
      const NOTE = at('notes/{id:integer}').build();
      const OWNER = at(path).setChildren(NOTE).build();
      return { NOTE, bound: show(OWNER, path, show(NOTE, 'note')) };
    };
    const [a, b] = [mount('a'), mount('b')];
    const app = startApp([a.NOTE, b.NOTE], [a.bound, b.bound]);
    await app.rdt.navigate(b.NOTE, { id: 1 });
    expect([
      app.text(),
      app.rdt.currentMatch().is(b.NOTE),
      app.rdt.currentMatch().get(a.NOTE),
    ]).toEqual(['[b][note]', true, null]);
  });

  it('works through a custom UrlSerializer', async () => {
    class Underscores extends DefaultUrlSerializer {
      override parse = (url: string) => super.parse(url.replaceAll('_', '%20'));
      override serialize = (tree) => super.serialize(tree).replaceAll('%20', '_');
    }
    const WIKI = at('wiki/:title').setQueryParam('q', 'string').build();
    const app = startApp([WIKI], [show(WIKI, 'wiki')], {
      providers: [{ provide: UrlSerializer, useClass: Underscores }],
    });
    await app.rdt.navigate(WIKI, { title: 'a b' }, { query: { q: 'c d' } });
    expect([app.rdt.currentUrl, app.rdt.href(WIKI, { title: 'a b' })]).toEqual([
      '/wiki/a_b?q=c_d',
      '/wiki/a_b',
    ]);
    for (const match of [app.rdt.currentMatch(), app.rdt.parseAbsoluteUrl()]) {
      expect(match).toMatchObject({ params: { title: 'a b' }, query: { q: 'c d' } });
    }
  });

  it('leaves named outlets to plain routes, beside and below', async () => {
    @Component({
      imports: [RouterOutlet],
      template: '[split]<router-outlet /><router-outlet name="side" />',
    })
    class Split {}
    const [USER, NEW] = ['{id:number}', 'new'].map((path) => at(path).build());
    const USERS = at('u').setChildren(USER, NEW).build();
    const NOT_FOUND = at('**').build();
    const chat = plain('chat', 'chat', { outlet: 'side' });
    const app = startApp(
      [USERS, NOT_FOUND],
      [
        USERS.toAngularRoute()
          .setComponent(Split)
          .setChildren(show(USER, 'user'), show(NEW, 'new'), chat)
          .build(),
        chat,
        show(NOT_FOUND, '404'),
      ],
    );
    expect(await app.visit('/u/1(side:chat)')).toBe('[split][user][chat]');
    expect(await app.visit('/u/(2//side:chat)')).toBe('[split][user][chat]');
    expect(app.rdt.currentMatch().params).toEqual({ id: 2 });
  });

  it('lets plain routes stand beside, above and below', async () => {
    const { SHELF, SLOT } = library();
    const NOT_FOUND = at('**').build();
    const app = startApp(
      [SHELF, NOT_FOUND],
      [
        plain('legacy', 'legacy'),
        plain('', 'frame', {
          children: [
            show(SHELF, 'shelf', show(SLOT, 'slot', plain('notes/:n', 'notes')), {
              path: 'first',
              redirectTo: '1',
            }),
          ],
        }),
        { path: 'main-shelf', redirectTo: '/shelves/7' },
        show(NOT_FOUND, '404'),
      ],
    );
    const seen = async (url) => [
      await app.visit(url),
      app.rdt.currentMatch()?.route.pattern,
      app.rdt.currentMatch()?.params,
    ];
    expect(await seen('/legacy')).toEqual(['[legacy]', undefined, undefined]);
    expect(await seen('/shelves/1/2/notes/3')).toEqual([
      '[frame][shelf][slot][notes]',
      SLOT.pattern,
      { shelfId: 1, slot: 2 },
    ]);
    expect(await seen('/shelves/1/first')).toEqual([
      '[frame][shelf][slot]',
      SLOT.pattern,
      { shelfId: 1, slot: 1 },
    ]);
    expect(await seen('/main-shelf')).toEqual(['[frame][shelf]', SHELF.pattern, { shelfId: 7 }]);
    expect(await seen('/shelves/1/2/other')).toEqual(['[404]', '/**', {}]);
  });

  it('reaches plain lazy routes under an empty-path layout', async () => {
    const [LAYOUT, SLUG] = ['', ':slug'].map((path) => at(path).build());
    const app = startApp(
      [LAYOUT, SLUG],
      [
        page(LAYOUT, 'layout')
          .setLoadChildren(() => [plain('about', 'about')])
          .build(),
        show(SLUG, 'slug'),
      ],
    );
    expect([await app.visit('/about'), await app.visit('/other')]).toEqual([
      '[layout][about]',
      '[slug]',
    ]);
  });

  it('links to and reads a declared route that is still a plain one', async () => {
    const { SHELF, AUTHORS } = library();
    const NOT_FOUND = at('**').build();
    const app = startApp(
      [SHELF, AUTHORS, NOT_FOUND],
      [plain('shelves/:shelfId', 'old'), show(NOT_FOUND, '404')],
    );
    await app.rdt.navigate(SHELF, { shelfId: 3 });
    expect([app.text(), app.rdt.currentMatch().get(SHELF)]).toEqual(['[old]', { shelfId: 3 }]);
    expect(await app.visit('/authors')).toBe('[404]');
    expect(app.rdt.currentMatch().route).toBe(NOT_FOUND);
  });

  it('binds the nodes of a tree', async () => {
    const tree = defineRoutes(
      { users: { children: { user: '{id:integer}' } } },
      { base: 'https://example.org/app' },
    );
    const app = startApp(tree, [show(tree.users, 'users', show(tree.users.user, 'user'))]);
    await app.rdt.navigate(tree.users.user(4));
    expect([app.text(), app.rdt.currentUrl, app.rdt.currentMatch().is(tree.users.user)]).toEqual([
      '[users][user]',
      '/users/4',
      true,
    ]);
  });

  it.each(['emptyOnly', 'always'] as const)(
    'gives inputs the parsed params under %s',
    async (paramsInheritanceStrategy) => {
      @Component({ template: '' })
      class Inputs {
        readonly id = input();
        readonly day = input();
        readonly rest = input();
        readonly shop = input();
      }
      const ORDER = at('{id:integer}/{day:date}/*rest').build();
      const SHOP = at('{shop:boolean}/:id').setChildren(ORDER).build();
      const app = startApp(
        [SHOP],
        [show(SHOP, 'shop', ORDER.toAngularRoute().setComponent(Inputs).build())],
        {
          routerFeatures: [
            withComponentInputBinding(),
            withRouterConfig({ paramsInheritanceStrategy }),
          ],
        },
      );
      const inputs = async (url) => {
        await app.visit(url);
        await app.settle();
        const { id, day, rest, shop } = app.fixture.debugElement.query(
          By.directive(Inputs),
        ).componentInstance;
        return [id(), day(), rest(), shop()];
      };
      const shop = paramsInheritanceStrategy === 'always' ? true : undefined;
      expect(await inputs('/true/x/1/2026-03-09/a/b;id=2')).toEqual([
        1,
        new Date(2026, 2, 9),
        'a/b',
        shop,
      ]);
      expect(await inputs('/true/x/5/2026-03-10/c')).toEqual([5, new Date(2026, 2, 10), 'c', shop]);
      expect(app.rdt.currentMatch().get(SHOP)).toEqual({ shop: true, id: 'x' });
    },
  );
});
