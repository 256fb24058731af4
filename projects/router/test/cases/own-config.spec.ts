import { inject, InjectionToken } from '@angular/core';
import { provideStore, Store } from '@ngrx/store';
import { TestBed } from '@angular/core/testing';
import { injectRdtQuery } from 'rdt-router';
import { provideRdtStore, routingReducer, updateSearchParams } from 'rdt-router/store';
import { page, plain, show, startApp } from '../app';
import { at } from '../routes';

describe.each([
  ['the catch-all', '**'],
  ['a param route', ':slug'],
])("a declared route that is not in this app's config leaves its URL to %s", (_, path) => {
  function setUp() {
    const [BETA, REST] = [at('beta').build(), at(path).build()];
    return { declared: [BETA, REST], beta: show(BETA, 'beta'), rest: show(REST, 'rest') };
  }
  beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());
  afterEach(() => jest.restoreAllMocks());

  it('after resetConfig has removed it, and until it is back', async () => {
    const { declared, beta, rest } = setUp();
    const app = startApp(declared, [beta, rest]);
    expect(await app.visit('/beta')).toBe('[beta]');
    await app.visit('/other');

    app.router.resetConfig([rest]);
    expect(await app.visit('/beta')).toBe('[rest]');
    await app.visit('/other');

    app.router.resetConfig([beta, rest]);
    expect(await app.visit('/beta')).toBe('[beta]');
  });

  it('when only another app binds it', async () => {
    const { declared, beta, rest } = setUp();
    expect(await startApp(declared, [beta, rest]).visit('/beta')).toBe('[beta]');
    expect(await startApp(declared, [rest]).visit('/beta')).toBe('[rest]');
  });
});

describe('lazy children that depend on the user', () => {
  const USER = new InjectionToken<string>('user');

  it.each([
    ['each have a page of their own', (user: string) => [plain(user, user)]],
    ['have none for the first', (user: string) => (user === 'ann' ? [] : [plain(user, user)])],
  ])('are loaded anew in a second app, where users %s', async (_, routesOf) => {
    const [AREA, REST] = [at('area').build(), at('**').build()];
    const area = page(AREA, 'area').setLoadChildren(() => routesOf(inject(USER)));
    const routes = [area.build(), show(REST, '404')];
    const visitAs = (user: string, url: string) =>
      startApp([AREA, REST], routes, { providers: [{ provide: USER, useValue: user }] }).visit(url);

    await visitAs('ann', '/area/ann');
    expect(await visitAs('bob', '/area/bob')).toBe('[area][bob]');
    expect(await visitAs('bob', '/area/ann')).toBe('[404]');
  });
});

describe('after resetConfig, the URL still follows', () => {
  const dispatch = (action) => TestBed.inject(Store).dispatch(action);

  it.each([
    ['updateSearchParams', () => dispatch(updateSearchParams({ q: 'a' }))],
    ['meta.searchParams', () => dispatch({ type: 'search', meta: { searchParams: { q: 'a' } } })],
    ['a query signal', (query) => query.q.set('a')],
  ])('%s', async (_, write) => {
    const LIST = at('list').setQueryParam('q', 'string').build();
    const app = startApp([LIST], [show(LIST, 'list')], {
      providers: [provideStore({ routing: routingReducer }), provideRdtStore(() => inject(Store))],
    });
    await app.visit('/list');
    const query = TestBed.runInInjectionContext(() => injectRdtQuery(LIST));

    app.router.resetConfig([...app.router.config, plain('plugin', 'plugin')]);
    write(query);
    await app.settle();
    expect(app.router.url).toBe('/list?q=a');
  });
});
