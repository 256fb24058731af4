import { z } from 'zod';
import { show, startApp } from '../app';
import { at } from '../routes';
import { tree, valuesOf } from './routes';

const BOOKS = tree.books.route;

/** Each text with the key in front, as a browser would send it. */
const rows = (key: string, value: unknown, ...texts: string[]) =>
  texts.map((text) => [key, text, value] as const);
const read = (key: string, text: string) =>
  BOOKS.parse(`/books?${key}=${encodeURIComponent(text)}`);

describe('a query as people type it', () => {
  it.each([
    ...rows('sale', true, 'TRUE', 'True', '1', 'on', 'yes', 'Y', ' true ', ''),
    ...rows('sale', false, 'FALSE', '0', 'off', 'No', 'n'),
    ...rows('page', 2, '02', '+2', '2.0', '2.', ' 2', '2 ', '\u00a02', '２'),
    ...rows('page', 1000, '1e3', '1E+3', '1 000', '1\u202f000', "1'000", '1_000'),
    ...rows('page', 1234567, '1,234,567', '1.234.567'),
    ...rows('page', -2, '−2', '-02'),
    ...rows('price', 0.5, '.5', '+.5', '00.50', '5e-1'),
    ...rows('price', 1234.5, '1,234.5', '1.234,50', '1 234,5'),
    ...rows('from', 'Mon Mar 09 2026', '2026-3-9', '2026/03/09', '2026.3.9', '20260309'),
    ...rows('from', 'Mon Mar 09 2026', '2026-03-09T23:30:00.000Z', '2026-03-09T00:10+09:00'),
    ...rows('from', 'Mon Mar 09 2026', '2026-03-09 14:00', '9 March 2026', '09-Mar-2026'),
    ...rows('from', 'Mon Mar 09 2026', 'March 9th, 2026', 'Mon, 09 Mar 2026 10:00:00 GMT'),
    ...rows('from', 'Mon Apr 13 2026', '13/04/2026', '4/13/2026', '13.4.2026'),
    ...rows('from', 'Sat Apr 04 2026', '04/04/2026'),
    ...rows('sort', 'year', 'Year', 'YEAR ', 'ｙｅａｒ'),
    ...rows('sort', 'résumé', 're\u0301sume\u0301', 'RÉSUMÉ'),
    ...rows('ids', [1, 2], '1,2', '1, 2', '1;2', '1|2', '[1,2]', '1,2,', '01,+2'),
    ...rows('status', ['done', 'open'], 'done,open', 'Done, Open'),
    ...rows('tag', ['a,b'], 'a,b'),
    ...rows('q', ' Sea ', ' Sea '),
  ])('reads %s=%j as %j', (key, text, value) => {
    const match = read(key, text);
    expect([valuesOf(match), match.unread]).toEqual([{ [key]: value }, []]);
  });

  it('reads a bare key as a flag, and a plus as a sign', () => {
    expect(valuesOf(BOOKS.parse('/books?sale&page=+2&price=1e+3'))).toEqual({
      sale: true,
      page: 2,
      price: 1000,
    });
  });

  it.each([
    ...rows('sale', 0, 'maybe', '2', 'null'),
    ...rows(
      'page',
      0,
      'abc',
      '2.5',
      '1,500',
      '1.000',
      '0x10',
      '2nd',
      '10²',
      '9007199254740993',
      '1 2',
    ),
    ...rows('price', 0, '9,5', '1,500', '$5', '5%', '(5)', '1/2', 'Infinity', 'NaN', '1e999'),
    ...rows('from', 0, '03/04/2026', '3.4.2026', '9/3/26', '2026-02-30', '2026-13-01', '2026-03'),
    ...rows('from', 0, 'today', '1773014400', '46090', '2026-W11-1', 'March April 2026'),
    ...rows('sort', 0, 'yea', 'resume'),
    ...rows('ids', 0, '1,x', '1-3', '1,000', '101 102'),
  ])('does not guess at %s=%j', (key, text) => {
    const match = read(key, text);
    expect([valuesOf(match), match.unread]).toEqual([{}, [{ key, text }]]);
  });

  it('takes an empty field of a submitted form for no value', () => {
    const match = BOOKS.parse('/books?page=&from=&sort=&ids=');
    expect([valuesOf(match), match.unread]).toEqual([{}, []]);
  });

  it('lets the written spelling outrank another of a key that repeats', () => {
    expect(BOOKS.parse('/books?page=02&page=3').query.page).toBe(3);
  });

  it('does not choose between two members that differ in case alone', () => {
    const route = at('units').setQueryParam('unit', ['mW', 'MW']).build();
    const units = ['mW', 'MW', 'mw'].map((text) => route.parse(`/units?unit=${text}`).query.unit);
    expect(units).toEqual(['mW', 'MW', undefined]);
  });

  it('gives a codec and a schema the text as it is', () => {
    const route = at('p')
      .setQueryParam('own', {
        parse: (text) => `<${text}>`,
        serialize: (text) => text.slice(1, -1),
      })
      .setQueryParam('code', z.string().regex(/^[a-z]+$/))
      .build();
    const { query, unread } = route.parse('/p?own=%20A,2&code=ABC');
    expect([query, unread]).toEqual([{ own: '< A,2>' }, [{ key: 'code', text: 'ABC' }]]);
  });

  it('keeps path params strict', () => {
    expect(tree.books.book.route.parse('/books/007')).toBeNull();
    expect(tree.day.route.parse('/day/2026-3-9')).toBeNull();
  });

  it('warns once in development of what it cannot read', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const app = startApp([BOOKS], [show(BOOKS, 'books', show(tree.books.book, 'book'))]);
    await app.visit('/books?page=abc&sort=Year');
    await app.visit('/books?page=abc&q=sea');
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"abc" for the query param "page"/)]]);
    expect(app.rdt.currentMatch().unread).toEqual([{ key: 'page', text: 'abc' }]);
    warn.mockRestore();
  });
});
