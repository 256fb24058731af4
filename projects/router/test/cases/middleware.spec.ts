import { inject } from '@angular/core';
import {
  NavigationCancel,
  RedirectCommand,
  Router,
  withNavigationErrorHandler,
  type Route,
} from '@angular/router';
import { bindRoute, notFound, withMiddleware, type RdtMiddleware } from 'rdt-router';
import { deferred, page, plain, show, startApp, tick } from '../app';
import { at } from '../routes';

async function start({ refuse = true, routes = [] as Route[], routerFeatures = [] } = {}) {
  const MEMBERS = at('members').setTags('members').build();
  const seen = [];
  const membersOnly: RdtMiddleware = ({ to }) => {
    seen.push(to);
    return !refuse || !to.match?.route.tags.includes('members');
  };
  const app = startApp([MEMBERS], [plain('', 'home'), ...routes, show(MEMBERS, 'members')], {
    features: [withMiddleware(membersOnly)],
    routerFeatures,
  });
  await app.visit('/');
  seen.length = 0;
  const attempt = async (url: string) => {
    await app.router.navigateByUrl(url).catch(() => undefined);
    await app.settle();
    return app.text();
  };
  return { app, attempt, seen, MEMBERS };
}

describe('middleware sees a navigation that starts as another ends', () => {
  const failing = plain('failing', 'failing', {
    resolve: { data: () => Promise.reject(new Error('offline')) },
  });

  describe.each([
    ['navigates', () => void inject(Router).navigateByUrl('/members')],
    ['redirects', () => new RedirectCommand(inject(Router).parseUrl('/members'))],
  ])('when the error handler %s', (_, handler) => {
    it.each(['/unknown', '/failing'])('after %s', async (url) => {
      const { attempt, seen } = await start({
        routes: [failing],
        routerFeatures: [withNavigationErrorHandler(handler)],
      });
      expect(await attempt(url)).toBe('[home]');
      expect(seen.map((to) => to.url)).toEqual([url, '/members']);
    });
  });

  it('when a listener navigates as a guard cancels', async () => {
    const { app, attempt, seen } = await start({
      routes: [plain('closed', 'closed', { canActivate: [() => false] })],
    });
    app.router.events.subscribe((event) => {
      if (event instanceof NavigationCancel && event.url === '/closed') {
        app.router.navigateByUrl('/members');
      }
    });
    expect(await attempt('/closed')).toBe('[home]');
    expect(seen.map((to) => to.url)).toEqual(['/closed', '/members']);
  });
});

describe.each([
  ['a very long fragment', '/members#' + 'x'.repeat(66_000)],
  ['a very long query', '/members?q=' + 'x'.repeat(66_000)],
  ['a very long matrix param', '/members;m=' + 'x'.repeat(66_000)],
  ['a plain redirectTo', '/club'],
  ['an absolute redirectTo', '/lounge'],
])('a page that is reached with %s', (_, url) => {
  const routes = [
    { path: 'club', redirectTo: 'members' },
    { path: 'lounge', redirectTo: '/members' },
  ];

  it('does not get past a middleware that tests its tag', async () => {
    const { attempt } = await start({ routes });
    expect(await attempt(url)).toBe('[home]');
  });

  it('is the same match to middleware as it is on screen', async () => {
    const { app, attempt, seen, MEMBERS } = await start({ routes, refuse: false });
    expect(await attempt(url)).toBe('[members]');
    expect([seen.at(-1).match?.is(MEMBERS), app.rdt.currentMatch()?.is(MEMBERS)]).toEqual([
      true,
      true,
    ]);
  });
});

describe('how often middleware runs', () => {
  it.each([
    ['once for the page that was asked for', '/members', 1],
    ['a second time when a redirectTo leads to another declared route', '/club', 2],
  ])('%s', async (_, url, count) => {
    const routes = [{ path: 'club', redirectTo: 'members' }];
    const { attempt, seen } = await start({ routes, refuse: false });
    await attempt(url);
    expect(seen).toHaveLength(count);
  });
});

describe('a redirectTo to the page on screen, with another query', () => {
  async function startAtList(allows: boolean, options: Route = {}) {
    const LIST = at('list').setQueryParam('view', 'string').build();
    const calls = [];
    const note = (name: string) => () => !!calls.push(name);
    const list = page(LIST, 'list').setOptions({
      canActivate: [note('enter')],
      canDeactivate: [note('leave')],
      ...options,
    });
    const routes = [
      { path: 'all', redirectTo: '/list?view=all' },
      { path: 'old', redirectTo: 'list' },
      { path: 'computed', redirectTo: () => '/list?view=all' },
    ];
    const middleware = ({ to }) => to.match?.query.view !== 'all' || (note('asked')() && allows);
    const app = startApp([LIST], [...routes, list.build()], {
      features: [withMiddleware(middleware)],
    });
    await app.visit('/list');
    calls.length = 0;
    return { app, calls };
  }

  describe.each(['/all', '/old?view=all', '/computed'])('from %s', (url) => {
    it.each([
      [false, '/list'],
      [true, '/list?view=all'],
    ])('asks the middleware, which says %s, and no guard', async (allows, end) => {
      const { app, calls } = await startAtList(allows);
      expect(await app.router.navigateByUrl(url)).toBe(allows);
      expect([app.router.url, app.location.path(), calls]).toEqual([end, end, ['asked']]);
    });
  });

  it('runs the guards once where Angular would', async () => {
    const { app, calls } = await startAtList(true, { runGuardsAndResolvers: 'always' });
    await app.visit('/all');
    expect(calls).toEqual(['asked', 'leave', 'enter']);
  });
});

describe('after notFound() has been on its way to a **, the other pages still open', () => {
  const [BOOK, HOME, ANY] = [at('b/:id').build(), at('home').build(), at('**').build()];
  const toHome = () => inject(Router).parseUrl('/home');

  it.each<[string, Route]>([
    ['that redirects', bindRoute(ANY, { redirect: HOME })],
    ['whose guard redirects', plain('**', '404', { canMatch: [toHome] })],
    ['that is still loading', { path: '**', loadChildren: () => deferred<never>() }],
  ])('%s', async (_, catchAll) => {
    const book = page(BOOK, 'book').setResolve({ book: () => notFound() });
    const routes = [plain('about', 'about'), show(HOME, 'home'), book.build(), catchAll];
    const app = startApp([BOOK, HOME, ANY], routes, { features: [withMiddleware(() => true)] });

    app.router.navigateByUrl('/b/9');
    await tick();
    expect(await app.visit('/about')).toBe('[about]');
    expect(app.router.config.map(({ path }) => path)).toEqual(['about', 'home', 'b/:id', '**']);
  });
});
