import fc from 'fast-check';
import { createRouteTable } from 'rdt-router/core';
import { anyQuery, valuesOf, tree } from './routes';
import { SAMPLES } from './samples';

const table = createRouteTable(tree);

describe('URL spelling 1', () => {
  it.each(SAMPLES)('reads %s as it always has, and writes it again', (url, values) => {
    const match = table.match(url);
    expect([valuesOf(match), match.unread]).toEqual([values, []]);
    const { params, query, fragment } = match;
    expect(match.route.url(params, { query, fragment })).toBe(url);
  });

  it('reads every query that is written as the values that were given', () => {
    fc.assert(
      fc.property(anyQuery, (query) => {
        const match = table.match(tree.books.route.url({}, { query }));
        expect(match.query).toMatchObject(query);
        expect(match.unread).toEqual([]);
      }),
    );
  });
});
