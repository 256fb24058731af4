import { inject, InjectionToken, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  NavigationError,
  RouterModule,
  withNavigationErrorHandler,
  withRouterConfig,
} from '@angular/router';
import { bindRoute, defineLoader, injectRdtData, readRdtParams, redirectTo } from 'rdt-router';
import { EMPTY, Observable, of, Subject } from 'rxjs';
import { deferred, Page, plain, startApp, tick } from '../../../test/app';
import { AUTHOR, BOOK, LOGIN, startShop } from '../../../test/bookshop';
import { errorOf } from '../../../test/errors';
import { at } from '../../../test/routes';

const ORLANDO = '/authors/1/books/2';

describe('a loader', () => {
  it.each([
    ['a value', (text) => text],
    ['a promise', async (text) => text],
    ['an observable', (text) => of(text, 'later')],
  ])('gives %s to the signal, the data and the input', async (_, as) => {
    const app = startShop({ book: ({ params }) => as(`${params.authorId + params.bookId}`) });
    expect(await app.open(ORLANDO)).toBe('[author 1][3]');
    const { book, above } = app.bookPage();
    const { data } = app.router.routerState.snapshot.root.firstChild.firstChild;
    expect([book(), above(), data['book']]).toEqual(['3', 'author 1', '3']);
  });

  it('starts with the others, after every guard, and before a plain resolver above has ended', async () => {
    const [guard, slow, author] = [deferred(), deferred(), deferred()];
    const app = startShop({ author: () => author, bookRoute: { canActivate: [() => guard] } });
    app.router.resetConfig([
      { path: '', resolve: { slow: () => slow }, children: app.router.config },
    ]);
    const opened = app.open(ORLANDO);
    await tick();
    expect(app.runs).toEqual([]);
    guard.resolve(true);
    await tick();
    expect(app.runs).toEqual(['author 1', 'book 2']);
    slow.resolve(1);
    author.resolve('Woolf');
    expect(await opened).toBe('[Woolf][book 2]');
  });

  it('does not run when a guard refuses', async () => {
    const app = startShop({ bookRoute: { canActivate: [() => false] } });
    expect([await app.router.navigateByUrl(ORLANDO), app.runs]).toEqual([false, []]);
  });

  it("runs in its own route's injection context, also in a lazy NgModule and on a plain route", async () => {
    const NAME = new InjectionToken<string>('');
    const named = (useValue) => [{ provide: NAME, useValue }];
    const [OUTER, INNER] = [at('a').build(), at('b').build()];
    const LEAF = at('c').setParent(OUTER).build();
    const [outer, leaf, plainOne] = [OUTER, LEAF, INNER].map((route) =>
      defineLoader(route, () => inject(NAME)),
    );
    @NgModule({
      imports: [
        RouterModule.forChild([bindRoute(LEAF, { component: Page, resolve: { label: leaf } })]),
      ],
      providers: named('module'),
    })
    class Lazy {}
    const app = startApp(
      [OUTER, INNER],
      [
        bindRoute(OUTER, {
          component: Page,
          providers: named('outer'),
          resolve: { label: outer },
          loadChildren: () => Lazy,
        }),
        { path: 'b', component: Page, providers: named('plain'), resolve: { label: plainOne } },
      ],
    );
    expect([await app.visit('/b'), await app.visit('/a/c')]).toEqual([
      '[plain]',
      '[outer][module]',
    ]);
  });

  it('follows redirectTo, with no entry for the page that it leaves out', async () => {
    const app = startShop({ book: async () => redirectTo(LOGIN, {}, { fragment: 'why' }) });
    await app.open('/');
    expect([await app.open(ORLANDO), app.location.path(true)]).toEqual(['[login]', '/login#why']);
    app.location.back();
    await app.settle();
    expect(app.page()).toBe('[home]');
  });

  it("gives an error to Angular's handling once, and aborts the others", async () => {
    const failure = new Error('offline');
    const handled: NavigationError[] = [];
    const app = startShop({
      author: () => Promise.reject(failure),
      book: ({ load }, author) => load(author),
      routerFeatures: [withNavigationErrorHandler((event) => void handled.push(event))],
    });
    await expect(app.open(ORLANDO)).rejects.toBe(failure);
    await app.settle();
    expect([handled.map(({ error }) => error), app.errors]).toEqual([[failure], []]);
  });

  it('cancels the navigation for an empty observable, as a resolver does', async () => {
    const app = startShop({ book: () => EMPTY });
    expect([await app.router.navigateByUrl(ORLANDO), app.errors]).toEqual([false, []]);
  });

  it('titles the tab and the crumb of its route, unless the Route has a title', async () => {
    const title = (text: string) => text.toUpperCase();
    const app = startShop({ authorOptions: { title }, bookOptions: { title } });
    await app.open(ORLANDO);
    expect([document.title, app.crumbs()]).toEqual(['BOOK 2', ['AUTHOR 1', 'BOOK 2']]);
    await app.open('/authors/1');
    expect([document.title, app.runs]).toEqual(['AUTHOR 1', ['author 1', 'book 2']]);

    const own = startShop({ bookOptions: { title }, bookRoute: { title: 'Own' } });
    await own.open(ORLANDO);
    expect([document.title, own.crumbs()]).toEqual(['Own', ['Author', 'BOOK 2']]);
  });

  it('titles a route that has no name', async () => {
    const BARE = at('bare').build();
    const resolve = { text: defineLoader(BARE, () => 'Loaded', { title: (text) => text }) };
    await startApp([BARE], [bindRoute(BARE, { index: Page, resolve })]).visit('/bare');
    expect(document.title).toBe('Loaded');
  });
});

describe('load', () => {
  it('waits for that loader only, and does not run it twice', async () => {
    const app = startShop({ book: async ({ load }, author) => `by ${await load(author)}` });
    expect([await app.open(ORLANDO), app.runs]).toEqual([
      '[author 1][by author 1]',
      ['author 1', 'book 2'],
    ]);
    await app.open('/authors/1/books/3');
    expect([app.page(), app.runs.slice(2)]).toEqual(['[author 1][by author 1]', ['book 3']]);
  });

  it('refuses a loader that is not on the way', async () => {
    const app = startShop({ author: ({ load }, book) => load(book) });
    await expect(app.open(ORLANDO)).rejects.toMatchObject({ code: 'LOADER_NOT_BOUND' });
  });

  it.each([0, 1])('refuses a cycle, after %i waits', async (waits) => {
    const A = at('a').build();
    const waitFor =
      (other) =>
      async ({ load }) => (waits && (await tick()), load(other()));
    const first = defineLoader(
      A,
      waitFor(() => second),
    );
    const second = defineLoader(
      A,
      waitFor(() => first),
    );
    const app = startApp([A], [bindRoute(A, { component: Page, resolve: { first, second } })]);
    await expect(app.visit('/a')).rejects.toMatchObject({ code: 'LOADER_CYCLE' });
  });
});

describe('a loader runs again', () => {
  const runsOf = async (app, url: string) => {
    app.runs.length = 0;
    await app.open(url);
    return app.runs.join();
  };

  it.each(['emptyOnly', 'always'] as const)(
    "for its params and its ancestors', under %s",
    async (paramsInheritanceStrategy) => {
      const app = startShop({
        bookRoute: { runGuardsAndResolvers: 'pathParamsChange' },
        routerFeatures: [withRouterConfig({ paramsInheritanceStrategy })],
      });
      await app.open(ORLANDO);
      expect(await runsOf(app, '/authors/1/books/3')).toBe('book 3');
      expect(await runsOf(app, '/authors/2/books/3')).toBe('author 2,book 3');
      expect(await runsOf(app, '/authors/2;m=1/books/3#top')).toBe('');
      expect(app.page()).toBe('[author 2][book 3]');
    },
  );

  it('for a query key that it has read, and for data that it has taken', async () => {
    const guard = jest.fn(() => true);
    const app = startShop({
      author: async ({ query }) => (await tick(), `page ${query.page}`),
      book: ({ load }, author) => load(author),
      authorRoute: { canActivate: [guard] },
    });
    await app.open(ORLANDO);
    for (const query of ['q=a', 'page=1', 'page=abc&other=1']) {
      expect(await runsOf(app, `${ORLANDO}?${query}`)).toBe('');
    }
    expect(guard).toHaveBeenCalledTimes(1);
    expect(await runsOf(app, `${ORLANDO}?page=2`)).toBe('author 1,book 2');
    await app.settle();
    expect([app.page(), app.bookPage().book()]).toEqual(['[page 2][page 2]', 'page 2']);
  });

  it('but leaves alone a loader that has read neither', async () => {
    const app = startShop({ author: ({ query }) => query.q ?? 'none' });
    await app.open(ORLANDO);
    expect([await runsOf(app, `${ORLANDO}?q=a`), app.page()]).toEqual(['author 1', '[a][book 2]']);
  });

  it("under 'always' only when the same URL is loaded anew", async () => {
    const app = startShop({ authorRoute: { runGuardsAndResolvers: 'always' } });
    await app.open('/authors/1');
    expect(await runsOf(app, '/authors/1?q=a')).toBe('');
    await app.open('/authors/1?q=a', { onSameUrlNavigation: 'reload' });
    expect(app.runs).toEqual(['author 1']);
  });

  it('when its page is opened anew', async () => {
    const app = startShop();
    for (const url of ['/authors/1', '/', '/authors/1']) await app.open(url);
    expect(app.runs).toEqual(['author 1', 'author 1']);
  });
});

describe('a run that is overtaken', () => {
  it('is aborted and unsubscribed, and its value never shows', async () => {
    const books = [0, 1, 2, 3].map(() => new Subject<string>());
    const late = deferred();
    const app = startShop({
      book: ({ params }) => (params.bookId === 1 ? late : books[params.bookId]),
    });
    for (const id of [1, 2, 3]) {
      app.router.navigateByUrl(`/authors/1/books/${id}`);
      await tick();
    }
    const aborted = app.signals
      .filter((_, i) => app.runs[i].startsWith('book'))
      .map((signal) => signal.aborted);
    expect([aborted, books[2].observed]).toEqual([[true, true, false], false]);
    books[3].next('third');
    late.reject(new Error('late'));
    await app.settle();
    expect([app.page(), app.errors]).toEqual(['[author 1][third]', []]);
  });

  it("leaves the page's data as it was when its navigation is cancelled", async () => {
    const app = startShop({
      author: ({ query }) => `page ${query.page}`,
      book: ({ query }) => (query.page === 1 ? 'first' : new Observable()),
    });
    await app.open(ORLANDO);
    const navigation = app.router.navigateByUrl(`${ORLANDO}?page=2`);
    await tick();
    app.router.currentNavigation().abort();
    expect([await navigation, app.page(), app.signals.at(-1).aborted]).toEqual([
      false,
      '[page 1][first]',
      true,
    ]);
    await app.open(`${ORLANDO}?q=a`);
    expect([app.page(), app.runs.length]).toEqual(['[page 1][first]', 4]);
  });
});

describe('injectRdtData', () => {
  it('says where to add a loader that is not bound above', async () => {
    const app = startShop();
    await app.open(ORLANDO);
    const error = errorOf(() => TestBed.runInInjectionContext(() => injectRdtData(app.loadBook)));
    expect(error.message).toMatch(/^LOADER_NOT_BOUND: route \/authors.*\(Book\).*resolve option/);
  });

  it('keeps the data of a page that has been left', async () => {
    const app = startShop();
    await app.open(ORLANDO);
    const { data, above } = app.bookPage();
    await app.open('/authors/2');
    expect([data(), above()]).toEqual(['book 2', 'author 1']);
  });
});

describe('readRdtParams', () => {
  it('reads typed params in every kind of guard and in a resolver, also after a wait', async () => {
    const seen = [];
    const read = async (snapshot) => (await tick(), !!seen.push(readRdtParams(BOOK, snapshot)));
    const guards = {
      canMatch: [(_, __, snapshot) => read(snapshot)],
      canActivate: [read],
      resolve: { read },
    };
    const app = startApp(
      [AUTHOR],
      [
        bindRoute(AUTHOR, {
          component: Page,
          canActivateChild: [read],
          children: [bindRoute(BOOK, { component: Page, ...guards })],
        }),
      ],
    );
    await app.visit(ORLANDO);
    expect(seen).toEqual(Array(4).fill({ authorId: 1, bookId: 2 }));
  });

  it('reads a declared route that is still plain, and refuses one that is not there', async () => {
    const app = startApp([AUTHOR], [plain('authors/:authorId', 'author')]);
    await app.visit('/authors/7');
    const snapshot = app.router.routerState.snapshot.root.firstChild;
    expect(readRdtParams(AUTHOR, snapshot)).toEqual({ authorId: 7 });
    expect(errorOf(() => readRdtParams(BOOK, snapshot)).code).toBe('ROUTE_NOT_ACTIVE');
  });
});
