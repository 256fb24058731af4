import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { redirectTo, withMiddleware } from 'rdt-router';
import { EMPTY, of } from 'rxjs';
import { deferred, page, plain, show, startApp, tick } from '../../../test/app';
import { at } from '../../../test/routes';

let log: string[];
beforeEach(() => (log = []));

const HOME = at('').build();
const USER = at('u/{id:integer}')
  .setQueryParam('tab', 'string')
  .setCanBeEntered(() => !!log.push('permission'))
  .build();
const routes = [
  show(HOME, 'home'),
  page(USER, 'user')
    .addCanMatch(() => !!log.push('canMatch'))
    .build(),
  plain('plain', 'plain', { canDeactivate: [() => !!log.push('canDeactivate')] }),
  { path: 'old', redirectTo: '/plain' },
  plain('chat', 'chat', { outlet: 'side' }),
];
const start = (...middleware) =>
  startApp([HOME, USER], routes, { features: [withMiddleware(...middleware)] });

describe('withMiddleware', () => {
  it('runs in order, in an injection context, before any guard', async () => {
    const app = start(
      async () => (await tick(), !!log.push('first')),
      () => of(!!inject(Router) && !!log.push('second')),
    );
    await app.visit('/plain');
    log = [];
    expect(await app.visit('/u/1')).toBe('[user]');
    expect(log).toEqual(['first', 'second', 'canMatch', 'permission', 'canDeactivate']);
    expect(app.router.config).toHaveLength(routes.length);
  });

  it('runs once for every URL: a page load, plain routes, outlets, unknown ones, Back, and after resetConfig', async () => {
    const urls = [];
    const app = start(({ to }) => !!urls.push(to.url));
    await app.load('/u/1');
    await app.visit('/old');
    await app.visit('/(side:chat)');
    await app.visit('/nowhere').catch(() => undefined);
    app.location.back();
    await app.settle();
    app.router.resetConfig([plain('chat', 'chat', { outlet: 'side' })]);
    await app.visit('/(side:chat)');
    expect(urls).toEqual(['/u/1', '/old', '/(side:chat)', '/nowhere', '/plain', '/(side:chat)']);
  });

  it('gets the URL, match and state of both ends', async () => {
    const seen = [];
    const app = start((navigation) => !!seen.push(navigation));
    await app.visit('/u/1?tab=a', { state: { n: 1 } });
    await app.visit('/plain');
    const user = {
      url: '/u/1?tab=a',
      match: expect.objectContaining({ params: { id: 1 }, query: { tab: 'a' } }),
      state: { n: 1 },
    };
    expect(seen).toEqual([
      { to: user, from: null },
      { to: { url: '/plain', match: null, state: undefined }, from: user },
    ]);
  });

  it.each([
    ['false', () => false, []],
    ['false, later', async () => false, []],
    [
      'a throw',
      () => {
        throw new Error('broken');
      },
      ['broken'],
    ],
    ['a rejection', () => Promise.reject(new Error('broken')), ['broken']],
    ['nothing', () => undefined, [expect.stringContaining('INVALID_MIDDLEWARE_RESULT')]],
    ['an empty observable', () => EMPTY, [expect.stringContaining('INVALID_MIDDLEWARE_RESULT')]],
  ])('cancels on %s', async (_, answer, messages) => {
    const later = jest.fn(() => true);
    const app = start(({ to }) => to.url === '/' || answer(), later);
    await app.visit('/');
    expect([await app.router.navigateByUrl('/u/1'), app.text(), app.location.path(), log]).toEqual([
      false,
      '[home]',
      '',
      [],
    ]);
    expect([app.errors.map((error) => error.message), later.mock.calls.length]).toEqual([
      messages,
      1,
    ]);
  });

  it('redirects with params, query and state', async () => {
    const app = start(
      async ({ to }) =>
        to.match?.is(USER) ||
        redirectTo(USER, { id: 7 }, { query: { tab: 'a' }, state: { why: to.url } }),
    );
    await app.visit('/plain');
    expect([app.location.path(), app.location.getState()]).toEqual([
      '/u/7?tab=a',
      expect.objectContaining({ why: '/plain' }),
    ]);
  });

  it('lets a middleware add routes to the configuration and redirect to them', async () => {
    const app = start(({ to }) => {
      if (to.url !== '/plain') return true;
      const router = inject(Router);
      router.resetConfig([...router.config, plain('added', 'added')]);
      return redirectTo(at('added').build());
    });
    expect([await app.visit('/plain'), app.router.config.length]).toEqual([
      '[added]',
      routes.length + 1,
    ]);
  });

  it('reports a redirect loop', async () => {
    const app = start(() => redirectTo(HOME));
    expect([
      await app.router.navigateByUrl('/plain'),
      app.errors.map((error) => error.code),
    ]).toEqual([false, ['REDIRECT_LOOP']]);
  });

  it.each([true, false, redirectTo(HOME), new Error('late')])(
    'has no effect once it is overtaken: %#',
    async (answer) => {
      const [slow, newer] = [deferred(), deferred()];
      const seen = [];
      const app = start(
        ({ to }) => (to.url === '/u/1' ? slow : newer),
        ({ to }) => !!seen.push(to.url),
      );
      const first = app.router.navigateByUrl('/u/1');
      await tick();
      const second = app.router.navigateByUrl('/plain');
      await tick();
      slow[answer instanceof Error ? 'reject' : 'resolve'](answer);
      await tick();
      newer.resolve(true);
      expect([await first, await second, app.text(), seen, log, app.errors]).toEqual([
        false,
        true,
        '[plain]',
        ['/plain'],
        [],
        [],
      ]);
    },
  );
});
