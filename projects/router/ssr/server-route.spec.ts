/** @jest-environment node */

import '@angular/compiler';
import { inject, InjectionToken, Injector, runInInjectionContext, VERSION } from '@angular/core';
import type { PrerenderFallback, ServerRoute } from '@angular/ssr';
import { defineRoutes } from 'rdt-router';
import { toServerRoute } from 'rdt-router/ssr';
import { codeOf, errorOf } from '../test/errors';
import { at, library } from '../test/routes';

// Jest cannot load `@angular/ssr`. The tests in `tools/package` run these routes on the real one.
const [Server, Client, Prerender] = [0, 1, 2] as const;
const NO_FALLBACK = 2;

const { AUTHORS, AUTHOR, BOOK, SHELF } = library();
const TAG = at('tags/:tag').build();

const pagesOf = (route: ServerRoute) => route['getPrerenderParams']();
const tags = (list: string[], fallback?: PrerenderFallback) =>
  pagesOf(
    toServerRoute(TAG, { renderMode: Prerender, params: list.map((tag) => ({ tag })), fallback }),
  );

afterEach(() => jest.restoreAllMocks());

describe('toServerRoute', () => {
  it("gives the whole pattern, and passes on Angular's fields", () => {
    const fields = { renderMode: Server, status: 410, headers: { vary: 'Cookie' } } as const;
    expect(toServerRoute(BOOK, fields)).toEqual({
      ...fields,
      path: 'authors/:authorId/:slug/book/:bookId',
    });
    expect(toServerRoute(AUTHORS, { renderMode: Prerender })).toEqual({
      path: 'authors',
      renderMode: Prerender,
    });
  });

  it.each([
    ['', ''],
    ['**', '**'],
    [':page?', '**'],
    ['files/*path', '**'],
  ])('knows the pattern "%s" as "%s"', (pattern, path) => {
    const child = at(pattern).setParent(at('docs').build()).build();
    expect(toServerRoute(at(pattern).build(), { renderMode: Client }).path).toBe(path);
    expect(toServerRoute(child, { renderMode: Client }).path).toBe(path ? `docs/${path}` : 'docs');
  });

  it('refuses what is no route', () => {
    expect(codeOf(() => toServerRoute(undefined as never, { renderMode: Server }))).toBe(
      'NOT_A_ROUTE',
    );
  });
});

describe('prerender params', () => {
  it('are written by their types, without the other fields of an entity', async () => {
    const DAY = at('{day:date}/{open:boolean}/{floor:integer}').build();
    const params = [{ day: new Date(2026, 2, 9), open: false, floor: 0, note: 'x' }];
    expect(await pagesOf(toServerRoute(DAY, { renderMode: Prerender, params }))).toEqual([
      { day: '2026-03-09', open: 'false', floor: '0' },
    ]);
  });

  it('include fixed params, but no query or fragment', async () => {
    const book = BOOK.withStaticParams(AUTHOR, { authorId: 3, slug: 'woolf' }).withFragment('top');
    expect(
      await pagesOf(toServerRoute(book, { renderMode: Prerender, params: [{ bookId: 9 }] })),
    ).toEqual([{ authorId: '3', slug: 'woolf', bookId: '9' }]);
    const shelf = SHELF.withQuery({ page: 2 });
    expect(
      await pagesOf(toServerRoute(shelf, { renderMode: Prerender, params: [{ shelfId: 1 }] })),
    ).toEqual([{ shelfId: '1' }]);
  });

  it("leave out a tree's base", async () => {
    const tree = defineRoutes({ user: 'u/{id:integer}' }, { base: '/app' });
    const route = toServerRoute(tree.user, { renderMode: Prerender, params: [{ id: 1 }] });
    expect([route.path, await pagesOf(route)]).toEqual(['u/:id', [{ id: '1' }]]);
  });

  it('may come later, from a function that injects', async () => {
    const SHELVES = new InjectionToken<{ shelfId: number }[]>('');
    const injector = Injector.create({
      providers: [{ provide: SHELVES, useValue: [{ shelfId: 4 }] }],
    });
    const route = toServerRoute(SHELF, {
      renderMode: Prerender,
      params: async () => inject(SHELVES),
    });
    expect(await runInInjectionContext(injector, () => pagesOf(route))).toEqual([{ shelfId: '4' }]);
  });

  it('are checked as a link is', async () => {
    await expect(tags(['..'])).rejects.toMatchObject({ code: 'INVALID_PARAM', param: 'tag' });
    await expect(tags([undefined])).rejects.toMatchObject({ code: 'MISSING_PARAM', param: 'tag' });
  });

  const looksUpEncoded = VERSION.major === '21';

  it("are given under each name that this Angular's pages are looked up by", async () => {
    const names = looksUpEncoded
      ? ['%C3%A9', '%25C3%25A9', 'a%20b', 'a%2520b', 'a@b']
      : ['%C3%A9', 'a%20b', 'a@b'];
    expect(await tags(['é', 'a b', 'a@b'])).toEqual(names.map((tag) => ({ tag })));
  });

  it.each([
    '50%',
    'Film (1999)',
    'a/b',
    'a\\b',
    'a?b',
    'a#b',
    'a;b',
    '*',
    ':a',
    'a ',
    'a\nb',
    ...(looksUpEncoded ? ['é'.repeat(40)] : []),
  ])('leave %j to the fallback, and fail without one', async (tag) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    expect(await tags(['a', tag])).toEqual([{ tag: 'a' }]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(TAG.url({ tag }))]]);
    await expect(tags([tag], NO_FALLBACK)).rejects.toMatchObject({
      code: 'CANNOT_PRERENDER',
    });
  });

  it.each([
    ['an optional param', at('p/:id?').build()],
    ['a rest param', at('p/*id').build()],
    ['a name that is used twice', at(':id').setParent(at('p/:id').build()).build()],
  ])('cannot hold %s', (_, route) => {
    expect(errorOf(() => toServerRoute(route, { renderMode: Prerender }))).toMatchObject({
      code: 'CANNOT_PRERENDER',
      param: 'id',
    });
  });
});
