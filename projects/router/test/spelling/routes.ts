import fc from 'fast-check';
import { defineRoutes, type RdtMatch } from 'rdt-router/core';

/** A route of each kind of param. The samples of URL spelling 1 were written with these. */
export const tree = defineRoutes({
  books: {
    path: 'books',
    query: {
      q: 'string',
      page: { type: 'integer', default: 1 },
      price: 'number',
      sale: 'boolean',
      from: 'date',
      sort: ['title', 'year', 'résumé'],
      tag: { type: 'string', array: true },
      ids: { type: 'integer', array: true },
      status: { type: ['open', 'done'], array: true, default: ['open'] },
    },
    children: { book: { path: '{id:integer}' } },
  },
  wiki: { path: 'wiki/:title' },
  day: { path: 'day/{day:date}' },
  admin: { path: 'admin/{id:integer}' },
});

const DEFAULTS = tree.books.route.parse('/books').query;

/** A match's params and each query value that is not the default, with dates as text. */
export function valuesOf({ params, query }: RdtMatch) {
  return Object.fromEntries(
    Object.entries({ ...params, ...query })
      .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(DEFAULTS[key]))
      .map(([key, value]) => [key, value instanceof Date ? value.toDateString() : value]),
  );
}

export const anyText = fc
  .array(
    fc.oneof(
      fc.constantFrom(...'%()/.,;:&=+ []', '%41', 'amp;', 'side:', '//'),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    ),
    { maxLength: 5 },
  )
  .map((pieces) => pieces.join(''));

export const anyDay = fc.integer({ min: 0, max: 99_999 }).map((days) => new Date(1900, 0, days));

export const anyQuery = fc.record(
  {
    q: anyText,
    page: fc.integer(),
    price: fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0),
    sale: fc.boolean(),
    from: anyDay,
    sort: fc.constantFrom('title', 'year', 'résumé'),
    tag: fc.array(anyText, { maxLength: 3 }),
    ids: fc.array(fc.integer(), { maxLength: 3 }),
    status: fc.subarray(['open', 'done']),
  },
  { requiredKeys: [] },
);
