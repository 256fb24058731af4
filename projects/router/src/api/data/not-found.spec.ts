import { Injectable, RESPONSE_INIT } from '@angular/core';
import { withNavigationErrorHandler, withRouterConfig, type Route } from '@angular/router';
import { notFound } from 'rdt-router';
import { throwError } from 'rxjs';
import { plain, show, startApp, tick } from '../../../test/app';
import { startShop } from '../../../test/bookshop';
import { at } from '../../../test/routes';

const MISSING = '/authors/1/books/404';
const book = async ({ params }) => (params.bookId === 404 ? notFound() : 'book');
const [inner, outer] = [plain('**', 'inner'), plain('**', 'outer')];

describe('notFound', () => {
  it.each<[string, Route[], Route[], string]>([
    ['beside the route', [inner], [outer], '[author 1][inner]'],
    ['beside its parent', [], [outer], '[outer]'],
    ['in a layout', [], [plain('', 'layout', { children: [outer] })], '[layout][outer]'],
    ['past another route that fits', [plain(':a/:b', 'other'), inner], [], '[author 1][inner]'],
    [
      'past a redirect that fits',
      [{ path: 'books', redirectTo: '/login' }, inner],
      [],
      '[author 1][inner]',
    ],
    ['past one whose guard refuses', [{ ...inner, canMatch: [() => false] }], [outer], '[outer]'],
    [
      'but not within another route',
      [],
      [plain(':a', 'other', { children: [inner] }), outer],
      '[outer]',
    ],
  ])('shows the nearest **, %s', async (_, besideBook, besideAuthor, text) => {
    const app = startShop({ book, besideBook, besideAuthor });
    expect(await app.router.navigateByUrl(`${MISSING}?q=a#f`, { state: { n: 1 } })).toBe(true);
    expect([app.page(), app.router.url, app.location.path(true)]).toEqual([
      text,
      `${MISSING}?q=a#f`,
      `${MISSING}?q=a#f`,
    ]);
    expect([app.location.getState(), app.errors]).toEqual([expect.objectContaining({ n: 1 }), []]);
    expect(await app.open('/authors/1/books/1')).toBe('[author 1][book]');
  });

  it('does not load again what is above the **', async () => {
    const app = startShop({ book, besideBook: [inner] });
    await app.open(MISSING);
    expect(app.runs).toEqual(['author 1', 'book 404']);
  });

  it('skips the ** within a route whose own loader has found nothing', async () => {
    const app = startShop({ author: () => notFound(), besideBook: [inner], besideAuthor: [outer] });
    expect(await app.open('/authors/1/books/1')).toBe('[outer]');
  });

  it('shows a bound **, also one that is bound first', async () => {
    const [REST, ITEM] = ['**', 'items/:id'].map((path) => at(path).build());
    const item = { ...show(ITEM, 'item'), canActivate: [notFound] };
    const app = startApp([REST, ITEM], [show(REST, '404'), item]);
    expect([await app.visit('/items/1'), app.rdt.currentMatch().route]).toEqual(['[404]', REST]);
  });

  it.each(['/login', 'login'])('follows a ** that redirects to %s', async (redirectTo) => {
    const app = startShop({ book, besideAuthor: [{ path: '**', redirectTo }] });
    expect([await app.open(MISSING), app.router.config.length]).toEqual(['[login]', 4]);
  });

  it.each(['deferred', 'eager'] as const)(
    'leaves one entry, and Back and a page load work (%s)',
    async (urlUpdateStrategy) => {
      const shop = {
        book,
        besideAuthor: [outer],
        routerFeatures: [withRouterConfig({ urlUpdateStrategy })],
      };
      const app = startShop(shop);
      for (const url of ['/login', MISSING, '/']) await app.open(url, { replaceUrl: false });
      const pages = [];
      for (let i = 0; i < 2; i++) {
        app.location.back();
        await app.settle();
        pages.push(app.page());
      }
      expect(pages).toEqual(['[outer]', '[login]']);

      const loaded = startShop(shop);
      await loaded.load(MISSING);
      expect([loaded.page(), loaded.location.path()]).toEqual(['[outer]', MISSING]);
    },
  );

  @Injectable({ providedIn: 'root' })
  class Finder {
    canActivate = () => notFound();
    resolve = () => throwError(() => notFound());
  }
  const later = async () => (await tick(), notFound());

  it.each<[string, Route]>([
    ['canMatch', { canMatch: [later] }],
    ['canActivate', { canActivate: [later] }],
    ['a guard that is a class', { canActivate: [Finder] }],
    ['a resolver', { resolve: { book: later } }],
    ['a resolver that is a class', { resolve: { book: Finder } }],
    ['canActivateChild', { canActivateChild: [later], children: [plain('', 'index')] }],
  ])('works in %s', async (_, bookRoute) => {
    const app = startShop({ bookRoute, besideBook: [inner] });
    expect(await app.open(MISSING)).toBe('[author 1][inner]');
    expect(app.router.config[2].children[0]).toMatchObject({
      ...bookRoute,
      canMatch: expect.anything(),
    });
  });

  it("goes to Angular's error handling, once, where there is no **", async () => {
    const handled = [];
    const app = startShop({
      book,
      routerFeatures: [withNavigationErrorHandler(({ error }) => void handled.push(error.code))],
    });
    await expect(app.open(MISSING)).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect([handled, app.errors]).toEqual([['NOT_FOUND'], []]);
  });

  it('makes a server answer 404, unless it has to redirect first', async () => {
    const statusOf = async (url: string) => {
      const response: ResponseInit = {};
      const ABOUT = at('about').build();
      const routes = [
        { path: 'old', redirectTo: 'about' },
        { ...show(ABOUT, ''), canActivate: [notFound] },
        outer,
      ];
      await startApp([ABOUT], routes, {
        providers: [{ provide: RESPONSE_INIT, useValue: response }],
      }).load(url);
      return response.status;
    };
    expect([await statusOf('/about'), await statusOf('/old')]).toEqual([404, undefined]);
  });
});

describe('notFound, with lazy layouts that have not loaded', () => {
  it('shows the ** that one of them holds', async () => {
    const layoutOf = (route) => ({ path: '', loadChildren: async () => [route] });
    const app = startShop({
      book: () => notFound(),
      besideAuthor: [layoutOf(plain('other', 'other')), layoutOf(plain('**', '404'))],
    });
    expect([await app.open('/authors/1/books/1'), app.errors]).toEqual(['[404]', []]);
  });
});
