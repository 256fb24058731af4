import { APP_BASE_HREF } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, Injectable, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { RouterLinkActive } from '@angular/router';
import { defineRoutes, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { BehaviorSubject, firstValueFrom, Observable } from 'rxjs';
import { deferred, plain, startApp } from '../../../test/app';
import { at, library } from '../../../test/routes';

const { AUTHORS, AUTHOR, BOOK, SHELF } = library();

/** Renders a template with these fields. Every URL opens, so that only the link can refuse. */
async function render(template: string, fields = {}, options = {}) {
  @Component({
    template,
    imports: [RDT_LINK_DIRECTIVES, RouterLinkActive],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })
  class Host {
    constructor() {
      Object.assign(this, { AUTHORS, AUTHOR, BOOK, SHELF }, fields);
    }
  }
  const app = startApp([AUTHORS, SHELF], [plain('**', '')], { ...options, root: Host });
  await app.visit('/start');
  await app.settle();
  const all = (selector) => [...app.fixture.nativeElement.querySelectorAll(selector)];
  const click = async (selector, init?) => {
    const event = new MouseEvent('click', { bubbles: true, cancelable: true, ...init });
    let prevented;
    // jsdom cannot follow a link.
    document.addEventListener(
      'click',
      () => ((prevented = event.defaultPrevented), event.preventDefault()),
      { once: true },
    );
    all(selector)[0].dispatchEvent(event);
    await app.settle();
    return prevented;
  };
  const href = async () => (await app.settle(), all('a')[0].getAttribute('href'));
  return Object.assign(app, { all, click, href });
}

describe('RdtRouterLink', () => {
  it('writes an href under the base, and navigates with the options of RouterLink', async () => {
    const app = await render(
      `<a [rdtRouterLink]="SHELF" [params]="{ shelfId: 1 }" [query]="{ page: 2 }" [queryParams]="{ utm: 'x' }" fragment="f" [state]="{ n: 1 }" info="why" replaceUrl></a>`,
      {},
      { providers: [{ provide: APP_BASE_HREF, useValue: '/app/' }] },
    );
    expect(await app.href()).toBe('/app/shelves/1?utm=x&page=2#f');
    expect(await app.click('a')).toBe(true);
    expect(app.router.url).toBe('/shelves/1?utm=x&page=2#f');
    expect(app.router.lastSuccessfulNavigation().extras).toMatchObject({
      state: { n: 1 },
      info: 'why',
      replaceUrl: true,
    });
  });

  it('navigates from a button', async () => {
    const app = await render(`<button [rdtRouterLink]="AUTHORS" skipLocationChange></button>`);
    await app.click('button');
    expect([app.router.url, app.location.path(), app.all('[href], [disabled]')]).toEqual([
      '/authors',
      '/start',
      [],
    ]);
  });

  it('takes an id and a tree node', async () => {
    const tree = defineRoutes({ user: '{id:integer}' });
    const app = await render(
      `<a rdtRouterLink="book" [params]="{ authorId: 3, slug: 'w', bookId: 9 }"></a><a [rdtRouterLink]="tree.user(4)"></a>`,
      { tree },
    );
    expect(app.all('a').map((a) => a.getAttribute('href'))).toEqual(['/authors/3/w/book/9', '/4']);
    expect(app.errors).toEqual([]);
  });

  it('follows the current query and fragment where it keeps them', async () => {
    const app = await render(
      `<a [rdtRouterLink]="SHELF" [params]="{ shelfId: 1 }" [query]="{ page: 2 }" queryParamsHandling="merge" preserveFragment></a>`,
    );
    await app.visit('/other?sort=year&page=5#f');
    expect(await app.href()).toBe('/shelves/1?sort=year&page=2#f');
  });

  it.each([{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { button: 1 }])(
    'leaves a click with %j to the browser',
    async (init) => {
      const app = await render(`<a [rdtRouterLink]="AUTHORS"></a>`);
      expect([await app.click('a', init), app.router.url]).toEqual([false, '/start']);
    },
  );

  it('opens a new tab from a button, and leaves that to the browser on an anchor', async () => {
    const open = jest.spyOn(window, 'open').mockImplementation();
    const app = await render(
      `<button [rdtRouterLink]="AUTHORS" target="_blank"></button><a [rdtRouterLink]="AUTHORS" target="_blank"></a>`,
      {},
      { providers: [{ provide: APP_BASE_HREF, useValue: '/app/' }] },
    );
    await app.click('button');
    expect([await app.click('a'), app.all('a')[0].target, app.router.url]).toEqual([
      false,
      '_blank',
      '/start',
    ]);
    expect(open.mock.calls).toEqual([['/app/authors', '_blank', 'noopener']]);
    open.mockRestore();
  });

  it.each([
    ['disabled', `[rdtRouterLink]="AUTHORS" disabled`, []],
    ['without a route', `[rdtRouterLink]="null"`, []],
    ['waiting for its params', `[rdtRouterLink]="AUTHOR" [params]="null"`, []],
    ['refused', `[rdtRouterLink]="closed"`, []],
    ['pending', `[rdtRouterLink]="pending"`, []],
    [
      'missing a param',
      `[rdtRouterLink]="AUTHOR" [params]="{ authorId: 3 }"`,
      ['MISSING_PARAM', 'MISSING_PARAM'],
    ],
    ['given an unknown id', `rdtRouterLink="film"`, ['UNKNOWN_ID', 'UNKNOWN_ID']],
  ])('leads nowhere while it is %s', async (_, attributes, codes) => {
    const closed = at('b')
      .setParent(
        at('a')
          .setCanBeEntered(() => false)
          .build(),
      )
      .build();
    const pending = at('c')
      .setCanBeEntered(() => deferred<boolean>())
      .build();
    const app = await render(`<a ${attributes}></a><button ${attributes}></button><p>goes on</p>`, {
      closed,
      pending,
    });
    const [anchor, button] = app.all('a, button');
    expect([
      anchor.hasAttribute('href'),
      anchor.hasAttribute('disabled'),
      anchor.getAttribute('role'),
      button.disabled,
    ]).toEqual([false, false, 'link', true]);
    expect(app.all('[aria-disabled=true]')).toHaveLength(2);
    await app.click('a');
    await app.click('button');
    expect(app.router.url).toBe('/start');
    await app.visit('/elsewhere');
    expect([app.text(), app.errors.map((error) => error.code)]).toEqual(['goes on', codes]);
  });

  it('reports a bad link once, though its params are made anew in every check', async () => {
    const app = await render(`<a [rdtRouterLink]="AUTHOR" [params]="make()"></a>{{ count() }}`, {
      make: () => ({ authorId: 3 }),
      count: signal(0),
    });
    app.fixture.componentInstance['count'].set(1);
    await app.settle();
    expect([app.text(), app.errors.length]).toEqual(['1', 1]);
  });

  it('marks links that come later, and buttons for a new tab, for an ancestor with routerLinkActive', async () => {
    const shown = signal(false);
    const app = await render(
      `<li routerLinkActive="on">@if (shown()) { <button [rdtRouterLink]="AUTHORS" target="_blank"></button> }</li>`,
      { shown },
    );
    await app.visit('/authors');
    shown.set(true);
    await app.settle();
    expect(app.all('li.on')).toHaveLength(1);
  });

  it('gives any other element a tab stop, and reports a navigation that fails', async () => {
    const app = await render(
      `<div [rdtRouterLink]="AUTHORS"></div><p [rdtRouterLink]="AUTHORS" tabindex="-1"></p>`,
    );
    expect(
      app.all('div, p').map((element) => [element.tabIndex, element.hasAttribute('href')]),
    ).toEqual([
      [0, false],
      [-1, false],
    ]);
    app.router.resetConfig([]);
    await app.click('div');
    expect(app.errors.map((error) => error.code)).toEqual([4002]);
  });

  it('keeps routerLinkActive in step, on the element and on an ancestor', async () => {
    const params = signal(null);
    const app = await render(
      `<li routerLinkActive="on"><a [rdtRouterLink]="SHELF" [params]="params()" routerLinkActive="on"></a></li>`,
      { params },
    );
    await app.visit('/shelves/2');
    const state = async (value) => (params.set(value), [await app.href(), app.all('.on').length]);
    expect(await state({ shelfId: 1 })).toEqual(['/shelves/1', 0]);
    expect(await state({ shelfId: 2 })).toEqual(['/shelves/2', 2]);
    expect(await state(null)).toEqual([null, 0]);
    expect(await state({ shelfId: 2 })).toEqual(['/shelves/2', 2]);
    expect(app.all('[aria-disabled]')).toEqual([]);
  });
});

describe("a link's permission", () => {
  @Injectable({ providedIn: 'root' })
  class Auth {
    readonly admin = signal(false);
    readonly admin$ = new BehaviorSubject(false);
  }

  it.each([
    ['a signal', () => inject(Auth).admin()],
    ['an observable', () => inject(Auth).admin$],
    ['a signal in an async function', async () => inject(Auth).admin()],
    ['toObservable', () => toObservable(inject(Auth).admin)],
  ])('follows %s', async (_, check) => {
    const app = await render(`<a [rdtRouterLink]="route"></a>`, {
      route: at('admin').setCanBeEntered(check).build(),
    });
    const auth = TestBed.inject(Auth);
    const hrefs = [];
    for (const admin of [false, true, false]) {
      auth.admin.set(admin);
      auth.admin$.next(admin);
      hrefs.push(await app.href());
    }
    expect([hrefs, app.errors]).toEqual([[null, '/admin', null], []]);
  });

  it.each([
    ['writes a signal', () => (inject(Auth).admin.set(true), true)],
    ['writes a signal and answers later', async () => (inject(Auth).admin.set(true), true)],
    ['awaits toObservable', async () => firstValueFrom(toObservable(signal(true)))],
  ])('agrees with the guard on a check that %s', async (_, check) => {
    const route = at('admin').setCanBeEntered(check).build();
    const app = await render(`<a [rdtRouterLink]="route"></a>`, { route });
    expect([await app.href(), await app.rdt.canBeEntered(route), app.errors]).toEqual([
      '/admin',
      true,
      [],
    ]);
  });

  it('is asked again when the params change, and after a navigation if it reads plain fields', async () => {
    let owner = 1;
    const id = signal(1);
    const route = at('{id:integer}')
      .setCanBeEntered(({ params }) => params.id === owner)
      .build();
    const app = await render(`<a [rdtRouterLink]="route" [params]="{ id: id() }"></a>`, {
      route,
      id,
    });
    expect(await app.href()).toBe('/1');
    id.set(2);
    expect(await app.href()).toBeNull();
    owner = 2;
    await app.visit('/elsewhere');
    expect(await app.href()).toBe('/2');
  });

  it('is asked once for all the links behind it, and not again at each navigation', async () => {
    const check = jest.fn(async () => true);
    const route = at('{id:integer}').setParent(at('admin').setCanBeEntered(check).build()).build();
    const app = await render(
      `@for (id of [1, 2, 3]; track id) { <a [rdtRouterLink]="route" [params]="{ id }"></a> }`,
      { route },
    );
    await app.visit('/elsewhere');
    expect([app.all('[href]').length, check.mock.calls.length]).toEqual([3, 1]);
  });

  it('leaves no subscription behind after 10,000 links', async () => {
    let subscriptions = 0;
    const answers = new Observable<boolean>((subscriber) => {
      subscriptions++;
      subscriber.next(true);
      return () => subscriptions--;
    });
    const ids = signal([]);
    const route = at('{id:integer}')
      .setCanBeEntered(() => answers)
      .build();
    const app = await render(
      `@for (id of ids(); track id) { <a [rdtRouterLink]="route" [params]="{ id }"></a> }`,
      { route, ids },
    );
    const listeners = () => app.router.events['observers'].length;
    const showIds = async (from, length) => (
      ids.set(Array.from({ length }, (_, i) => from + i)),
      app.settle()
    );

    await showIds(-1, 1);
    await showIds(0, 0);
    const before = listeners();
    for (let from = 0; from < 10_000; from += 500) {
      await showIds(from, 500);
      expect([subscriptions, app.all('[href]').length]).toEqual([500, 500]);
      await showIds(0, 0);
    }
    expect([subscriptions, listeners()]).toEqual([0, before]);
  });
});
