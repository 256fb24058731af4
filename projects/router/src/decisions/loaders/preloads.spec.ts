import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterOutlet } from '@angular/router';
import {
  bindRoute,
  defineLoader,
  RdtHistory,
  RdtRouterLink,
  withPreloadOnIntent,
} from 'rdt-router';
import { deferred, Page, plain, startApp } from '../../../test/app';
import { startShop } from '../../../test/bookshop';
import { at } from '../../../test/routes';

beforeEach(() => jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] }));
afterEach(() => jest.useRealTimers());

const wait = (ms: number) => jest.advanceTimersByTimeAsync(ms);
const fire = (element: Element, type: string) =>
  element.dispatchEvent(new MouseEvent(type, { bubbles: true }));

async function hover(element: Element, ms = 200) {
  fire(element, 'mouseover');
  await wait(ms);
  fire(element, 'mouseout');
}

async function start(shop = {}) {
  const app = startShop({
    bookOptions: { preload: true },
    features: [withPreloadOnIntent()],
    ...shop,
  });
  await app.open('/');
  const click = async (bookId: number) => (app.link(bookId).click(), await wait(1), app.page());
  return Object.assign(app, {
    click,
    books: () => app.runs.filter((run) => run.startsWith('book')),
  });
}

describe('a loader with preload', () => {
  it('does not run again for a hover while the click is loading', async () => {
    const app = await start({ book: () => deferred() });
    await app.click(1);
    await hover(app.link(1));
    expect(app.books()).toEqual(['book 1']);
  });

  it('runs once for each set of params, and the click uses that run', async () => {
    const app = await start();
    for (const id of [1, 2, 1]) await hover(app.link(id));
    expect(app.runs).toEqual(['book 1', 'book 2']);
    expect([await app.click(1), app.runs.slice(2)]).toEqual(['[author 1][book 1]', ['author 1']]);
    await hover(app.link(1));
    expect(app.books()).toHaveLength(2);
  });

  it('is used once, so a later visit gets new data', async () => {
    const app = await start();
    await hover(app.link(1));
    await app.click(1);
    await app.open('/');
    await app.click(1);
    expect(app.books()).toHaveLength(2);
  });

  it('is taken over by a click while it runs, with the data that it has taken', async () => {
    const author = deferred();
    const app = await start({ author: () => author, book: ({ load }, other) => load(other) });
    await hover(app.link(1));
    await app.click(1);
    author.resolve('Woolf');
    await wait(1);
    expect([app.page(), app.runs]).toEqual(['[Woolf][Woolf]', ['book 1', 'author 1']]);
  });

  it('does not run while the pointer or the focus only passes, but does at once on a touch', async () => {
    const app = await start();
    await hover(app.link(1), 20);
    fire(app.link(2), 'focusin');
    fire(app.link(2), 'focusout');
    await wait(500);
    expect(app.runs).toEqual([]);
    fire(app.link(3), 'touchstart');
    await wait(1);
    expect(app.runs).toEqual(['book 3']);
  });

  it('does not run without the option, under Save-Data, or below a canMatch guard', async () => {
    for (const shop of [{ bookOptions: {} }, { authorRoute: { canMatch: [() => true] } }]) {
      const app = await start(shop);
      await hover(app.link(1));
      expect(app.runs).toEqual([]);
    }
    const app = await start();
    Object.assign(navigator, { connection: { saveData: true } });
    await hover(app.link(1));
    Object.assign(navigator, { connection: undefined });
    expect(app.runs).toEqual([]);
  });

  it.each([
    [true, 29_000, 1],
    [true, 31_000, 2],
    [{ freshFor: 1000 }, 1500, 2],
  ])('with %j and a click after %i ms, runs %i times', async (preload, ms, count) => {
    const app = await start({ bookOptions: { preload } });
    await hover(app.link(1));
    await wait(ms);
    await app.click(1);
    expect(app.books()).toHaveLength(count);
  });

  it.each(['before', 'after'])(
    'fails in silence %s the click, and the click tries again',
    async (when) => {
      const first = deferred();
      const app = await start({ book: () => (app.books().length === 1 ? first : 'second') });
      await hover(app.link(1));
      if (when === 'after') await app.click(1);
      first.reject(new Error('offline'));
      await wait(1);
      expect([when === 'after' ? app.page() : await app.click(1), app.errors]).toEqual([
        '[author 1][second]',
        [],
      ]);
    },
  );

  it('is not used for another value of a query key that it has read', async () => {
    const app = await start({ book: ({ query }) => `page ${query.page}` });
    await hover(app.link(1));
    expect(await app.open('/authors/1/books/1?page=2')).toBe('[author 1][page 2]');
  });

  it('keeps only the latest runs', async () => {
    const app = await start();
    for (let id = 0; id < 40; id++) await hover(app.link(id));
    await app.click(39);
    expect(app.books()).toHaveLength(40);
    await app.click(0);
    expect(app.books()).toHaveLength(41);
  });

  it.each([
    ['refresh()', () => TestBed.inject(RdtHistory).refresh()],
    ['reload()', (app) => app.authorPage().data.reload()],
  ])('is forgotten on %s', async (_, renew) => {
    const app = await start();
    await app.open('/authors/1');
    await hover(app.link(1));
    await renew(app);
    await app.click(1);
    expect(app.books()).toHaveLength(2);
  });

  it.each([true, false])(
    "shares a lazy area's services with the click (permitted: %p)",
    async (allowed) => {
      const made = [];
      @Injectable()
      class Api {
        readonly number = made.push(this);
      }
      const AREA = at('area')
        .setCanBeEntered(() => allowed)
        .build();
      const ITEM = at('item').setParent(AREA).build();
      const load = jest.fn(() => inject(Api).number);
      const item = bindRoute(ITEM, {
        component: Page,
        providers: [Api],
        resolve: { label: defineLoader(ITEM, load, { preload: true }), again: () => inject(Api) },
      });
      @Component({
        imports: [RdtRouterLink, RouterOutlet],
        template: '<i [rdtRouterLink]="ITEM"></i><router-outlet />',
      })
      class Root {
        ITEM = ITEM;
      }
      const routes = [
        plain('', 'home', { pathMatch: 'full' }),
        bindRoute(AREA, { loadChildren: async () => [item] }),
      ];
      const app = startApp([AREA], routes, { root: Root, features: [withPreloadOnIntent()] });
      await app.visit('/');
      await hover(app.fixture.nativeElement.querySelector('i'));
      expect(load).toHaveBeenCalledTimes(+allowed);
      expect(await app.visit('/area/item')).toBe(allowed ? '[1]' : '[home]');
      expect([load.mock.calls.length, made.length, '_injector' in item]).toEqual([
        +allowed,
        +allowed,
        false,
      ]);
    },
  );
});
