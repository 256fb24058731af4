import { HashLocationStrategy, LocationStrategy } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { DefaultUrlSerializer, UrlSerializer, type UrlTree } from '@angular/router';
import fc from 'fast-check';
import { withMiddleware, withUrlRepair } from 'rdt-router';
import { UrlRepair } from '../../src/api/repair/url-repair';
import { page, plain, show, startApp } from '../app';
import { anyUrl } from '../arbitraries';
import { at } from '../routes';
import { anyDay, anyQuery, anyText, tree } from './routes';

const SECRET = at('secret/{id:integer}')
  .setCanBeEntered(({ params }) => params.id !== 7)
  .build();
const TWINS = [at('Twin').build(), at('twin').build()];
const REPORT = at('reports/{year:integer}').build();

function start({ providers = [], features = [], lazy = true } = {}) {
  const guarded: string[] = [];
  const app = startApp(
    [tree.books, tree.wiki, tree.day, tree.admin, SECRET, ...TWINS, REPORT],
    [
      plain('', 'home', { pathMatch: 'full' }),
      show(tree.books, 'books', show(tree.books.book, 'book')),
      show(tree.wiki, 'wiki'),
      show(tree.day, 'day'),
      page(tree.admin, 'admin')
        .addCanActivate((_, { url }) => !!guarded.push(url))
        .build(),
      show(SECRET, 'secret'),
      ...TWINS.map((route) => show(route, 'twin')),
      plain('Day/off', 'plain'),
      plain('chat', 'chat', { outlet: 'side' }),
      { path: 'docs', loadChildren: async () => [plain('', 'index'), plain('intro', 'intro')] },
      lazy
        ? {
            path: '',
            loadChildren: async () => [show(REPORT, 'report'), plain('DAY/:name', 'lazy')],
          }
        : show(REPORT, 'report'),
      plain('**', '404'),
    ],
    { features: [withUrlRepair(), ...features], providers },
  );
  return Object.assign(app, { guarded });
}

beforeEach(() => jest.spyOn(console, 'warn').mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe('withUrlRepair', () => {
  it.each([
    ['/books?utm_campaign=50%_off', '/books?utm_campaign=50%25_off', '[books]'],
    ['/wiki/100%?q=%C3%A9%#5%', '/wiki/100%25?q=%C3%A9%25#5%25', '[wiki]'],
    ['/wiki/Mercury_(planet)', '/wiki/Mercury_%28planet%29', '[wiki]'],
    ['/wiki/Mercury_(planet)(side:chat)', '/wiki/Mercury_%28planet%29(side:chat)', '[wiki][chat]'],
    ['/books//3', '/books/3', '[books][book]'],
    ['/Books/3', '/books/3', '[books][book]'],
    ['/books/3.', '/books/3', '[books][book]'],
    ['/books/3).', '/books/3', '[books][book]'],
    ['/books/007?q=A#B', '/books/7?q=A#B', '[books][book]'],
    ['/day/2026-3-9', '/day/2026-03-09', '[day]'],
    ['/WIKI/MerCury', '/wiki/MerCury', '[wiki]'],
    ['/docs//intro', '/docs/intro', '[intro]'],
    ['/docs/intro)', '/docs/intro', '[intro]'],
    ['/Reports/2026', '/reports/2026', '[report]'],
    ['/books?q=a&amp;page=2', '/books?q=a&page=2', '[books]'],
    ['/books?Page=2', '/books?page=2', '[books]'],
    ['/books?tag[]=a&tag[]=b', '/books?tag=a&tag=b', '[books]'],
  ])('opens %s as %s', async (typed, clean, text) => {
    const app = start();
    expect([await app.load(typed), app.location.path(true), app.errors]).toEqual([text, clean, []]);
  });

  it.each([
    ['a string param that ends in a dot', '/wiki/Inc.', '[wiki]'],
    ['a real outlet', '/books/3(side:chat)', '[books][book][chat]'],
    ['a plain route', '/Day/off', '[plain]'],
    ['a plain route in a lazy file', '/DAY/2026-3-9', '[lazy]'],
    ['two repairs that fit', '/TWIN', '[404]'],
    ['a date with two readings', '/day/03-04-2026', '[404]'],
    ['a key beside the real one', '/books?page=2&Page=3', '[books]'],
    ['a key that is not declared', '/books?UTM=1', '[books]'],
  ])('leaves %s alone', async (_, url, text) => {
    const app = start();
    expect([await app.load(url), app.location.path(true)]).toEqual([text, url]);
  });

  it('leaves a navigation within the app alone', async () => {
    expect(await start().visit('/Books/3')).toBe('[404]');
    const app = start();
    await app.load('/books');
    expect(await app.visit('/Books/3', { replaceUrl: true })).toBe('[404]');
  });

  it("leaves the app's own first navigation alone", async () => {
    const app = start();
    app.location.replaceState('/Books/3');
    expect(await app.visit('/wiki/Away', { replaceUrl: true })).toBe('[wiki]');
  });

  it('replaces the typed URL, and shows guards and middleware the repaired one alone', async () => {
    const seen: string[] = [];
    const app = start({ lazy: false, features: [withMiddleware(({ to }) => !!seen.push(to.url))] });
    app.location.go('/before');
    app.location.go('/typed');
    await app.load('/Admin/01');
    expect([app.guarded, seen]).toEqual([['/admin/1'], ['/admin/1']]);
    app.location.back();
    await app.settle();
    expect(app.location.path()).toBe('/before');
  });

  it('works with a hash location', async () => {
    const app = start({
      providers: [{ provide: LocationStrategy, useClass: HashLocationStrategy }],
    });
    expect([await app.load('/Books//3.'), app.location.path()]).toEqual([
      '[books][book]',
      '/books/3',
    ]);
  });

  it("works with an app's own UrlSerializer", async () => {
    class Suffixed extends DefaultUrlSerializer {
      override parse = (url: string) => super.parse(url.replace(/\.html$/, ''));
      override serialize = (url: UrlTree) => super.serialize(url) + '.html';
    }
    const app = start({ providers: [{ provide: UrlSerializer, useClass: Suffixed }] });
    expect([await app.load('/Books/03.html'), app.location.path()]).toEqual([
      '[books][book]',
      '/books/3.html',
    ]);
  });

  it('opens no refused route by any spelling', async () => {
    const spelling = fc.tuple(
      fc.mixedCase(fc.constant('/secret')),
      fc.constantFrom('/', '//'),
      fc.constantFrom('7', '07', '+7', '7.0', '%207', '7e0', '７'),
      fc.constantFrom('', '.', ')', '/', '?a=%', '(side:chat)'),
    );
    await fc.assert(
      fc.asyncProperty(spelling, async (parts) => {
        expect(await start().load(parts.join(''))).not.toContain('[secret]');
      }),
      { numRuns: 40 },
    );
    expect(await start().load('/Secret//08.')).toBe('[secret]');
  });
});

describe('a repair', () => {
  let repair: (url: string) => string | undefined;
  beforeEach(() => {
    const { router } = start({ lazy: false });
    repair = (url) => {
      const repaired = TestBed.inject(UrlRepair).repair(url);
      return repaired && router.serializeUrl(repaired);
    };
  });

  it('changes no URL that the library writes', () => {
    const title = anyText.filter((text) => !/^\.{0,2}$/.test(text));
    const written = fc.oneof(
      fc
        .tuple(fc.integer(), anyQuery, anyText)
        .map(([id, query, fragment]) => tree.books.book.route.url({ id }, { query, fragment })),
      title.map((text) => tree.wiki.route.url({ title: text })),
      anyDay.map((day) => tree.day.route.url({ day })),
    );
    fc.assert(fc.property(written, (url) => expect(repair(url)).toBeUndefined()));
  });

  const typo = fc
    .tuple(fc.constantFrom('', '/Books', '/books/03', '/wiki/a', '/books?Page=2&amp;'), anyUrl)
    .map((parts) => parts.join(''));

  it('is done after one round, and stays on the origin', () => {
    let repairs = 0;
    fc.assert(
      fc.property(typo, (url) => {
        const repaired = repair(url);
        if (repaired === undefined) return;
        repairs++;
        expect(repair(repaired)).toBeUndefined();
        expect(new URL(repaired, 'https://app.example').origin).toBe('https://app.example');
      }),
    );
    expect(repairs).toBeGreaterThan(20);
  });

  it('takes a URL up to the limit, and none beyond it', () => {
    expect(repair('/Books/3' + '.'.repeat(60_000))).toBe('/books/3');
    expect(repair('/Wiki/' + '('.repeat(60_000))).toBe('/wiki/' + '%28'.repeat(60_000));
    expect(repair('/Books/3' + '.'.repeat(70_000))).toBeUndefined();
  });
});
