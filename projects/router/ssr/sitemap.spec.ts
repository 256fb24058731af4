import { defineRoutes } from 'rdt-router';
import { createSitemap } from 'rdt-router/ssr';
import { codeOf, errorOf } from '../test/errors';
import { at, library } from '../test/routes';

const base = 'https://example.org';
const { AUTHORS, AUTHOR, SHELF } = library();
const TAG = at('t/:tag').build();

/** Reads the XML with a real parser, and gives the text of each such element. */
function textsOf(xml: string, tag = 'loc') {
  const parsed = new DOMParser().parseFromString(xml, 'application/xml');
  expect(parsed.documentElement.tagName).toBe('urlset');
  return [...parsed.querySelectorAll(tag)].map((element) => element.textContent);
}

const tags = (count: number, length = 0) =>
  Array.from({ length: count }, (_, i) => ({
    route: TAG,
    params: { tag: String(i).padEnd(length, 'x') },
  }));

describe('createSitemap', () => {
  it("writes the protocol's XML", () => {
    const params = { authorId: 3, slug: 'woolf' };
    const woolf = {
      route: AUTHOR,
      params,
      lastmod: '2026-03-09',
      changefreq: 'weekly',
      priority: 0.8,
    } as const;
    expect(createSitemap([AUTHORS, woolf], { base }).split('\n')).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
      '  <url><loc>https://example.org/authors</loc></url>',
      '  <url><loc>https://example.org/authors/3/woolf</loc><lastmod>2026-03-09</lastmod>' +
        '<changefreq>weekly</changefreq><priority>0.8</priority></url>',
      '</urlset>',
      '',
    ]);
  });

  it('escapes what percent-encoding leaves', () => {
    const tag = TAG.withStaticParams({ tag: `<é>&"'` });
    const shelf = SHELF.withStaticParams({ shelfId: 1 }).withQuery({ page: 2, sort: 'year' });
    const xml = createSitemap([tag, shelf], { base });
    expect(xml).toContain('/t/%3C%C3%A9%3E&amp;%22&apos;</loc>');
    expect(textsOf(xml)).toEqual([base + tag.url(), `${base}/shelves/1?page=2&sort=year`]);
  });

  it('lists a URL once, without its fragment', () => {
    expect(textsOf(createSitemap([AUTHORS, AUTHORS.withFragment('a')], { base }))).toEqual([
      `${base}/authors`,
    ]);
  });

  it('takes the nodes of a tree, under the base that it is given', () => {
    const tree = defineRoutes({ home: '', user: 'u/{id:integer}' }, { base: '/other' });
    expect(
      textsOf(createSitemap([tree.home, tree.user(1)], { base: 'https://bücher.example/é/' })),
    ).toEqual([
      'https://xn--bcher-kva.example/%C3%A9/',
      'https://xn--bcher-kva.example/%C3%A9/u/1',
    ]);
  });

  it('leaves out routes with a permission, own or inherited, unless asked', () => {
    const ADMIN = at('admin')
      .setCanBeEntered(() => true)
      .build();
    const entries = [ADMIN, at('users').setParent(ADMIN).build(), AUTHORS];
    expect(textsOf(createSitemap(entries, { base }))).toEqual([`${base}/authors`]);
    expect(textsOf(createSitemap(entries, { base, includeRestricted: true }))).toHaveLength(3);
  });

  it('writes dates and priorities in the forms that the protocol allows', () => {
    const dates = [new Date(Date.UTC(2026, 2, 9)), '2026', '2026-03-09T23:30-11:00'];
    const entries = tags(3).map((entry, i) => ({
      ...entry,
      lastmod: dates[i],
      priority: [1e-7, 0.25, 1][i],
    }));
    const xml = createSitemap(entries, { base });
    expect(textsOf(xml, 'lastmod')).toEqual(['2026-03-09T00:00:00.000Z', ...dates.slice(1)]);
    expect(textsOf(xml, 'priority')).toEqual(['0.0', '0.25', '1.0']);
  });

  it.each([
    { lastmod: '9 March 2026' },
    { lastmod: '2026-02-30' },
    { lastmod: '2026-13' },
    { lastmod: new Date(NaN) },
    { changefreq: 'often' as never },
    { priority: 1.1 },
    { priority: -1 },
    { priority: NaN },
  ])('refuses %p, and names the route', (fields) => {
    const error = errorOf(() => createSitemap([{ route: AUTHORS, ...fields }], { base }));
    expect(error).toMatchObject({ code: 'INVALID_SITEMAP', route: '/authors (Authors)' });
    expect(error.message).toContain(Object.keys(fields)[0]);
  });

  it.each(['/app', 'example.org', 'ftp://example.org', `${base}?a=1`, `${base}#a`])(
    'refuses the base %s',
    (base) => {
      expect(codeOf(() => createSitemap([AUTHORS], { base }))).toBe('INVALID_SITEMAP');
    },
  );

  it('refuses an entry that makes no URL', () => {
    expect(codeOf(() => createSitemap([AUTHOR], { base }))).toBe('MISSING_PARAM');
    expect(codeOf(() => createSitemap([undefined], { base }))).toBe('NOT_A_ROUTE');
  });

  it('keeps a URL below 2,048 characters', () => {
    const room = 2047 - `${base}/t/`.length;
    expect(textsOf(createSitemap(tags(1, room), { base }))[0]).toHaveLength(2047);
    expect(() => createSitemap(tags(1, room + 1), { base })).toThrow('2,048 characters');
  });

  it('keeps to 50,000 URLs', () => {
    expect(createSitemap(tags(50_000), { base }).match(/<url>/g)).toHaveLength(50_000);
    expect(() => createSitemap(tags(50_001), { base })).toThrow('50,000 URLs');
  });

  it('keeps to 50 MiB', () => {
    expect(() => createSitemap(tags(26_000, 2000), { base })).toThrow('50 MiB');
  });
});
