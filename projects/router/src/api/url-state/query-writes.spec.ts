import { TestBed } from '@angular/core/testing';
import { Title } from '@angular/platform-browser';
import { bindRoute, injectRdtQuery } from 'rdt-router';
import { deferred, Page, plain, show, startApp, tick } from '../../../test/app';
import { AUTHOR, startShop } from '../../../test/bookshop';
import { at } from '../../../test/routes';

const queryOf = (route) => TestBed.runInInjectionContext(() => injectRdtQuery(route));

async function start(url: string, extras?) {
  const check = jest.fn(() => true);
  const LIST = at('list')
    .setName('List')
    .setQueryParam('q', 'string')
    .setQueryParam('page', 'integer', { default: 1 })
    .setQueryParam('from', 'date')
    .setQueryParam('genre', ['novel', 'poetry'])
    .setQueryParam('ids', 'integer', { array: true })
    .setQueryParam('status', ['open', 'done'], { array: true, default: ['open'] })
    .setQueryParam('tag', 'string', { array: true, default: ['new'] })
    .setCanBeEntered(check)
    .build();
  const app = startApp([LIST], [show(LIST, 'list'), plain('away', 'away')]);
  await app.visit(url, extras);
  const query = queryOf(LIST);
  /** The address bar once all writes have reached it. */
  const address = async () => {
    await app.settle();
    return app.location.path(true);
  };
  return Object.assign(app, { check, query, other: queryOf(LIST), address });
}

describe('a query write', () => {
  it('asks no permission again', async () => {
    const { query, check, address } = await start('/list');
    check.mockClear().mockReturnValue(false);
    for (const text of ['a', 'ab', 'abc', 'abcd', 'abcde']) {
      query.q.set(text);
      expect(await address()).toBe(`/list?q=${text}`);
    }
    expect(check).not.toHaveBeenCalled();
  });

  it('asks none where the navigation has to start over', async () => {
    const check = jest.fn(() => true);
    const ANY = at('a/:p').setQueryParam('q', 'string').setCanBeEntered(check).build();
    const FIXED = at('a/b').build();
    const app = startApp(
      [ANY, FIXED],
      [show(ANY, 'any'), bindRoute(FIXED, { component: Page, canMatch: [() => false] })],
    );
    await app.visit('/a/b');
    check.mockClear();
    queryOf(ANY).q.set('sea');
    await app.settle();
    expect([app.location.path(), check.mock.calls]).toEqual(['/a/b?q=sea', []]);
  });

  it('is there after Back when a link was opened before it reached the URL', async () => {
    const app = await start('/list?q=se');
    app.query.q.set('sea');
    await app.visit('/away');
    expect(await app.address()).toBe('/away');
    app.location.back();
    expect([await app.address(), app.query.q()]).toEqual(['/list?q=sea', 'sea']);
  });

  it('reaches the address when the page unloads', async () => {
    const { query, location } = await start('/list');
    query.q.set('sea');
    window.dispatchEvent(new Event('pagehide'));
    expect(location.path()).toBe('/list?q=sea');
  });

  it('keeps a mask', async () => {
    const app = await start('/list?page=2', { browserUrl: '/mask?m=1' });
    app.query.q.set('sea');
    expect([await app.address(), app.router.url]).toEqual([
      '/mask?m=1&q=sea',
      '/list?page=2&q=sea',
    ]);
  });

  it('does not bring back a key that the app has taken out of the address', async () => {
    const { query, location, address } = await start('/list?code=secret&page=2');
    location.replaceState('/list?page=2', '', location.getState());
    query.q.set('sea');
    expect(await address()).toBe('/list?page=2&q=sea');
  });

  it('keeps a title that the page has set', async () => {
    const { query, address } = await start('/list');
    const title = TestBed.inject(Title);
    expect(title.getTitle()).toBe('List');
    title.setTitle('12 results');
    for (const text of ['a', 'ab']) {
      query.q.set(text);
      await address();
      expect(title.getTitle()).toBe('12 results');
    }
  });

  it.each([
    ['status', '/list?status=', ['open']],
    ['tag', '/list?tag%5B%5D=', ['new']],
  ])('keeps an empty %s where the default is another list', async (key, url, fallback) => {
    const app = await start('/list');
    app.query[key].set([]);
    expect([await app.address(), app.query[key]()]).toEqual([url, []]);
    const reloaded = await start(url);
    expect(reloaded.query[key]()).toEqual([]);
    reloaded.query[key].set(null);
    expect([await reloaded.address(), reloaded.query[key]()]).toEqual(['/list', fallback]);
  });
});

describe('a query write that a loader reads', () => {
  async function startSearch(search, authorRoute?) {
    const app = startShop({ author: ({ query }) => search(query.q), authorRoute });
    await app.open('/authors/1');
    return Object.assign(app, { text: queryOf(AUTHOR).q.text });
  }

  it.each([
    ['ab', '[for ab]', '/authors/1?q=ab'],
    ['', '[for undefined]', '/authors/1'],
  ])('is overtaken by the next, %j', async (next, page, url) => {
    const slow = deferred<string>();
    const app = await startSearch((q) => (q === 'a' ? slow : `for ${q}`));
    app.text.set('a');
    await tick();
    app.text.set(next);
    await app.settle();
    slow.resolve('for a');
    await app.settle();
    expect([app.signals[1].aborted, app.page(), app.location.path()]).toEqual([true, page, url]);
  });

  it('keeps the typed text when the loader fails', async () => {
    const app = await startSearch((q) => (q === 'ab' ? Promise.reject(new Error('503')) : q));
    for (const text of ['a', 'ab']) {
      app.text.set(text);
      await app.settle();
    }
    expect([app.text(), app.page(), app.errors.length]).toEqual(['ab', '[a]', 1]);
  });

  it('does not ask whether the page may be left', async () => {
    const app = await startSearch((q) => q, { canDeactivate: [() => false] });
    app.text.set('a');
    await app.settle();
    expect([app.page(), await app.open('/login')]).toEqual(['[a]', '[a]']);
  });
});

describe('the text of a query signal', () => {
  it.each([
    ['genre', 'poetry', '/list?genre=poetry'],
    ['from', '2026-3-9', '/list?from=2026-03-09'],
    ['page', '02', '/list?page=2'],
    ['page', '1', '/list'],
    ['ids', '1, 2,', '/list?ids=1&ids=2'],
    ['tag', 'a, b', '/list?tag=a&tag=b'],
  ])('writes %s for %j, and keeps what was typed', async (key, text, url) => {
    const { query, address } = await start('/list');
    query[key].text.set(text);
    expect([await address(), query[key].text()]).toEqual([url, text]);
  });

  it.each(['', null])('removes the key for %j, and does not show the default', async (text) => {
    const { query, address } = await start('/list?page=3');
    expect(query.page.text()).toBe('3');
    query.page.text.set(text);
    expect([await address(), query.page.text(), query.page()]).toEqual(['/list', '', 1]);
  });

  it.each([
    ['page', '-'],
    ['page', '1.5'],
    ['from', '2026-03-'],
    ['q', '\ud83d'],
  ])('leaves %s as it was for %j', async (key, text) => {
    const url = '/list?q=a&page=3&from=2026-03-09';
    const { query, address, errors } = await start(url);
    query[key].text.set(text);
    expect([await address(), query[key].text(), errors]).toEqual([url, text, []]);
  });

  it('is cleared by a write from elsewhere', async () => {
    const { query, other } = await start('/list');
    query.from.text.set('soon');
    other.from.set(null);
    expect(query.from.text()).toBe('');
  });

  it('does not go along to another record', async () => {
    const app = startShop();
    await app.open('/authors/1');
    const { text } = queryOf(AUTHOR).page;
    text.set('abc');
    await app.open('/authors/2');
    expect(text()).toBe('1');
  });

  it('follows the URL and the value again', async () => {
    const { query, visit, address } = await start('/list');
    query.page.text.set('02');
    await address();
    await visit('/list?page=5');
    expect(query.page.text()).toBe('5');
    query.page.text.set('x');
    query.page.set(5);
    expect(query.page.text()).toBe('5');
  });
});
