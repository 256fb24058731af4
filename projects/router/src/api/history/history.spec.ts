// How the list compares with a real browser's history is tested in `apps/demo-e2e`.

import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { withRouterConfig } from '@angular/router';
import { RdtHistory, withMiddleware } from 'rdt-router';
import { plain, show, startApp } from '../../../test/app';
import { at } from '../../../test/routes';

let open: boolean;
const HOME = at('').build();
const ITEM = at('item/{id:integer}').build();
const SECRET = at('secret')
  .setCanBeEntered(() => open)
  .build();
const OLD = at('old/:id').build();

function start(options?) {
  const routes = [
    show(HOME, 'home'),
    show(ITEM, 'item'),
    show(SECRET, 'secret'),
    OLD.toAngularRoute().setRedirect(ITEM).build(),
    plain('plain', 'plain'),
  ];
  const app = startApp([HOME, ITEM, SECRET, OLD], routes, options);
  const history = () => TestBed.inject(RdtHistory);
  const list = () =>
    history()
      .entries()
      .map(({ url }, i) => (i === history().index() ? `(${url})` : url))
      .join(' ');
  return Object.assign(app, { history, list });
}

beforeEach(() => {
  open = true;
  sessionStorage.clear();
});

describe.each([
  ['the default test location', []],
  ['provideLocationMocks', [provideLocationMocks()]],
])('RdtHistory on %s', (_, providers) => {
  it.each(['early', 'late'])(
    'follows pushes, replaces, redirects and steps when it starts %s',
    async (when) => {
      const app = start({ providers });
      if (when === 'early') app.history();
      await app.load('/');
      await app.visit('/old/1', { state: { n: 1 } });
      await app.visit('/item/2');
      await app.visit('/item/3', { replaceUrl: true });
      await app.visit('/plain', { skipLocationChange: true });
      await app.visit('/item/4');
      app.location.back();
      await app.settle();
      expect(app.list()).toBe('/ /item/1 (/item/3) /item/4');

      expect([await app.history().back(), app.router.url]).toEqual([true, '/item/1']);
      expect(app.history().entries()[1]).toMatchObject({
        match: { params: { id: 1 } },
        state: { n: 1 },
      });
      expect([
        await app.history().go(2),
        await app.history().go(-3),
        app.history().canGoBack(),
      ]).toEqual([true, true, false]);
      expect([await app.history().forward(), app.list()]).toEqual([
        true,
        '/ (/item/1) /item/3 /item/4',
      ]);
      await app.visit('/plain');
      expect(app.list()).toBe('/ /item/1 (/plain)');
    },
  );
});

describe('RdtHistory', () => {
  it('settles a step past either end, and never leaves the app', async () => {
    const app = start();
    await app.load('/item/1');
    await app.visit('/item/2');
    const history = app.history();
    expect(
      await Promise.all([
        history.forward(),
        history.go(-2),
        history.go(0.5),
        history.back(),
        history.back(),
      ]),
    ).toEqual([false, false, false, true, false]);
    expect([await history.back({ fallback: HOME }), app.list()]).toEqual([true, '(/) /item/2']);
  });

  it('resolves a refused Back to false', async () => {
    const app = start();
    await app.load('/secret');
    await app.visit('/item/1');
    open = false;
    // By default, Angular writes the current URL over the refused entry.
    expect([await app.history().back(), app.text(), app.list()]).toEqual([
      false,
      '[item]',
      '(/item/1) /item/1',
    ]);
  });

  it('reports each change with its direction', async () => {
    const app = start();
    const log = [];
    for (const name of ['changing$', 'changed$']) {
      const changes = app.history()[name];
      changes.subscribe(({ from, to, direction }) =>
        log.push(`${name} ${from?.url} ${to.url} ${direction}`),
      );
    }
    await app.load('/');
    await app.visit('/item/1');
    await app.visit('/item/2', { replaceUrl: true });
    await app.history().back();
    await app.history().forward();
    open = false;
    await app.visit('/secret');
    const both = (text) => [`changing$ ${text}`, `changed$ ${text}`];
    expect(log).toEqual([
      ...[
        'undefined / none',
        '/ /item/1 forward',
        '/item/1 /item/2 none',
        '/item/2 / back',
        '/ /item/2 forward',
      ].flatMap(both),
      'changing$ /item/2 /secret forward',
    ]);
  });

  it('runs middleware and permissions again on refresh, in place', async () => {
    const middleware = jest.fn(() => true);
    const app = start({ features: [withMiddleware(middleware)] });
    await app.load('/item/1');
    await app.visit('/secret', { state: { n: 1 } });
    expect([await app.history().refresh(), middleware.mock.calls.length, app.list()]).toEqual([
      true,
      3,
      '/item/1 (/secret)',
    ]);
    expect(app.history().entries()[1].state).toEqual({ n: 1 });
    open = false;
    await app.history().refresh();
    expect([app.text(), app.list()]).toEqual(['[home]', '/item/1 (/)']);
  });

  it('leaves a refused page on refresh, though its parent redirects to it', async () => {
    const INNER = at('inner')
      .setCanBeEntered(() => open)
      .build();
    const OUTER = at('outer').setChildren(INNER).build();
    const toInner = { path: '', pathMatch: 'full' as const, redirectTo: 'inner' };
    const app = startApp(
      [HOME, OUTER],
      [show(HOME, 'home'), show(OUTER, 'outer', toInner, show(INNER, 'inner'))],
    );
    await app.load('/outer');
    open = false;
    await TestBed.inject(RdtHistory).refresh();
    expect(app.text()).toBe('[home]');
  });

  it("does not count the app's own replace, or the undoing of a navigation, as an entry when it starts late", async () => {
    const app = startApp([], [plain('a', 'a'), plain('no', 'no', { canActivate: [() => false] })], {
      routerFeatures: [withRouterConfig({ urlUpdateStrategy: 'eager' })],
    });
    await app.load('/a?code=1');
    app.location.replaceState('/a');
    // Under eager updates, the refused URL is pushed and then overwritten.
    await app.visit('/no');
    expect(
      TestBed.inject(RdtHistory)
        .entries()
        .map(({ url }) => url),
    ).toEqual(['/a', '/a?code=1']);
  });

  it('keeps the last 50 entries', async () => {
    const app = start();
    app.history();
    for (let id = 0; id < 60; id++) await app.visit(`/item/${id}`);
    expect([
      app.history().entries().length,
      app.history().entries()[0].url,
      app.history().index(),
    ]).toEqual([50, '/item/10', 49]);
  });

  const reloadedWith = async (stored: string) => {
    sessionStorage.setItem('rdt-router.history', stored);
    const app = start();
    app.location.replaceState('/item/2', '', { navigationId: 2, rdtEntry: 'b' });
    app.router.initialNavigation();
    await app.settle();
    return app.list();
  };

  it('opens a list that was stored in format 1', async () => {
    const stored =
      '{"version":1,"visits":[[{"key":"a","url":"/item/1"},{"key":"b","url":"/item/2"},{"key":"c","url":"/"}],[{"key":"x","url":"/plain"}]]}';
    expect(await reloadedWith(stored)).toBe('/item/1 (/item/2) /');
    expect(JSON.parse(sessionStorage.getItem('rdt-router.history')).visits).toEqual(
      JSON.parse(stored).visits.reverse(),
    );
  });

  it.each([
    '',
    '{',
    'null',
    '{"version":1,"visits":[[null]]}',
    '{"version":1,"visits":[[{"key":"b"}]]}',
  ])('starts anew when %j is stored', async (stored) => {
    expect(await reloadedWith(stored)).toBe('(/item/2)');
  });
});
