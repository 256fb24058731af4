import { DefaultUrlSerializer, UrlSegment, UrlSegmentGroup, UrlTree } from '@angular/router';
import fc from 'fast-check';
import { codeOf, errorOf } from '../../test/errors';
import { at, library } from '../../test/routes';
import { RdtError } from '../errors/error';
import { createRouteTable } from '../declaring/route-table';

function angularUrl(segments: string[], query = {}, fragment = null) {
  const primary = new UrlSegmentGroup(
    segments.map((path) => new UrlSegment(path, {})),
    {},
  );
  return new DefaultUrlSerializer().serialize(
    new UrlTree(new UrlSegmentGroup([], { primary }), query, fragment),
  );
}

describe('building a URL', () => {
  const { AUTHORS, AUTHOR, BOOK, SHELF, SLOT } = library();
  const TEXT = at('p/:text').build();
  const FILE = at('files/*path').build();

  it.each([
    'a/b',
    '50%',
    'Film (1999)',
    'a;b',
    'a?b',
    'a#b',
    'é',
    'a+b',
    '@:$,&=',
    '%2F',
    '...',
    '😀',
  ])('encodes %j once, as Angular does', (text) => {
    expect(TEXT.url({ text })).toBe(angularUrl(['p', text]));
    expect(TEXT.parse(TEXT.url({ text })).params).toEqual({ text });
  });

  it.each(['', '.', '..', '\ud83d', 'a\ude00', 'index.html', 5, {}, ['a']])(
    'refuses %j as a string',
    (text) => {
      expect(errorOf(() => TEXT.url({ text }))).toMatchObject({
        code: 'INVALID_PARAM',
        param: 'text',
      });
    },
  );

  it('refuses half a surrogate pair in the query and the fragment', () => {
    expect(codeOf(() => SHELF.url({ shelfId: 1 }, { query: { q: '\ud83d' } }))).toBe(
      'INVALID_PARAM',
    );
    expect(codeOf(() => AUTHORS.url({}, { fragment: '\ud83d' }))).toBe('INVALID_PARAM');
  });

  it.each([
    [undefined, 'MISSING_PARAM'],
    [null, 'MISSING_PARAM'],
    [NaN, 'INVALID_PARAM'],
    [Infinity, 'INVALID_PARAM'],
    [2 ** 53, 'INVALID_PARAM'],
    ['3', 'INVALID_PARAM'],
  ])('refuses %p as a number, naming the route and the param', (shelfId, code) => {
    const error = errorOf(() => SHELF.url({ shelfId }));
    expect(error).toMatchObject({ code, route: '/shelves/:shelfId', param: 'shelfId' });
    expect(error.message).toMatch(/\/shelves\/:shelfId.*"shelfId"/);
  });

  it('says which type a refused value should have had', () => {
    const fix = (type) =>
      errorOf(() => at(':v').setParam('v', type).build().url({ v: {} })).message.split('Pass ')[1];
    expect(
      [
        ['a'],
        'boolean',
        'date',
        'integer',
        'number',
        'string',
        { parse: String, serialize: String },
      ].map(fix),
    ).toEqual(
      ['listed', 'boolean', 'Date', 'integer.', 'finite', 'string;', 'codec'].map((word) =>
        expect.stringContaining(word),
      ),
    );
  });

  it('writes 0 and false', () => {
    const route = at('{n:number}/{on:boolean}')
      .setQueryParam('m', 'integer')
      .setQueryParam('off', 'boolean')
      .build();
    expect(route.url({ n: 0, on: false }, { query: { m: 0, off: false } })).toBe(
      '/0/false?m=0&off=false',
    );
  });

  it('writes only the declared params of an entity, getters included', () => {
    class Shelf {
      secret = 'x';
      get shelfId() {
        return 4;
      }
    }
    expect(SHELF.url(new Shelf())).toBe('/shelves/4');
    expect(SHELF.withStaticParams(new Shelf()).url()).toBe('/shelves/4');
  });

  it("uses an ancestor's param that is passed with the child's", () => {
    expect(BOOK.url({ authorId: 3, slug: 'woolf', bookId: 9 })).toBe('/authors/3/woolf/book/9');
  });

  it('lets a fixed param win, chains copies, and leaves the original as it was', () => {
    const copy = BOOK.withStaticParams(AUTHOR, { authorId: 3 })
      .withStaticParams(AUTHOR, { slug: 'woolf' })
      .withStaticParams({ bookId: 9 });
    expect(copy.url({ authorId: 1, bookId: 1 })).toBe('/authors/3/woolf/book/9');
    expect(copy.withStaticParams({ bookId: 2 }).url()).toBe('/authors/3/woolf/book/2');
    expect(codeOf(() => BOOK.url())).toBe('MISSING_PARAM');
    expect(BOOK.parse(copy.url()).is(copy)).toBe(true);
    expect(copy.parse(copy.url()).route).toBe(BOOK);
  });

  it('does not take an ancestor for the params where those are undefined', () => {
    const parent = at('p').setId('parent').build();
    const copy = at(':id').setParent(parent).build().withStaticParams(parent, undefined);
    expect(copy.url({ id: 'given' })).toBe('/p/given');
  });

  it('refuses a route that is no ancestor', () => {
    expect(codeOf(() => BOOK.withStaticParams(SHELF, { shelfId: 1 }))).toBe('NOT_AN_ANCESTOR');
    expect(codeOf(() => SHELF.url({ shelfId: 1 }, { from: SLOT }))).toBe('NOT_AN_ANCESTOR');
  });

  it('tells apart one name in a parent and its child', () => {
    const USER = at('u/{id:number}').build();
    const POST = at('p/{id:number}').setParent(USER).build();
    expect(errorOf(() => POST.url({ id: 2 }))).toMatchObject({
      code: 'MISSING_PARAM',
      param: 'id',
    });
    const match = POST.parse(POST.withStaticParams(USER, { id: 1 }).url({ id: 2 }));
    expect([match.get(USER), match.get(POST), match.params]).toEqual([
      { id: 1 },
      { id: 2 },
      { id: 2 },
    ]);
  });

  it('writes only the part below an ancestor', () => {
    expect(BOOK.url({ bookId: 9 }, { from: AUTHOR })).toBe('/book/9');
    expect(SLOT.url({ slot: 2 }, { from: SHELF, query: { page: 3 } })).toBe('/2?page=3');
    expect(SLOT.url({}, { from: SLOT })).toBe('/');
  });

  it('leaves out optional params from the end only', () => {
    const route = at('docs/{year?:integer}/:page?').build();
    expect([route.url(), route.url({ year: 2026 }), route.url({ year: 2026, page: 'a' })]).toEqual([
      '/docs',
      '/docs/2026',
      '/docs/2026/a',
    ]);
    expect(errorOf(() => route.url({ page: 'a' }))).toMatchObject({
      code: 'MISSING_PARAM',
      param: 'year',
    });
  });

  it('keeps the slashes of a rest param, and never writes another origin or scheme', () => {
    const ANY = at('*path').build();
    expect(FILE.url({ path: 'a b/c' })).toBe('/files/a%20b/c');
    for (const path of [
      '/evil.example',
      '//evil.example',
      'a//b',
      'a/',
      'a/../b',
      'https://evil.example',
      '',
      'a/index.html',
    ]) {
      expect(codeOf(() => ANY.url({ path }))).toBe('INVALID_PARAM');
    }
    expect(ANY.url({ path: '\\evil.example' })).toBe('/%5Cevil.example');
    expect(ANY.url({ path: 'javascript:alert(1)' })).toBe('/javascript:alert%281%29');
  });

  it('leaves out a query value that is the default, null, undefined or []', () => {
    expect(
      SLOT.url({ shelfId: 1, slot: 2 }, { query: { page: 1, sort: null, q: undefined, tag: [] } }),
    ).toBe('/shelves/1/2');
    expect(SHELF.url({ shelfId: 1 }, { query: { tag: ['a', 'b c'], page: 2, q: '' } })).toBe(
      '/shelves/1?tag=a&tag=b%20c&page=2&q=',
    );
  });

  it('refuses an undeclared query key, a wrong value and a wrong default', () => {
    expect(errorOf(() => SHELF.url({ shelfId: 1 }, { query: { x: 1 } }))).toMatchObject({
      code: 'UNKNOWN_QUERY_PARAM',
      param: 'x',
    });
    for (const query of [{ page: 1.5 }, { page: [2] }, { sort: 'size' }, { tag: ['a', null] }]) {
      expect(codeOf(() => SHELF.url({ shelfId: 1 }, { query }))).toBe('INVALID_PARAM');
    }
    expect(codeOf(() => at('a').setQueryParam('n', 'integer', { default: 'x' }).build())).toBe(
      'INVALID_PARAM',
    );
  });

  it('carries a query and a fragment on a copy, under what is passed', () => {
    const copy = SHELF.withStaticParams({ shelfId: 1 })
      .withQuery({ page: 2 })
      .withQuery({ sort: 'year' })
      .withFragment('a b');
    expect(copy.url()).toBe('/shelves/1?page=2&sort=year#a%20b');
    expect(copy.url({}, { query: { page: null }, fragment: null })).toBe('/shelves/1?sort=year');
  });

  it('refuses a URL that would read back as a more specific route', () => {
    const USERS = at('u').build();
    const USER = at(':id').setParent(USERS).build();
    at('new').setParent(USERS).build();
    at('{n:integer}').setParent(USERS).build();
    expect(errorOf(() => USER.url({ id: 'new' })).message).toMatch(
      /^SHADOWED_URL.*\/u\/:id.*\/u\/new/,
    );
    expect(codeOf(() => USER.url({ id: '7' }))).toBe('SHADOWED_URL');
    expect(USER.url({ id: 'old' })).toBe('/u/old');

    // Separate trees only meet in a table.
    const table = createRouteTable([TEXT, at('p/new').build()]);
    expect(codeOf(() => table.href(TEXT, { text: 'new' }))).toBe('SHADOWED_URL');
  });

  it('writes the URL of a route that shares it with an index or a twin', () => {
    const USER = at('u/:id').build();
    at('').setParent(USER).build();
    expect(createRouteTable([at('u/:id').build(), USER]).href(USER, { id: 'a' })).toBe('/u/a');
  });

  it('refuses a URL that is too long to read back', () => {
    expect(codeOf(() => TEXT.url({ text: 'a'.repeat(65_536) }))).toBe('URL_TOO_LONG');
  });

  it('either refuses any text, or writes what Angular writes and reads it back', () => {
    const route = at('a b/:one/*rest')
      .setQueryParam('k y', 'string')
      .setQueryParam('list', 'string', { array: true })
      .build();
    const unit = fc.oneof(
      fc.constantFrom(...'/.%?#&=;()+ :@\\\'"\n', '\ud800'),
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.string({ maxLength: 3 }),
    );
    const text = fc.array(unit, { maxLength: 5 }).map((units) => units.join(''));
    let written = 0;
    fc.assert(
      fc.property(
        text,
        text,
        text,
        fc.array(text, { maxLength: 2 }),
        text,
        (one, rest, value, list, fragment) => {
          const query = { 'k y': value, list };
          let url;
          try {
            url = route.url({ one, rest }, { query, fragment });
          } catch (error) {
            expect(error).toBeInstanceOf(RdtError);
            return;
          }
          written++;
          expect(url).toBe(angularUrl(['a b', one, ...rest.split('/')], query, fragment || null));
          // A reload passes the URL through the browser's parser.
          const reloaded = new URL(url, 'https://example.org').href.slice(
            'https://example.org'.length,
          );
          for (const spelling of [url, reloaded]) {
            const match = route.parse(spelling);
            expect([match.params, match.query, match.fragment]).toEqual([
              { one, rest },
              query,
              fragment || null,
            ]);
          }
        },
      ),
    );
    expect(written).toBeGreaterThan(40);
  });
});
