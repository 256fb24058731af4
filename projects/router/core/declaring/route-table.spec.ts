import { DefaultUrlSerializer } from '@angular/router';
import fc from 'fast-check';
import { codeOf, errorOf } from '../../test/errors';
import { anyUrl } from '../../test/arbitraries';
import { at, library } from '../../test/routes';
import { createRouteTable } from './route-table';

const tableOf = (...patterns: string[]) =>
  createRouteTable(patterns.map((pattern) => at(pattern).setName(pattern).build()));

describe('reading a URL', () => {
  it.each([
    ['/u/new', 'u/new'],
    ['/u/true', 'u/{on:boolean}'],
    ['/u/7', 'u/{n:integer}'],
    ['/u/7.5', 'u/{n:number}'],
    ['/u/abc', 'u/:id'],
    ['/u/new/posts', 'u/:id/posts'],
    ['/u/7/edit', 'u/{n:number}/edit'],
    ['/u/7/other', 'u/{n:integer}/:tab'],
    ['/u/a/b/c', 'u/*rest'],
    ['/u', 'u'],
    ['/v', 'v/:tab?'],
    ['/w/x', '**'],
    ['/', '**'],
  ])('takes the most specific route for %s, in any order of declaration', (url, winner) => {
    const patterns = [
      'u',
      'u/new',
      'u/{on:boolean}',
      'u/{n:integer}',
      'u/{n:number}',
      'u/:id',
      'u/:id/posts',
      'u/{n:number}/edit',
      'u/{n:integer}/:tab',
      'u/*rest',
      'u/**',
      'u/:tab?',
      'v/:tab?',
      '**',
    ].filter((pattern) => pattern !== 'u/:tab?' || url === '/u');
    fc.assert(
      fc.property(fc.shuffledSubarray(patterns, { minLength: patterns.length }), (order) => {
        expect(tableOf(...order).match(url).route.name).toBe(winner);
      }),
      { numRuns: 20 },
    );
  });

  it('tells apart any number of siblings that look alike', () => {
    for (const count of [2, 8, 9, 40]) {
      const patterns = Array.from({ length: count }, (_, i) => `page-${i + 10}`);
      const table = tableOf(...patterns, ':other');
      expect([...patterns, 'page-99'].map((path) => table.match('/' + path).route.name)).toEqual([
        ...patterns,
        ':other',
      ]);
    }
  });

  it("gives a parent's URL to its index or optional child, but not to its catch-all", () => {
    const winner = (child: string) => {
      const parent = at('docs')
        .setName('parent')
        .setChildren(at(child).setName('child').build())
        .build();
      expect(parent.parse('/docs').route).toBe(parent);
      return createRouteTable([parent]).match('/docs').route.name;
    };
    expect(['', ':page?', '**'].map(winner)).toEqual(['child', 'child', 'parent']);
  });

  it('does not parse a URL as a route when a sibling has the better claim', () => {
    const USER = at(':id').build();
    at('u').setChildren(USER, at('new').build()).build();
    expect([USER.parse('/u/new'), USER.parse('/u'), USER.parse('/u/a/b')]).toEqual([
      null,
      null,
      null,
    ]);
  });

  it.each([
    '/u/1/',
    '/u/1?x=1#f',
    '/u;k=v/1',
    '/u/1(side:chat)',
    '/u/1;id=2',
    'u/1',
    '/%75/%31',
    '/u/(1//side:chat)',
    '/u/(side:a/(b//x:c)//1)',
    '/(u/1)',
    '/u/(primary:1)',
    '/u/1/(side:chat)',
    '/u/1//2',
  ])('reads %s as u/:id with 1', (url) => {
    expect(tableOf('u/{id:number}').match(url).params).toEqual({ id: 1 });
  });

  it.each([
    '/u/50%',
    '/u/%E9',
    '/u/.',
    '/u/%2E%2E',
    '/u/',
    '//u/1',
    '/\\u/1',
    'https://example.org/u/1',
    'javascript:/u/1',
    null,
    undefined,
    7,
  ])('gives null for %p', (url) => {
    expect(tableOf('u/:id').match(url)).toBeNull();
  });

  it('gives the chain, the params of each step, and null for other routes', () => {
    const { AUTHORS, AUTHOR, BOOK, SHELF } = library();
    const match = createRouteTable([BOOK]).match('/authors/3/woolf/book/9#a%20b');
    expect(match.chain.map((route) => route.name)).toEqual(['Authors', 'Author', 'Book']);
    expect(match.params).toEqual({ authorId: 3, slug: 'woolf', bookId: 9 });
    expect([AUTHORS, AUTHOR, BOOK, SHELF].map((route) => match.get(route))).toEqual([
      {},
      { authorId: 3, slug: 'woolf' },
      { bookId: 9 },
      null,
    ]);
    expect([match.is(BOOK), match.is(AUTHOR), match.fragment]).toEqual([true, false, 'a b']);
  });

  it.each([
    ['', { page: 1, tag: [] }],
    ['?page=abc&sort=size', { page: 1, tag: [] }],
    ['?page=2&page=3&tag=a', { page: 2, tag: ['a'] }],
    ['?tag=a&tag=b&sort=year&other=1', { page: 1, tag: ['a', 'b'], sort: 'year' }],
    ['?q=a+b%2Bc', { page: 1, tag: [], q: 'a b+c' }],
    ['?q=50%', { page: 1, tag: [], q: '50%' }],
    ['?__proto__=x&hasOwnProperty=x&q', { page: 1, tag: [], q: '' }],
  ])('reads the inherited query %j', (search, query) => {
    expect(library().SLOT.parse('/shelves/1/2' + search).query).toEqual(query);
  });

  it('gives each match a default of its own', () => {
    const route = at('a')
      .setQueryParam('tag', 'string', { array: true, default: ['x'] })
      .build();
    route.parse('/a').query.tag.push('y');
    expect(route.parse('/a').query.tag).toEqual(['x']);
  });

  it('keeps a plus in a path', () => {
    expect(tableOf(':id').match('/a+b').params).toEqual({ id: 'a+b' });
  });

  it("treats the names of Object's members as ordinary text", () => {
    expect(tableOf('a').match('/constructor')).toBeNull();
    expect(tableOf(':constructor').match('/__proto__').params).toEqual({
      constructor: '__proto__',
    });
    expect(Object.keys(tableOf('a/:constructor?').match('/a').params)).toEqual([]);
    expect(at('a/:constructor?').build().url({})).toBe('/a');
    const route = at('a')
      .setQueryParam('__proto__', 'string')
      .setQueryParam('hasOwnProperty', 'string')
      .build();
    const { query } = route.parse('/a?__proto__=x&hasOwnProperty=y&b=1');
    expect(Object.entries(query)).toEqual([
      ['__proto__', 'x'],
      ['hasOwnProperty', 'y'],
    ]);
    expect(route.url({}, { query })).toBe('/a?__proto__=x&hasOwnProperty=y');
  });

  it('reads up to 64 KiB, and no more', () => {
    const table = tableOf('*rest');
    expect(table.match('/a'.repeat(32_768)).params.rest).toHaveLength(65_535);
    expect(table.match('/(a'.repeat(21_000)).params.rest).toHaveLength(41_999);
    expect(table.match('/a'.repeat(32_768) + 'a')).toBeNull();
  });

  it('gives a match or null for any text at all', () => {
    const { SHELF, AUTHORS } = library();
    const routes = [SHELF, AUTHORS, at('a/{d:date}/*rest').build(), at('u/:id?').build()];
    const tables = [
      createRouteTable(routes),
      createRouteTable(routes, { base: 'https://example.org/a' }),
    ];
    fc.assert(
      fc.property(anyUrl, (url) => {
        for (const match of [
          ...tables.map((table) => table.match(url)),
          ...routes.map((route) => route.parse(url)),
        ]) {
          expect(match === null || match.chain.at(-1) === match.route).toBe(true);
        }
      }),
    );
  });

  it('finds the primary path that Angular finds', () => {
    const table = tableOf('', '*rest');
    const primary = (group) =>
      group ? [...group.segments.map(({ path }) => path), ...primary(group.children.primary)] : [];
    const segment = fc.constantFrom('a', 'b;k=v', 'c%20d', 'e:f');
    const path = fc
      .array(segment, { minLength: 1, maxLength: 2 })
      .map((segments) => segments.join('/'));
    const { branch } = fc.letrec((tie) => ({
      branch: fc.oneof(
        { maxDepth: 2 },
        path,
        fc
          .tuple(path, tie('branch'), tie('branch'), fc.nat(2))
          .map(
            ([head, main, side, form]) =>
              `${head}/(${[`side:${side}`, `z/${main}//side:${side}`, `side:${side}//z/${main}`][form]})`,
          ),
      ),
    }));
    fc.assert(
      fc.property(branch, fc.constantFrom('', '(top:x)'), (main, outlet) => {
        const url = `/${main}${outlet}`;
        expect(table.match(url).params.rest).toBe(
          primary(new DefaultUrlSerializer().parse(url).root).join('/'),
        );
      }),
    );
  });
});

describe('a route table', () => {
  const { AUTHORS, AUTHOR, BOOK } = library();
  const params = { authorId: 3, slug: 'woolf' };

  it('counts ancestors and children as listed, and takes a module of routes', () => {
    expect(createRouteTable([AUTHOR, AUTHOR]).routes.map((route) => route.name)).toEqual([
      'Authors',
      'Author',
      'Book',
    ]);
    expect(createRouteTable(Object.assign(Object.create(null), { AUTHORS })).has('/authors')).toBe(
      true,
    );
  });

  it.each(['/app', '/app/', 'app'])('reads and writes under the base %s', (base) => {
    const table = createRouteTable([AUTHORS, at('').build()], { base });
    expect(table.href(AUTHOR, params, { fragment: 'x' })).toBe('/app/authors/3/woolf#x');
    expect(table.match('/app/authors/3/woolf?x#y')).toMatchObject({ params, fragment: 'y' });
    expect(['/app', '/app/', '/app?x=1'].map((url) => table.match(url).route.pattern)).toEqual([
      '/',
      '/',
      '/',
    ]);
    for (const url of [
      '/authors',
      '/application/authors',
      'https://example.org/app/authors',
      '/app//authors',
      undefined,
    ]) {
      expect(table.match(url)).toBeNull();
    }
  });

  it('takes full URLs of its own origin only', () => {
    const table = createRouteTable([AUTHORS], { base: 'https://example.org/app' });
    expect(table.href(AUTHORS)).toBe('https://example.org/app/authors');
    expect(
      ['https://EXAMPLE.org:443/app/authors', '/app/authors'].map((url) => table.has(url)),
    ).toEqual([true, true]);
    for (const origin of [
      'http://example.org',
      'https://example.org.evil.example',
      'https://example.org@evil.example',
      '//evil.example',
    ]) {
      expect(table.has(origin + '/app/authors')).toBe(false);
    }
  });

  it('knows tags', () => {
    const table = createRouteTable([
      at('a').setTags('audit').setChildren(at('b').build()).build(),
      at('c').build(),
    ]);
    expect(['/a', '/a/b', '/c', '/d'].map((url) => table.has(url, { tag: 'audit' }))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('finds a route by id, also one that was declared later, and names an unknown id', () => {
    const table = createRouteTable([AUTHORS]);
    expect(table.get('book')).toBe(BOOK);
    expect(errorOf(() => table.get('constructor')).message).toMatch(/^UNKNOWN_ID.*"constructor"/);
    const LATE = at('late').setId('late').setParent(AUTHORS).build();
    expect(table.get('late')).toBe(LATE);
    expect(table.match('/authors/late').route).toBe(LATE);
  });

  it('refuses one id twice', () => {
    expect(codeOf(() => createRouteTable([AUTHORS, at('x').setId('book').build()]))).toBe(
      'DUPLICATE_ID',
    );
  });
});
