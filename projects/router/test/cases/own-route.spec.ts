import { Component, inject, type OnDestroy } from '@angular/core';
import {
  BaseRouteReuseStrategy,
  RouteReuseStrategy,
  RouterOutlet,
  withRouterConfig,
  withViewTransitions,
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  type Route,
} from '@angular/router';
import { injectRdtParams, injectRdtQuery, RdtRouterService, toAngularRoute } from 'rdt-router';
import { injectRdtBreadcrumbs, injectRdtMenu } from 'rdt-router/menu';
import { deferred, page, plain, show, startApp, tick } from '../app';
import { at } from '../routes';

describe.each([
  ['a menu', (route) => injectRdtMenu([route])],
  ['breadcrumbs', () => injectRdtBreadcrumbs()],
])('with %s on screen, a page reads its params in its constructor', (_, injectItems) => {
  /** Long enough for change detection to run while the navigation waits. */
  const wait = async () => {
    for (let i = 0; i < 5; i++) await tick();
  };
  afterEach(() => delete document.startViewTransition);

  it.each(['its code', 'a resolver', 'a view transition'])(
    'after waiting for %s',
    async (cause) => {
      const HOME = at('').setName('Home').build();
      const BOOK = at('books/{id:integer}').setName('Book').build();
      @Component({ template: '[book {{ id }}]' })
      class BookPage {
        id = injectRdtParams(BOOK)().id;
      }
      @Component({
        imports: [RouterOutlet],
        template: '<nav [title]="items().length"></nav><router-outlet />',
      })
      class Host {
        items = injectItems(HOME);
      }

      const book = toAngularRoute(BOOK);
      if (cause === 'its code') book.setLoadComponent(() => wait().then(() => BookPage));
      else book.setComponent(BookPage);
      if (cause === 'a resolver') book.setResolve({ wait });
      // jsdom has no view transitions.
      document.startViewTransition = ((update: () => Promise<void>) => {
        const done = wait().then(update);
        return { ready: done, finished: done, updateCallbackDone: done };
      }) as never;
      const app = startApp([HOME, BOOK], [show(HOME, 'home'), book.build()], {
        root: Host,
        routerFeatures: cause === 'a view transition' ? [withViewTransitions()] : [],
      });

      await app.visit('/');
      expect(await app.visit('/books/7')).toBe('[book 7]');
      expect(app.errors).toEqual([]);
    },
  );
});

describe('a page that is being destroyed', () => {
  it.each([
    ['/org/b/info?tab=two', 'another page of another parent'],
    ['/org/b?tab=two', 'another parent'],
    ['/', 'an unrelated page'],
  ])('reads its own params and query on the way to %s, %s', async (url) => {
    const [EDIT, INFO] = [at('edit').build(), at('info').build()];
    const ORG = at('org/:org').setQueryParam('tab', 'string').setChildren(EDIT, INFO).build();
    const read = [];
    @Component({ template: '{{ params().org }} {{ query.tab() }}' })
    class EditPage implements OnDestroy {
      params = injectRdtParams(ORG);
      query = injectRdtQuery(ORG);
      ngOnDestroy() {
        read.push(this.params().org, this.query.tab());
      }
    }
    const edit = toAngularRoute(EDIT).setComponent(EditPage).build();
    const app = startApp([ORG], [plain('', 'home'), show(ORG, 'org', edit, show(INFO, 'info'))]);

    await app.visit('/org/a/edit?tab=one');
    await app.visit(url);
    expect(read).toEqual(['a', 'one']);
  });
});

describe('a page that a RouteReuseStrategy keeps', () => {
  /** Keeps one page for each id, as an app with tabs does. */
  class KeepPages extends BaseRouteReuseStrategy {
    readonly #kept = new Map<string, DetachedRouteHandle | null>();
    override shouldDetach = ({ params }: ActivatedRouteSnapshot) => 'id' in params;
    override shouldAttach = (route: ActivatedRouteSnapshot) => !!this.retrieve(route);
    override retrieve = ({ params }: ActivatedRouteSnapshot) =>
      this.#kept.get(params['id']) ?? null;
    override store = ({ params }: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null) =>
      void this.#kept.set(params['id'], handle);
    override shouldReuseRoute = (next: ActivatedRouteSnapshot, now: ActivatedRouteSnapshot) =>
      next.routeConfig === now.routeConfig && next.params['id'] === now.params['id'];
  }

  async function start(...others: Route[]) {
    const DOC = at('doc/{id:integer}').setQueryParam('q', 'string').build();
    const pages: DocPage[] = [];
    @Component({ template: '{{ read() }}' })
    class DocPage {
      params = injectRdtParams(DOC);
      query = injectRdtQuery(DOC);
      read = () => `${this.params().id} ${this.query.q()}`;
      constructor() {
        pages.push(this);
      }
    }
    const app = startApp([DOC], [toAngularRoute(DOC).setComponent(DocPage).build(), ...others], {
      providers: [{ provide: RouteReuseStrategy, useValue: new KeepPages() }],
    });
    await app.visit('/doc/1?q=one');
    await app.visit('/doc/2?q=two');
    return { app, pages, read: () => pages.map((each) => each.read()) };
  }

  it('reads its own params and query while another id is on screen', async () => {
    const { read } = await start();
    expect(read()).toEqual(['1 one', '2 two']);
  });

  it('follows the URL again once it is back', async () => {
    const { app, read } = await start();
    expect(await app.visit('/doc/1?q=again')).toBe('1 again');
    expect(read()).toEqual(['1 again', '2 two']);
  });

  it('has its write dropped while it is hidden', async () => {
    const { app, pages } = await start();
    pages[0].query.q.set('hidden');
    expect(pages[1].read()).toBe('2 two');
    await app.settle();
    expect([app.router.url, app.text()]).toEqual(['/doc/2?q=two', '2 two']);
  });

  it('does not displace a write of the page on screen during a navigation', async () => {
    const guard = deferred<boolean>();
    const { app, pages } = await start(plain('slow', 'slow', { canActivate: [() => guard] }));
    app.router.navigateByUrl('/slow');
    await tick();
    pages[1].query.q.set('typed');
    pages[0].query.q.set('hidden');
    guard.resolve(false);
    await app.settle();
    expect(app.router.url).toBe('/doc/2?q=typed');
  });

  it('does not see what the page on screen writes', async () => {
    const { app, pages, read } = await start();
    pages[1].query.q.set('typed');
    expect(read()).toEqual(['1 one', '2 typed']);
    await app.settle();
    expect([app.router.url, read()]).toEqual(['/doc/2?q=typed', ['1 one', '2 typed']]);
  });
});

describe('injectRdtParams gives the params of the navigation under way', () => {
  it.each([
    ['a resolver', (read) => ({ resolve: { read } })],
    ['a canActivate guard', (read) => ({ canActivate: [read] })],
    [
      "a plain child's resolver",
      (read) => ({ children: [plain('', 'tab', { resolve: { read } })] }),
    ],
  ])('in %s', async (_, optionsWith) => {
    const BOOK = at('b/{id:integer}').build();
    const seen = [];
    const read = () => {
      try {
        seen.push(injectRdtParams(BOOK)().id);
      } catch (error) {
        seen.push(error.code);
      }
      return true;
    };
    const app = startApp([BOOK], [page(BOOK, 'book').setOptions(optionsWith(read)).build()]);

    await app.visit('/b/1');
    await app.visit('/b/2');
    expect(seen).toEqual([1, 2]);
  });
});

it.each([
  ['eager', {}],
  ['deferred', {}],
  ['deferred', { skipLocationChange: true }],
] as const)(
  'with no route reused, a constructor reads its own match: %s %j',
  async (urlUpdateStrategy, extras) => {
    const BOOK = at('b/{id:integer}').build();
    @Component({ template: '{{ id }}' })
    class BookPage {
      id = inject(RdtRouterService).currentMatch()?.params['id'];
    }
    const app = startApp([BOOK], [toAngularRoute(BOOK).setComponent(BookPage).build()], {
      routerFeatures: [withRouterConfig({ urlUpdateStrategy })],
    });
    app.router.routeReuseStrategy.shouldReuseRoute = () => false;

    expect([await app.visit('/b/1', extras), await app.visit('/b/2', extras)]).toEqual(['1', '2']);
  },
);
