import { APP_BASE_HREF, PlatformLocation } from '@angular/common';
import { Component, computed, effect, inject, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { withHashLocation } from '@angular/router';
import fc from 'fast-check';
import { RDT_ROUTES_PROVIDER, RdtRouterService } from 'rdt-router';
import { deferred, page, plain, show, startApp, tick } from '../../../test/app';
import { anyUrl } from '../../../test/arbitraries';
import { codeOf } from '../../../test/errors';
import { at, library } from '../../../test/routes';

const { AUTHORS, AUTHOR, BOOK, SHELF, SLOT } = library();
const CLOSED = at('closed')
  .setCanBeEntered(() => false)
  .build();
const woolf = { authorId: 3, slug: 'woolf' };
const start = (options?) =>
  startApp(
    [AUTHORS, SHELF, CLOSED],
    [
      show(AUTHORS, 'authors', show(AUTHOR, 'author', show(BOOK, 'book'))),
      show(SHELF, 'shelf', show(SLOT, 'slot')),
      show(CLOSED, 'closed'),
    ],
    options,
  );

describe('navigate', () => {
  it("takes a query, a fragment and Angular's options", async () => {
    const app = start();
    expect(
      await app.rdt.navigate(
        SLOT,
        { shelfId: 1, slot: 2 },
        { query: { tag: ['a', 'b'] }, fragment: 'top', state: { n: 1 } },
      ),
    ).toBe(true);
    expect([app.location.path(true), app.location.getState()]).toEqual([
      '/shelves/1/2?tag=a&tag=b#top',
      expect.objectContaining({ n: 1 }),
    ]);
    expect(app.rdt.currentMatch()).toMatchObject({
      params: { shelfId: 1, slot: 2 },
      query: { page: 1, tag: ['a', 'b'] },
      fragment: 'top',
    });
    await app.rdt.navigate(AUTHORS, {}, { skipLocationChange: true });
    expect([app.rdt.currentUrl, app.location.path()]).toEqual([
      '/authors',
      '/shelves/1/2?tag=a&tag=b',
    ]);
  });

  it('merges or preserves the query, where a default or null removes its key', async () => {
    const app = start();
    await app.visit('/shelves/1?page=2&sort=year&utm=x#f');
    const url = (extras) => String(app.rdt.createUrlTree(SHELF, { shelfId: 2 }, extras));
    expect(url({ queryParamsHandling: 'merge', query: { page: 1, q: 'a' } })).toBe(
      '/shelves/2?sort=year&utm=x&q=a',
    );
    expect(
      url({
        queryParamsHandling: 'merge',
        query: { sort: null },
        queryParams: { utm: null, n: 1 },
      }),
    ).toBe('/shelves/2?page=2&n=1');
    expect(url({ queryParamsHandling: 'preserve', preserveFragment: true })).toBe(
      '/shelves/2?page=2&sort=year&utm=x#f',
    );
    expect(url({})).toBe('/shelves/2');
  });

  it('rejects what makes no URL, and the router lives on', async () => {
    const app = start();
    await expect(app.rdt.navigate(AUTHOR, { authorId: 3 })).rejects.toMatchObject({
      code: 'MISSING_PARAM',
      param: 'slug',
    });
    await expect(app.rdt.navigate(AUTHOR, { authorId: 3, slug: '\ud83d' })).rejects.toMatchObject({
      code: 'INVALID_PARAM',
    });
    await expect(
      app.rdt.navigate(AUTHORS, {}, { queryParams: { x: '\ud83d' } }),
    ).rejects.toMatchObject({ code: 'INVALID_PARAM' });
    await expect(app.rdt.navigate(undefined)).rejects.toMatchObject({ code: 'NOT_A_ROUTE' });
    expect(await app.rdt.navigate(AUTHOR, woolf)).toBe(true);
  });

  it('does not make an effect depend on the URL', async () => {
    const app = start();
    const run = jest.fn(() => void app.rdt.navigate(AUTHORS, {}, { queryParamsHandling: 'merge' }));
    effect(run, { injector: TestBed.inject(Injector) });
    await app.settle();
    await app.visit('/shelves/1?page=2');
    await app.settle();
    expect(run).toHaveBeenCalledTimes(1);
  });
});

describe('navigateBack', () => {
  it('pushes the parent with its params, until there is none', async () => {
    const app = start();
    await app.visit('/authors/3/woolf/book/9?x=1');
    expect([await app.rdt.navigateBack({ fragment: 'books' }), app.router.url]).toEqual([
      true,
      '/authors/3/woolf#books',
    ]);
    expect([await app.rdt.navigateBack(), await app.rdt.navigateBack(), app.router.url]).toEqual([
      true,
      false,
      '/authors',
    ]);
    app.location.back();
    await app.settle();
    expect(app.router.url).toBe('/authors/3/woolf#books');
  });

  it.each([true, false])(
    'passes over a parent that redirects to its default tab (declared: %p)',
    async (declared) => {
      const TAB = at('info').build();
      const USER = at(':id').setChildren(TAB).build();
      const USERS = at('u').setChildren(USER).build();
      const index = declared
        ? at('').setParent(USER).build().toAngularRoute().setRedirect(TAB).build()
        : { path: '', pathMatch: 'full' as const, redirectTo: 'info' };
      const app = startApp(
        [USERS],
        [show(USERS, 'users', show(USER, 'user', index, show(TAB, 'tab')))],
      );
      await app.visit('/u/1/info');
      expect([await app.rdt.navigateBack(), app.router.url]).toEqual([true, '/u']);
    },
  );

  it('goes by the binding on screen, of two', async () => {
    const first = page(SHELF, 'shelf', show(SLOT, 'slot'))
      .addCanMatch(() => true)
      .build();
    const fallback = SHELF.toAngularRoute()
      .setRedirect(AUTHORS)
      .setChildren(show(SLOT, 'slot'))
      .build();
    const app = startApp([SHELF], [first, fallback]);
    await app.visit('/shelves/1/2');
    expect([await app.rdt.navigateBack(), app.router.url]).toEqual([true, '/shelves/1']);
  });

  it('passes over what is no page, has the same URL or is refused, and tells two ids apart', async () => {
    let open = true;
    const INDEX = at('').build();
    const C = at('c/:id').setChildren(INDEX).build();
    const GROUP = at('group').setChildren(C).build();
    const TEAM = at('team')
      .setCanBeEntered(() => open)
      .setChildren(GROUP)
      .build();
    const U = at('u/:id').setChildren(TEAM).build();
    const app = startApp(
      [U],
      [
        show(
          U,
          'u',
          show(
            TEAM,
            'team',
            GROUP.toAngularRoute()
              .setChildren(show(C, 'c', show(INDEX, 'index'), plain('notes', 'notes')))
              .build(),
          ),
        ),
      ],
    );
    const up = async (url) => {
      await app.visit(url);
      await app.rdt.navigateBack();
      return app.router.url;
    };
    expect(await up('/u/1/team/group/c/2/notes')).toBe('/u/1/team/group/c/2');
    expect(await up('/u/1/team/group/c/3')).toBe('/u/1/team');
    await app.visit('/u/1/team/group/c/2');
    open = false;
    await app.rdt.navigateBack();
    expect(app.router.url).toBe('/u/1');
  });
});

describe('the current and the previous URL', () => {
  it('is the real URL before the first navigation ends', async () => {
    const guard = deferred<boolean>();
    const A = at('a').build();
    const app = startApp(
      [A],
      [
        page(A, 'a')
          .addCanActivate(() => guard)
          .build(),
      ],
    );
    app.location.replaceState('/a?x=1#f');
    app.router.initialNavigation();
    await tick();
    expect([app.rdt.currentUrl, app.rdt.previousUrl, app.rdt.currentMatch()]).toEqual([
      '/a?x=1#f',
      null,
      null,
    ]);
  });

  it('is right where the service is first injected three pages in, already in a constructor', async () => {
    let seen;
    @Component({ template: '' })
    class Late {
      constructor() {
        const rdt = inject(RdtRouterService);
        seen = [rdt.currentUrl, rdt.previousUrl];
      }
    }
    const app = startApp([], [plain('a', 'a'), plain('b', 'b'), { path: 'c', component: Late }]);
    for (const url of ['/a', '/b?x=1', '/c']) await app.visit(url);
    expect(seen).toEqual(['/c', '/b?x=1']);
  });

  it('is right after plain pages only, given no more than RDT_ROUTES_PROVIDER', async () => {
    const app = startApp(null, [plain('**', '')], {
      providers: [{ provide: RDT_ROUTES_PROVIDER, useValue: [] }],
    });
    for (const url of ['/a', '/b', '/c']) await app.visit(url);
    expect(app.rdt.previousUrl).toBe('/b');
  });

  it('skips cancelled navigations, and replaces that keep the path', async () => {
    const app = start();
    const previous = computed(() => app.rdt.previousUrl);
    const after = async (url, extras?) => (await app.visit(url, extras), previous());
    expect(await after('/authors')).toBeNull();
    expect(await after('/shelves/1')).toBe('/authors');
    expect(await after('/closed')).toBe('/authors');
    expect(await after('/shelves/1?page=2#f', { replaceUrl: true })).toBe('/authors');
    expect(await after('/shelves/1?page=2#f', { onSameUrlNavigation: 'reload' })).toBe('/authors');
    expect(await after('/shelves/1?page=3')).toBe('/shelves/1?page=2#f');
    expect(await after('/shelves/2', { replaceUrl: true })).toBe('/shelves/1?page=3');
  });
});

describe('href and parseAbsoluteUrl', () => {
  const origin = () => new URL(TestBed.inject(PlatformLocation).href).origin;

  it('work under a base href', () => {
    const { rdt } = start({ providers: [{ provide: APP_BASE_HREF, useValue: '/app/' }] });
    expect(rdt.href(AUTHOR, woolf, { fragment: 'f' })).toBe('/app/authors/3/woolf#f');
    expect(rdt.parseAbsoluteUrl(origin() + '/app/authors/3/woolf?x=1#f')).toMatchObject({
      params: woolf,
      fragment: 'f',
    });
    expect(rdt.parseAbsoluteUrl('/authors').route).toBe(AUTHORS);
    for (const url of [
      origin() + '/authors',
      origin() + '/application/authors',
      'https://evil.example/app/authors',
      '//evil.example/app/authors',
      '/\\evil.example/app/authors',
      'javascript:/app/authors',
      '/authors/3/50%',
    ]) {
      expect(rdt.parseAbsoluteUrl(url)).toBeNull();
    }
  });

  it('work under a hash location', () => {
    const { rdt } = start({ routerFeatures: [withHashLocation()] });
    expect(rdt.href(SHELF, { shelfId: 1 }, { query: { page: 2 } })).toBe('#/shelves/1?page=2');
    expect(rdt.parseAbsoluteUrl(origin() + '/?utm=x#/shelves/1?page=2').query.page).toBe(2);
    expect(rdt.parseAbsoluteUrl(origin() + '/other.html#/shelves/1')).toBeNull();
    expect(rdt.parseAbsoluteUrl('https://evil.example/#/shelves/1')).toBeNull();
  });

  it("reads the browser's location by default, and what Angular's parser cannot", async () => {
    const app = start();
    await app.visit('/shelves/1?page=2');
    expect(app.rdt.parseAbsoluteUrl().query.page).toBe(2);
    expect(app.rdt.parseAbsoluteUrl('/shelves/1?hasOwnProperty=x&page=3').query.page).toBe(3);
  });

  it('gives a match or null for any text at all', () => {
    const { rdt } = start();
    fc.assert(
      fc.property(anyUrl, (url) =>
        [undefined, AUTHORS, SHELF].includes(rdt.parseAbsoluteUrl(url)?.chain[0]),
      ),
    );
  });
});

describe('routes from the service', () => {
  it("withCurrentParams follows the ancestors' params, and leaves the route's own", async () => {
    const app = start();
    const book = computed(() => app.rdt.withCurrentParams(BOOK));
    await app.visit('/authors/3/woolf/book/9');
    expect(book().url({ bookId: 1 })).toBe('/authors/3/woolf/book/1');
    expect(
      app.rdt
        .withCurrentParams(BOOK.withStaticParams(AUTHOR, { slug: 'fixed' }))
        .url({ bookId: 1 }),
    ).toBe('/authors/3/fixed/book/1');
    await app.visit('/authors/4/austen');
    expect(book().url({ bookId: 1 })).toBe('/authors/4/austen/book/1');
    await app.visit('/authors');
    expect(codeOf(() => book().url({ bookId: 1 }))).toBe('MISSING_PARAM');
  });

  it('routeById gives the route, or names the unknown id', () => {
    const { rdt } = start();
    expect(rdt.routeById('book')).toBe(BOOK);
    expect(() => rdt.routeById('film')).toThrow(/^UNKNOWN_ID.*"film"/);
  });
});
