import { RdtRouteBuilder } from 'rdt-router';
import { codeOf, errorOf } from '../../test/errors';
import { at } from '../../test/routes';

describe('patterns', () => {
  it.each([
    ['a/b', 'a/b'],
    ['/a/b/', 'a/b'],
    ['/', ''],
    ['', ''],
    ['book/{id:number}', 'book/:id'],
    ['{user-id}', ':user-id'],
    ['{id?:number}/:tab?', ':id?/:tab?'],
    ['files/*path', 'files/*path'],
    ['docs/**', 'docs/**'],
    ['bücher/:größe', 'bücher/:größe'],
    ['Special:Search', 'Special:Search'],
  ])('spells %j as %j', (pattern, path) => {
    const route = at(pattern).build();
    expect([route.path, route.pattern]).toEqual([path, '/' + path]);
  });

  it.each([
    'a//b',
    '//',
    ':',
    '{}',
    '{id',
    'id}',
    'a{id}',
    ':id.json',
    ':1st',
    '*',
    'a*',
    '*a?',
    ':a?/b',
    ':a?/:b',
    '*a/b',
    '*a/:b?',
    ':a?/**',
    '**/a',
    '**/:a?',
    '..',
    'a/./b',
    'a?x=1',
    'a#top',
    ':__proto__',
    '\ud800',
  ])('refuses %j', (pattern) => {
    expect(codeOf(() => at(pattern).build())).toBe('INVALID_PATTERN');
  });

  it.each(['float', 'constructor', [], [1], {}, { parse: String }, null, undefined])(
    'refuses the type %j',
    (type) => {
      expect(codeOf(() => at(':id').setParam('id', type).build())).toBe('INVALID_TYPE');
      expect(codeOf(() => at('a').setQueryParam('q', type).build())).toBe('INVALID_TYPE');
    },
  );

  it('refuses an unknown inline type', () => {
    expect(codeOf(() => at('{id:float}').build())).toBe('INVALID_TYPE');
  });

  it('refuses a type for a name that is not in the path, and names the route, the param and the fix', () => {
    const error = errorOf(() => at('book/:id').setName('Book').setParam('isbn', 'string').build());
    expect(error).toMatchObject({ name: 'RdtError', code: 'UNKNOWN_PARAM', param: 'isbn' });
    expect(error.message).toMatch(/book\/:id.*Book.*"isbn".*Add it to the path/);
  });

  it('refuses one name twice in a path', () => {
    expect(errorOf(() => at(':id/x/{id}').build())).toMatchObject({
      code: 'DUPLICATE_PARAM',
      param: 'id',
    });
  });

  it('takes a pattern that is no literal, and its types in any order', () => {
    const pattern = ['livres', ':id'].join('/');
    const route = new RdtRouteBuilder().setParam('id', 'number').setPath(pattern).build();
    expect(route.parse('/livres/7').params).toEqual({ id: 7 });
  });
});
