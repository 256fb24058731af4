import { inject, InjectionToken } from '@angular/core';
import { withRouterConfig } from '@angular/router';
import fc from 'fast-check';
import { withDeniedRedirect } from 'rdt-router';
import { BehaviorSubject, EMPTY, of, Subject, throwError } from 'rxjs';
import { deferred, Page, page, plain, show, startApp, tick } from '../../../test/app';
import { at } from '../../../test/routes';

/** `/`, `/login`, `/:slug`, and `/s` with the children `a` and `b`, behind `check`. */
function start(check, options?) {
  const [HOME, LOGIN, SLUG, A, B] = ['', 'login', ':slug', 'a', 'b'].map((path) =>
    at(path).build(),
  );
  const S = at('s').setCanBeEntered(check).setChildren(A, B).build();
  const features = options?.redirect ? [withDeniedRedirect(LOGIN)] : [];
  const app = startApp(
    [HOME, LOGIN, SLUG, S],
    [
      show(HOME, 'home'),
      show(LOGIN, 'login'),
      show(S, 's', show(A, 'a'), show(B, 'b')),
      show(SLUG, 'slug'),
    ],
    { ...options, features },
  );
  return Object.assign(app, { S, A });
}

describe('a permission', () => {
  it.each([
    ['true', () => true],
    ['a promise', async () => true],
    ['an observable', () => of(true)],
    ['an observable that stays open', () => new BehaviorSubject(true)],
  ])('lets the user in on %s', async (_, check) => {
    const app = start(check);
    expect([await app.rdt.canBeEntered(app.A), await app.visit('/s/a'), app.errors]).toEqual([
      true,
      '[s][a]',
      [],
    ]);
  });

  const failure = new Error('offline');
  it.each([
    ...[undefined, null, 0, 1, 'yes', {}].map((answer) => [
      JSON.stringify(answer),
      () => answer,
      'INVALID_PERMISSION',
    ]),
    ['a promise of nothing', async () => undefined, 'INVALID_PERMISSION'],
    ['an empty observable', () => EMPTY, 'INVALID_PERMISSION'],
    [
      'a throw',
      () => {
        throw failure;
      },
      'offline',
    ],
    ['a rejection', () => Promise.reject(failure), 'offline'],
    ['a failed observable', () => throwError(() => failure), 'offline'],
  ])('refuses on %s, and reports it', async (_, check, message) => {
    const app = start(check);
    await app.visit('/');
    expect([await app.rdt.navigate(app.A), app.text()]).toEqual([false, '[home]']);
    expect(app.errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
    expect(await app.rdt.canBeEntered(app.A)).toBe(false);
  });

  it('keeps a refused click where it is, and shows no sibling in its place', async () => {
    const app = start(() => false);
    await app.visit('/login');
    expect([await app.rdt.navigate(app.S), app.text(), app.location.path(), app.errors]).toEqual([
      false,
      '[login]',
      '/login',
      [],
    ]);
  });

  it('makes a navigation wait, and lets go when that is overtaken', async () => {
    const answers = new Subject<boolean>();
    const app = start(() => answers);
    await app.visit('/');
    const first = app.rdt.navigate(app.A);
    await tick();
    expect([app.text(), answers.observed]).toEqual(['[home]', true]);
    answers.next(true);
    expect([await first, answers.observed]).toEqual([true, false]);

    const second = app.rdt.navigate(app.S);
    await tick();
    expect([await app.visit('/login'), await second, answers.observed, app.errors]).toEqual([
      '[login]',
      false,
      false,
      [],
    ]);
  });

  it('does not let a late refusal disturb a newer navigation', async () => {
    const answer = deferred<boolean>();
    const app = start(() => answer, { redirect: true });
    app.rdt.navigate(app.S);
    await tick();
    await app.visit('/');
    answer.resolve(false);
    await app.settle();
    expect(app.text()).toBe('[home]');
  });

  it('is asked again between two children, and on Back', async () => {
    let allowed = true;
    const app = start(() => allowed);
    await app.visit('/s/a');
    allowed = false;
    expect(await app.router.navigateByUrl('/s/b')).toBe(false);
    await app.visit('/login');
    app.location.back();
    await app.settle();
    expect([app.text(), app.location.path()]).toEqual(['[login]', '/login']);
  });

  it("gets the params, its ancestors' included, in an injection context, and only after its parent's yes", async () => {
    const OWNER = new InjectionToken('', { factory: () => 1 });
    const asked = [];
    const SHOP = at('{shop:integer}')
      .setCanBeEntered(({ params }) => params.shop === inject(OWNER))
      .build();
    const ORDER = at('{order:integer}')
      .setParent(SHOP)
      .setCanBeEntered(({ params }) => asked.push(params) && params.order < 5)
      .build();
    const app = startApp([SHOP], [show(SHOP, 'shop', show(ORDER, 'order'))]);
    const results = [];
    for (const url of ['/1/2', '/1/7', '/2/2', '/1/3'])
      results.push(await app.router.navigateByUrl(url));
    expect(results).toEqual([true, false, false, true]);
    expect(asked).toEqual([2, 7, 3].map((order) => ({ shop: 1, order })));
  });

  it('runs no resolver or guard, and loads no code, for a refused route', async () => {
    const ran = jest.fn();
    const [HOME, USERS] = ['', 'users'].map((path) => at(path).build());
    const ADMIN = at('admin')
      .setCanBeEntered(async () => false)
      .setChildren(USERS)
      .build();
    const admin = ADMIN.toAngularRoute()
      .setLoadComponent(ran)
      .setLoadChildren(ran)
      .setResolve({ x: ran })
      .addCanActivate(ran)
      .build();
    const app = startApp(
      [HOME, ADMIN],
      [show(HOME, 'home'), admin, { path: '**', loadChildren: ran }],
    );
    await app.visit('/');
    for (const url of ['/admin', '/admin/users', '/admin/plain'])
      expect(await app.visit(url)).toBe('[home]');
    await app.settle();
    expect(ran).not.toHaveBeenCalled();
  });

  it('does not refuse a binding that its canMatch has ruled out', async () => {
    const [STAFF, GUEST] = [
      at('home')
        .setCanBeEntered(() => false)
        .build(),
      at('home').build(),
    ];
    const app = startApp(
      [STAFF, GUEST],
      [
        page(STAFF, 'staff')
          .addCanMatch(async () => false)
          .build(),
        show(GUEST, 'guest'),
      ],
    );
    expect(await app.visit('/home')).toBe('[guest]');
  });

  it('fails closed for a child that is bound without its parent', async () => {
    const CHILD = at('child').build();
    at('parent')
      .setCanBeEntered(() => false)
      .setChildren(CHILD)
      .build();
    const app = startApp([CHILD], [{ path: 'parent', children: [show(CHILD, 'child')] }]);
    await expect(app.visit('/parent/child')).rejects.toMatchObject({ code: 'WRONG_PARENT' });
  });

  it('cannot be got round by any spelling of a URL', async () => {
    const spelling = (text: string) =>
      fc.constantFrom(
        text,
        text,
        `${text};a=b`,
        `${text};id=2`,
        `%${text.charCodeAt(0).toString(16)}${text.slice(1)}`,
        text.toUpperCase(),
        `0${text}`,
        `${text}.0`,
      );
    const url = fc
      .tuple(
        fc.constantFrom('/', '//', '/(', '/to/', '/./'),
        spelling('u'),
        fc.constantFrom('/', '/', '/(', '/(primary:', '/(side:chat//', '//'),
        spelling('1'),
        fc.constantFrom('', '/', '/edit', '/plain/50%25', '/plain/..', '/' + 'x'.repeat(70_000)),
        fc.constantFrom('', ')', '(side:chat)', '?q=%25', '?hasOwnProperty=1', '#x'),
      )
      .map((parts) => parts.join(''));
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const activated = [];
    let refusals = 0;
    const EDIT = at('edit').build();
    const USER = at('{id:number}')
      .setCanBeEntered(({ params }) => params.id !== 1 || !++refusals)
      .setChildren(EDIT)
      .build();
    const USERS = at('u').setChildren(USER).build();
    const chat = plain('chat', 'chat', { outlet: 'side' });
    const user = page(USER, 'user', show(EDIT, 'edit'), plain('**', 'plain'), chat)
      .addCanActivate((route) => !!activated.push(+route.url[0].path))
      .build();
    const app = startApp(
      [USERS],
      [show(USERS, 'users', user, chat), chat, { path: 'to', redirectTo: '' }, plain('', 'home')],
    );
    await app.visit('/u/2');
    await fc.assert(
      fc.asyncProperty(url, async (each) => {
        await app.router.navigateByUrl(each).catch(() => false);
        expect(activated).not.toContain(1);
      }),
    );
    warn.mockRestore();
    expect([activated[0], refusals > 10]).toEqual([2, true]);
  });
});

describe('a refused deep link', () => {
  it('goes to the nearest page above that may be entered', async () => {
    const SECRET = at('secret')
      .setCanBeEntered(() => false)
      .build();
    const GROUP = at('group').setChildren(SECRET).build();
    const SHOP = at('shop/:id').setChildren(GROUP).build();
    const app = startApp(
      [SHOP],
      [show(SHOP, 'shop', GROUP.toAngularRoute().setChildren(show(SECRET, 'secret')).build())],
    );
    expect([await app.load('/shop/a%20b/group/secret?x=1'), app.location.path()]).toEqual([
      '[shop]',
      '/shop/a%20b',
    ]);
  });

  it('goes to / where there is none', async () => {
    const app = start(() => false);
    expect([await app.load('/s/a'), app.router.url]).toEqual(['[home]', '/']);
  });

  it.each([
    ['is refused too', (HOME) => show(HOME, 'home')],
    ['redirects to it', () => ({ path: '', pathMatch: 'full', redirectTo: 'admin' })],
  ])('does not loop where / %s', async (_, home) => {
    const check = jest.fn(() => false);
    const [HOME, ADMIN] = ['', 'admin'].map((path) => at(path).setCanBeEntered(check).build());
    const app = startApp([HOME, ADMIN], [home(HOME), show(ADMIN, 'admin')]);
    expect([await app.load('/admin'), check.mock.calls.length, app.errors]).toEqual(['', 2, []]);
  });
});

describe('withDeniedRedirect', () => {
  it('sends clicks and deep links to the route, with the refused URL', async () => {
    const clicked = start(() => false, {
      redirect: true,
      routerFeatures: [withRouterConfig({ defaultQueryParamsHandling: 'merge' })],
    });
    await clicked.visit('/?keep=1');
    expect(await clicked.visit('/s/a?x=1#f')).toBe('[login]');
    expect(clicked.router.routerState.snapshot.root.queryParams).toEqual({
      returnUrl: '/s/a?x=1#f',
    });

    const loaded = start(() => false, { redirect: true });
    await loaded.load('/s/a');
    expect(loaded.location.path()).toBe('/login?returnUrl=%2Fs%2Fa');
  });

  it('falls back to the page above the first refusal when that route is refused too', async () => {
    const [LOGIN, SECRET] = ['login', 'secret'].map((path) =>
      at(path)
        .setCanBeEntered(() => false)
        .build(),
    );
    const SHOP = at('shop').setChildren(SECRET).build();
    const app = startApp(
      [SHOP, LOGIN],
      [show(SHOP, 'shop', show(SECRET, 'secret')), show(LOGIN, 'login')],
      { features: [withDeniedRedirect(LOGIN)] },
    );
    expect(await app.load('/shop/secret')).toBe('[shop]');
  });

  it('does not loop when that route is refused too', async () => {
    const HOME = at('').build();
    const [LOGIN, ADMIN] = ['login', 'admin'].map((path) =>
      at(path)
        .setCanBeEntered(() => false)
        .build(),
    );
    const app = startApp(
      [HOME, LOGIN, ADMIN],
      [show(HOME, 'home'), show(LOGIN, 'login'), show(ADMIN, 'admin')],
      { features: [withDeniedRedirect(LOGIN)] },
    );
    expect(await app.load('/admin')).toBe('[home]');
    expect([await app.rdt.navigate(ADMIN), app.router.url, app.errors]).toEqual([false, '/', []]);
  });

  describe.each([
    [
      'declared children',
      (LAYOUT) => show(LAYOUT, 'layout', show(at('inbox').setParent(LAYOUT).build(), 'inbox')),
    ],
    ['plain children', (LAYOUT) => show(LAYOUT, 'layout', plain('inbox', 'inbox'))],
    [
      'lazy declared children',
      (LAYOUT) => {
        const INBOX = at('inbox').setParent(LAYOUT).build();
        return page(LAYOUT, 'layout')
          .setLoadChildren(() => [show(INBOX, 'inbox')])
          .build();
      },
    ],
  ])('beside a refused empty-path layout with %s', (_, bind) => {
    it.each([true, false])('keeps login reachable (declared login: %p)', async (declared) => {
      const LAYOUT = at('')
        .setCanBeEntered(() => false)
        .build();
      const [LOGIN, NOT_FOUND] = ['login', '**'].map((path) => at(path).build());
      const login = declared
        ? show(LOGIN, 'login')
        : { path: 'login', component: Page, data: { label: 'login' } };
      const app = startApp(
        [LAYOUT, NOT_FOUND, declared ? LOGIN : []],
        [bind(LAYOUT), login, show(NOT_FOUND, '404')],
        { features: [withDeniedRedirect(LOGIN)] },
      );
      expect([await app.load('/inbox'), app.router.url]).toEqual([
        '[login]',
        '/login?returnUrl=%2Finbox',
      ]);
      expect([await app.visit('/nowhere'), await app.visit('/login')]).toEqual([
        '[404]',
        '[login]',
      ]);
    });
  });
});
