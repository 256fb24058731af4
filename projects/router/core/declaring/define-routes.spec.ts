import { codeOf, errorOf } from '../../test/errors';
import { defineRoutes } from './define-routes';
import { createRouteTable } from './route-table';

const definitions = {
  authors: {
    tags: ['audit'],
    children: { author: { path: '{authorId:number}', children: { book: 'book/{bookId:number}' } } },
  },
  search: {
    id: 'find',
    name: 'Search',
    data: { icon: 'lens' },
    query: { q: 'string', sort: ['a', 'b'], page: { type: 'integer', default: 1 } },
  },
  day: { path: 'day/:day', params: { day: 'date' } },
  range: ':from/to/:to',
} as const;

describe('defineRoutes', () => {
  const routes = defineRoutes(definitions);

  it('writes a node as its URL', () => {
    expect(`${routes.authors}`).toBe('/authors');
    expect(`${routes.authors.author(3).book(9)}`).toBe('/authors/3/book/9');
    expect(routes.authors.author({ authorId: 3 }).book({ bookId: 9 }).toString()).toBe(
      '/authors/3/book/9',
    );
    expect(String(routes.day(new Date(2026, 2, 9)))).toBe('/day/2026-03-09');
    expect(routes.range({ from: 'a', to: 'b' }) + '').toBe('/a/to/b');
    expect(`${routes.search.query({ q: 'sea', page: 1 }).hash('top')}`).toBe('/search?q=sea#top');
  });

  it('keeps calls apart, and gives one value for one property', () => {
    const [first, second] = [routes.authors.author(1), routes.authors.author(2)];
    expect([`${first.book(5)}`, `${second.book(5)}`]).toEqual([
      '/authors/1/book/5',
      '/authors/2/book/5',
    ]);
    expect(routes.authors.author.book === routes.authors.author.book).toBe(true);
    expect(errorOf(() => `${routes.authors.author.book(9)}`)).toMatchObject({
      code: 'MISSING_PARAM',
      param: 'authorId',
    });
  });

  it("does not let an entity's fields change an ancestor's params", () => {
    expect(`${routes.authors.author(3).book({ bookId: 9, authorId: 4 })}`).toBe(
      '/authors/3/book/9',
    );
  });

  it('declares what the builder does', () => {
    const { route } = routes.authors.author.book;
    expect([route.pattern, route.id, route.tags]).toEqual([
      '/authors/:authorId/book/:bookId',
      'authors.author.book',
      ['audit'],
    ]);
    expect(routes.search.route).toMatchObject({
      id: 'find',
      name: 'Search',
      data: { icon: 'lens' },
    });
    expect(routes.search.route.parse('/search?sort=b').query).toEqual({ sort: 'b', page: 1 });
  });

  it("shows the base in a node's string and in href, but not in url()", () => {
    const based = defineRoutes(definitions, { base: 'https://example.org/app/' });
    const author = based.authors.author(3);
    expect([`${author}`, author.route.url(), createRouteTable(based).href(author)]).toEqual([
      'https://example.org/app/authors/3',
      '/authors/3',
      'https://example.org/app/authors/3',
    ]);
    expect(createRouteTable(based, { base: '/other' }).href(author)).toBe('/other/authors/3');
  });

  it('feeds a table', () => {
    const table = createRouteTable(routes, { base: '/app' });
    const match = table.match('/app/authors/3/book/9');
    expect([match.is(routes.authors.author.book), match.get(routes.authors.author)]).toEqual([
      true,
      { authorId: 3 },
    ]);
    expect(table.get('authors.author')).toBe(routes.authors.author.route);
    expect(table.has('/app/authors/3', { tag: 'audit' })).toBe(true);
  });

  it.each([
    'name',
    'length',
    'call',
    'prototype',
    'constructor',
    'toString',
    'then',
    '__proto__',
    'children',
    '404',
    '~user',
  ])('takes the key %s', (key) => {
    const tree = defineRoutes({ [key]: { children: { [key]: {} } } });
    expect(`${tree[key][key]}`).toBe(`/${key}/${key}`);
    expect(createRouteTable(tree).get(`${key}.${key}`).pattern).toBe(`/${key}/${key}`);
  });

  it.each(['route', 'query', 'hash'])('refuses the key %s', (key) => {
    expect(codeOf(() => defineRoutes({ a: { children: { [key]: 'b' } } }))).toBe('RESERVED_KEY');
  });

  it('refuses a misspelt field and an undefined check, rather than leave the route open', () => {
    expect(errorOf(() => defineRoutes({ a: { canBeEnterd: () => false } })).message).toMatch(
      /^UNKNOWN_FIELD.*"canBeEnterd"/,
    );
    expect(codeOf(() => defineRoutes({ a: { canBeEntered: undefined } }))).toBe(
      'INVALID_PERMISSION',
    );
    expect(`${defineRoutes({ a: { path: undefined, name: undefined } }).a}`).toBe('/a');
  });

  it('refuses a node that is no definition, and a query param without a type', () => {
    expect(codeOf(() => defineRoutes({ a: undefined }))).toBe('NOT_A_ROUTE');
    expect(codeOf(() => defineRoutes({ a: { query: { q: { default: 1 } } } }))).toBe(
      'INVALID_TYPE',
    );
  });
});
