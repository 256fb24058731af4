import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationStart } from '@angular/router';
import { createReducer, on, provideStore, Store } from '@ngrx/store';
import { configureStore, createReducer as createToolkitReducer } from '@reduxjs/toolkit';
import { firstValueFrom } from 'rxjs';
import { deferred, page, plain, show, startApp, tick } from '../test/app';
import { at } from '../test/routes';
import {
  createRoutingSelectors,
  navigateTo,
  pathChanged,
  provideRdtStore,
  routingReducer,
  updateSearchParams,
} from './index';

const DAY = at('day/{day:date}/{n:integer}').setId('day').build();
const CLOSED = at('closed')
  .setCanBeEntered(() => false)
  .build();

function ngrx() {
  const visited = createReducer(
    [],
    on(pathChanged, (list, { payload }) => [...list, payload.pathname]),
  );
  const runtimeChecks = {
    strictStateImmutability: true,
    strictActionImmutability: true,
    strictStateSerializability: true,
    strictActionSerializability: true,
  };
  return {
    providers: [
      provideStore({ routing: routingReducer, visited }, { runtimeChecks }),
      provideRdtStore(() => inject(Store)),
    ],
    dispatch: (action) => TestBed.inject(Store).dispatch(action),
    state: () => firstValueFrom(TestBed.inject(Store)),
  };
}

function toolkit() {
  const visited = createToolkitReducer([], (builder) =>
    builder.addCase(pathChanged, (list, { payload }) => [...list, payload.pathname]),
  );
  const store = configureStore({ reducer: { routing: routingReducer, visited } });
  return {
    providers: [provideRdtStore(() => store)],
    dispatch: store.dispatch,
    state: async () => store.getState(),
  };
}

let consoleError: jest.SpyInstance;
beforeEach(() => (consoleError = jest.spyOn(console, 'error')));
afterEach(() => {
  // Redux Toolkit's checks complain there.
  expect(consoleError).not.toHaveBeenCalled();
  consoleError.mockRestore();
});

describe.each([
  ['NgRx', ngrx],
  ['Redux Toolkit', toolkit],
])('the routing state in %s', (_, createStore) => {
  async function start(url: string) {
    const store = createStore();
    const gate = { answer: true as boolean | Promise<boolean> };
    const guarded = { canActivate: [() => gate.answer], runGuardsAndResolvers: 'always' as const };
    const app = startApp(
      [DAY, CLOSED],
      [
        page(DAY, 'day').setOptions(guarded).build(),
        show(CLOSED, 'closed'),
        plain('a', 'a', guarded),
        plain('b', 'b', guarded),
      ],
      { providers: store.providers },
    );
    await app.load(url);
    const started = [];
    app.router.events.subscribe(
      (event) => event instanceof NavigationStart && started.push(event.url),
    );
    const send = async (...actions) => (
      actions.forEach((action) => store.dispatch(action)),
      app.settle()
    );
    return Object.assign(app, store, {
      gate,
      started,
      send,
      routing: async () => (await store.state()).routing,
    });
  }

  it('follows the router as plain data, with no echo', async () => {
    const app = await start('/a');
    await app.visit('/day/2026-03-09/4?x=1&y=1&y=2#f');
    await app.settle();
    expect(await app.state()).toEqual({
      routing: {
        pathname: '/day/2026-03-09/4',
        searchParams: { x: '1', y: ['1', '2'] },
        params: { day: '2026-03-09', n: 4 },
        routeId: 'day',
        fragment: 'f',
      },
      visited: ['/a', '/day/2026-03-09/4'],
    });
    expect(app.started).toHaveLength(1);

    const selectors = createRoutingSelectors((root) => root.routing);
    const root = await app.state();
    const select = [
      selectors.selectPathname,
      selectors.selectRouteId,
      selectors.selectFragment,
      selectors.selectSearchParam('y'),
      selectors.selectSearchParam('constructor'),
    ];
    expect(select.map((selector) => selector(root))).toEqual([
      '/day/2026-03-09/4',
      'day',
      'f',
      '1',
      undefined,
    ]);
    await app.visit('/day/2026-03-09/4?x=1&y=1&y=2#other');
    expect(selectors.selectParams(await app.state())).toBe(root.routing.params);
    expect(selectors.selectSearchParams(await app.state())).toBe(root.routing.searchParams);
  });

  it('pushes or replaces on the navigate action', async () => {
    const app = await start('/a');
    await app.send(navigateTo('/b?x=1'));
    await app.send(navigateTo('/b?x=2', { replace: true }));
    expect(await app.routing()).toEqual({
      pathname: '/b',
      searchParams: { x: '2' },
      params: {},
      routeId: null,
      fragment: null,
    });
    app.location.back();
    await app.settle();
    expect([app.started, (await app.state()).visited]).toEqual([
      ['/b?x=1', '/b?x=2', '/a'],
      ['/a', '/b', '/b', '/a'],
    ]);
  });

  it('replaces the query for any action with meta.searchParams', async () => {
    const app = await start('/a?old=1#f');
    app.dispatch({ type: 'search', meta: { searchParams: { q: 'a b', n: 2, gone: null } } });
    expect((await app.routing()).searchParams).toEqual({ q: 'a b', n: '2' });
    await app.settle();
    expect([app.location.path(true), app.started.length]).toEqual(['/a?q=a%20b&n=2#f', 1]);
    expect(await app.routing()).not.toHaveProperty('request');
  });

  it('takes URLSearchParams in meta.searchParams', () => {
    const state = routingReducer(undefined, {
      type: 'search',
      meta: { searchParams: new URLSearchParams('a=1&b=2&b=3') },
    });
    expect(state.searchParams).toEqual({ a: '1', b: ['2', '3'] });
  });

  it.each(['the router', 'the store'])(
    'keeps a write that the arriving page makes, after a navigation by %s',
    async (by) => {
      const app = await start('/a');
      @Component({ template: '' })
      class Writes {
        constructor() {
          app.dispatch(updateSearchParams({ page: 1 }));
        }
      }
      app.router.config.push({ path: 'writes', component: Writes });
      await (by === 'the store' ? app.send(navigateTo('/writes')) : app.visit('/writes'));
      await app.settle();
      expect(app.router.url).toBe('/writes?page=1');
      app.location.back();
      await app.settle();
      expect(app.router.url).toBe('/a');
    },
  );

  it('does not revive an overtaken navigateTo with a later write', async () => {
    const app = await start('/a');
    const answer = (app.gate.answer = deferred<boolean>());
    app.dispatch(navigateTo('/b'));
    await tick();
    app.router.navigateByUrl('/day/2026-03-09/1');
    await tick();
    app.dispatch(updateSearchParams({ x: 1 }));
    await tick();
    answer.resolve(true);
    await app.settle();
    expect(await app.routing()).toMatchObject({
      pathname: app.router.url,
      routeId: 'day',
      searchParams: {},
    });
  });

  it('adds and removes single keys, in one navigation', async () => {
    const app = await start('/a?keep=1&drop=1');
    await app.send(updateSearchParams({ tag: ['x', 'y'] }), updateSearchParams({ drop: null }));
    expect(app.started).toEqual(['/a?keep=1&tag=x&tag=y']);
    await app.send(navigateTo('/b?own=1'), updateSearchParams({ more: true }));
    expect(app.router.url).toBe('/b?own=1&more=true');
  });

  it.each([
    ['a refused route', navigateTo('/closed'), 0],
    ['a refused query', updateSearchParams({ x: 2 }), 0],
    ['the current URL', navigateTo('/a?x=1'), 0],
    ['an unknown URL', navigateTo('/nowhere'), 1],
    ['text that no URL can hold', updateSearchParams({ x: '\ud83d' }), 1],
  ])('still agrees with the router after %s', async (_, action, errors) => {
    const app = await start('/a?x=1');
    const before = await app.state();
    app.gate.answer = false;
    await app.send(action);
    expect([await app.state(), app.router.url, app.errors.length]).toEqual([
      before,
      '/a?x=1',
      errors,
    ]);
  });

  it.each([
    ['/b', '/b'],
    ['/a?y=1', '/a?y=1&x=2'],
  ])('lets a navigation to %s end before it changes the query', async (target, url) => {
    const app = await start('/a');
    const answer = (app.gate.answer = deferred<boolean>());
    app.router.navigateByUrl(target);
    await tick();
    app.dispatch(updateSearchParams({ x: 2 }));
    await tick();
    answer.resolve(true);
    await app.settle();
    expect([app.router.url, (await app.routing()).searchParams]).toEqual([
      url,
      app.router.parseUrl(url).queryParams,
    ]);
  });
});

it('says what to add to a store without the reducer', async () => {
  const app = startApp([], [plain('a', 'a')], {
    providers: [provideRdtStore(() => configureStore({ reducer: { other: () => 1 } }))],
  });
  await app.visit('/a');
  expect(app.errors.map((error) => error.code)).toEqual(['MISSING_REDUCER']);
});
