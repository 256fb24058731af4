import { inject } from '@angular/core';
import {
  createRouteTable,
  defineRoutes,
  RdtRouterService,
  redirectTo,
  withDeniedRedirect,
  withMiddleware,
} from 'rdt-router';
import { createSitemap } from 'rdt-router/ssr';
import { plain, show, startApp } from '../../test/app';
import { codeOf } from '../../test/errors';
import { at } from '../../test/routes';
import { ABOUT, ADMIN, LANG, LOGIN, PROJECT, PROJECTS, startTracker } from '../../test/tracker';

describe('a sticky path param', () => {
  it('comes from the current URL, else from its default, and a given value wins', async () => {
    const app = startTracker();
    const hrefs = [];
    for (const url of ['/de/login', '/about', '/de/legacy/1', '/de/nowhere', '/en']) {
      await app.visit(url);
      hrefs.push(app.href());
    }
    expect(hrefs).toEqual(['de', 'en', 'de', 'de', 'en'].map((lang) => `/${lang}/projects`));
    expect(app.rdt.href(PROJECTS, { lang: 'de' })).toBe('/de/projects');
    await app.visit('/de');
    await app.rdt.navigate(PROJECT, { id: 1 });
    expect([app.router.url, await app.rdt.canBeEntered(ADMIN), app.errors]).toEqual([
      '/de/projects/1',
      false,
      [],
    ]);
  });

  it("is the browser's before the first navigation has ended", () => {
    const app = startTracker();
    app.location.replaceState('/de/login');
    expect(app.href()).toBe('/de/projects');
  });

  it('is read from the URL of a plain route beside it, but not from its fixed text', async () => {
    const ORG = at(':org').setParam('org', 'string', { sticky: true }).build();
    const TEAM = at('team').setParent(ORG).build();
    const app = startApp(
      [ORG],
      [
        plain('login', 'login'),
        plain(':org/billing', 'billing'),
        show(ORG, 'org', show(TEAM, 'team')),
      ],
    );
    await app.visit('/acme/billing');
    expect(app.rdt.href(TEAM)).toBe('/acme/team');
    await app.visit('/login');
    expect(codeOf(() => app.rdt.href(TEAM))).toBe('MISSING_PARAM');
  });

  it('carries over to another sticky param of its name, and works in a tree', async () => {
    const params = { lang: { type: ['en', 'de'], sticky: true } } as const;
    const tree = defineRoutes({
      shop: { path: ':lang', params },
      help: { path: 'help/:lang', params },
    });
    const app = startApp(tree, [show(tree.shop, 'shop'), show(tree.help, 'help')]);
    await app.visit('/de');
    await app.rdt.navigate(tree.help);
    expect([app.router.url, app.rdt.href(tree.shop)]).toEqual(['/help/de', '/de']);
  });

  it('is only its default outside an app, and a default has to fit', async () => {
    await startTracker().visit('/de');
    expect([PROJECTS.url(), createRouteTable([LANG]).href(PROJECTS)]).toEqual([
      '/en/projects',
      '/en/projects',
    ]);
    expect(
      createSitemap([{ route: LOGIN, params: { lang: 'de' } }], { base: 'https://a.org' }),
    ).toContain('https://a.org/de/login');
    expect(
      codeOf(() => at(':n').setParam('n', 'integer', { sticky: true, default: 1.5 }).build()),
    ).toBe('INVALID_PARAM');
  });

  const guarded = (guard) => ({
    beside: [plain(':lang/secret', 'secret', { canActivate: [guard] })],
  });
  it.each([
    ["a binding's redirect", '/de/old', '/de/projects', {}],
    ['the root', '/', '/en', {}],
    [
      'a refusal',
      '/de/admin',
      '/de/login?returnUrl=%2Fde%2Fadmin',
      { features: [withDeniedRedirect(LOGIN)] },
    ],
    [
      'a refusal, by a function',
      '/de/admin',
      '/de/login',
      { features: [withDeniedRedirect(() => redirectTo(LOGIN))] },
    ],
    [
      'a middleware',
      '/de/projects',
      '/de/login',
      { features: [withMiddleware(({ to }) => !to.match?.is(PROJECTS) || redirectTo(LOGIN))] },
    ],
    [
      'a guard',
      '/de/secret',
      '/de/login',
      guarded(() => inject(RdtRouterService).createUrlTree(LOGIN)),
    ],
  ])('comes from the URL asked for in %s', async (_, url, expected, tracker) => {
    const clicked = startTracker(tracker);
    await clicked.visit(url === '/' ? '/de' : '/en');
    await clicked.visit(url);
    expect(clicked.router.url).toBe(expected);
    const loaded = startTracker(tracker);
    await loaded.load(url);
    expect(loaded.router.url).toBe(expected);
  });
});

describe('a sticky query param', () => {
  it('goes to each link whose route has it, unless the link gives a value or null', async () => {
    const app = startTracker();
    await app.visit('/de/login?currency=EUR&other=1');
    const hrefs = [undefined, { currency: 'CHF' }, { currency: null }, { currency: undefined }].map(
      (query) => (app.root.query.set(query), app.href()),
    );
    expect(hrefs).toEqual(
      ['?currency=EUR', '?currency=CHF', '', '?currency=EUR'].map(
        (query) => '/de/projects' + query,
      ),
    );
    expect([app.rdt.href(ABOUT), app.rdt.href(LOGIN.withQuery({ currency: 'USD' }))]).toEqual([
      '/about',
      '/de/login?currency=USD',
    ]);
    await app.visit('/de/login');
    expect(app.href()).toBe('/de/projects');
  });

  it('comes from the URL asked for in a redirect', async () => {
    const app = startTracker({ features: [withDeniedRedirect(() => redirectTo(LOGIN))] });
    await app.visit('/en?currency=USD');
    await app.visit('/de/admin?currency=EUR');
    expect(app.router.url).toBe('/de/login?currency=EUR');
  });
});

describe('currentWith', () => {
  it.each([
    [
      '/de/projects/1/notes/2?view=grid&utm=a%20b&utm=c#top',
      '/en/projects/1/notes/2?view=grid&utm=a%20b&utm=c#top',
    ],
    ['/de/legacy/7?x=1', '/en/legacy/7?x=1'],
    ['/de/no/such/page', '/en/no/such/page'],
    ['/de', '/en'],
    ['/about', '/en'],
  ])('at %s leads to %s', async (url, href) => {
    const app = startTracker();
    await app.visit(url);
    await app.settle();
    expect([app.href('#switch'), app.errors]).toEqual([href, []]);
    app.find('#switch').click();
    await app.settle();
    expect(app.router.url).toBe(href);
  });

  it("tells a parent's id from its child's", async () => {
    const app = startTracker();
    await app.visit('/de/projects/1/notes/2');
    expect(app.rdt.href(app.rdt.currentWith(PROJECT, { id: 9 }))).toBe('/de/projects/9/notes/2');
  });
});

describe('withDeniedRedirect and a function', () => {
  it('gets the URL and the refused route, may answer later, and leaves false to the default', async () => {
    const seen = [];
    const decide = async ({ url, route }) => {
      seen.push([url, route, !!inject(RdtRouterService)]);
      return url.includes('guest') && redirectTo(LOGIN, {}, { state: { url } });
    };
    const app = startTracker({ features: [withDeniedRedirect(decide)] });
    await app.visit('/de');
    expect([await app.router.navigateByUrl('/de/admin'), app.router.url]).toEqual([false, '/de']);
    await app.visit('/de/admin?guest=1');
    expect([app.router.url, app.location.getState()]).toEqual([
      '/de/login',
      expect.objectContaining({ url: '/de/admin?guest=1' }),
    ]);
    expect(seen[0]).toEqual(['/de/admin', ADMIN, true]);
  });

  it.each([
    ['a wrong answer', () => true, ['INVALID_DENIED_REDIRECT']],
    ['a route that is refused too', () => redirectTo(ADMIN), []],
  ])('falls back to the default for %s', async (_, decide, codes) => {
    const app = startTracker({ features: [withDeniedRedirect(decide as never)] });
    await app.load('/de/admin');
    expect([app.router.url, app.errors.map(({ code }) => code)]).toEqual(['/de', codes]);
  });
});
