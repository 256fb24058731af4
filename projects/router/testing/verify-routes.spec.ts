import { inject, InjectionToken, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterModule, type Route } from '@angular/router';
import { defineRoutes } from 'rdt-router';
import { verifyRoutes } from 'rdt-router/testing';
import { of } from 'rxjs';
import { page, plain, show, startApp } from '../test/app';
import { at, library } from '../test/routes';

const { SHELF, SLOT } = library();
const OTHER = at('other').build();

const problems = async (routes: Route[], declared = [SHELF]) =>
  (await verifyRoutes(routes, declared)).map(({ kind, route }) => `${kind} ${route.pattern}`);
const lazyShelf = (load) => SHELF.toAngularRoute().setLoadChildren(load).build();

function moduleWith(routes: Route[], providers = []) {
  @NgModule({ imports: [RouterModule.forChild(routes)], providers })
  class LazyModule {}
  return LazyModule;
}

// Some of these configurations are wrong on purpose, and building them warns.
beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe('verifyRoutes', () => {
  it('accepts plain routes beside, below and, with an empty path, above', async () => {
    const shelf = show(SHELF, '', plain('map', ''), { path: '', children: [show(SLOT, '')] });
    expect(await problems([plain('about', ''), { path: '', children: [shelf] }])).toEqual([]);
  });

  it('lists each route that is not bound, with a message', async () => {
    expect(await verifyRoutes([show(SHELF, '')], [SHELF, OTHER])).toEqual([
      {
        kind: 'unbound',
        route: SLOT,
        message: 'Route /shelves/:shelfId/:slot is declared but not bound.',
      },
      { kind: 'unbound', route: OTHER, message: 'Route /other is declared but not bound.' },
    ]);
  });

  it('lists a route that is bound but not listed', async () => {
    expect(await problems([show(SHELF, '', show(SLOT, '')), show(OTHER, '')])).toEqual([
      'unlisted /other',
    ]);
  });

  it('lists a child at the top level, and a route below a plain path', async () => {
    const found = await verifyRoutes(
      [show(SLOT, ''), { path: 'v2', children: [show(SHELF, '')] }],
      [SHELF],
    );
    expect(found.map(({ kind, message }) => [kind, message])).toEqual([
      [
        'misplaced',
        'Route /shelves/:shelfId/:slot must be bound directly under /shelves/:shelfId.',
      ],
      ['misplaced', 'Route /shelves/:shelfId must be bound at the top level.'],
    ]);
  });

  it('takes a tree', async () => {
    const tree = defineRoutes({ a: { children: { b: {} } } });
    expect(await verifyRoutes([show(tree.a, '')], tree)).toMatchObject([{ route: tree.a.b.route }]);
  });

  describe.each([
    ['an array', (routes) => async () => routes],
    ['a default export', (routes) => async () => ({ default: routes })],
    ['an observable', (routes) => () => of(routes)],
    ['an NgModule', (routes) => async () => moduleWith(routes)],
  ])('with lazy children as %s', (_, lazy) => {
    it('finds the children, also beside an index', async () => {
      const load = lazy([show(SLOT, '')]);
      const withIndex = page(SHELF, '', plain('', '')).setLoadChildren(load).build();
      expect(await problems([lazyShelf(load)])).toEqual([]);
      expect(await problems([withIndex])).toEqual([]);
    });

    it('finds the route itself', async () => {
      const load = lazy([show(SHELF, '', show(SLOT, ''))]);
      expect(await problems([lazyShelf(load)])).toEqual([]);
      expect(await problems([{ path: '', loadChildren: load }])).toEqual([]);
      expect(await problems([{ path: 'shelves', loadChildren: load }])).toEqual([
        'misplaced /shelves/:shelfId',
      ]);
    });

    it('lists a child that the lazy file forgot', async () => {
      expect(await problems([lazyShelf(lazy([show(SHELF, '')]))])).toEqual([
        'unbound /shelves/:shelfId/:slot',
      ]);
    });

    it('lists every misplaced child', async () => {
      const load = lazy([show(OTHER, ''), { path: 'x', children: [show(SLOT, '')] }]);
      expect(await problems([lazyShelf(load)], [SHELF, OTHER])).toEqual([
        'misplaced /other',
        'misplaced /shelves/:shelfId/:slot',
      ]);
    });
  });

  it('gives a loader the providers of the TestBed, the routes and the modules above it', async () => {
    const tokens = ['root', 'route', 'module'].map((name) => new InjectionToken(name));
    const [root, route, module] = tokens.map((provide, useValue) => ({ provide, useValue }));
    TestBed.configureTestingModule({ providers: [root] });
    let injected;
    const inner = lazyShelf(() => {
      injected = tokens.map((token) => inject(token));
      return [show(SLOT, '')];
    });
    const children = [{ path: '', loadChildren: () => moduleWith([inner], [module]) }];

    expect(await problems([{ path: '', providers: [route], children }])).toEqual([]);
    expect(injected).toEqual([0, 1, 2]);
  });

  it('runs no guard', async () => {
    const guard = jest.fn();
    const GUARDED = at('guarded').setCanBeEntered(guard).build();
    expect(await problems([page(GUARDED, '').addCanMatch(guard).build()], [GUARDED])).toEqual([]);
    expect(guard).not.toHaveBeenCalled();
  });

  it('comes to an end where a route loads itself', async () => {
    const folder: Route = { path: ':name', loadChildren: () => [folder] };
    expect(await problems([folder], [OTHER])).toEqual(['unbound /other']);
  });

  it("rejects with a loader's error", async () => {
    await expect(problems([lazyShelf(() => Promise.reject(new Error('offline')))])).rejects.toThrow(
      'offline',
    );
    const wrong = { path: '', loadChildren: () => [show(OTHER, '', show(SLOT, ''))] };
    await expect(problems([lazyShelf(() => [wrong])])).rejects.toMatchObject({
      code: 'WRONG_PARENT',
    });
  });

  it('leaves the routes fit for use', async () => {
    const routes = [lazyShelf(() => moduleWith([show(SLOT, 'slot')]))];
    await verifyRoutes(routes, [SHELF]);
    expect(await startApp([SHELF], routes).visit('/shelves/1/2')).toBe('[slot]');
  });
});
