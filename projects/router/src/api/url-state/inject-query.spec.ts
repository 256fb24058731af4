import { TestBed } from '@angular/core/testing';
import { NavigationEnd, NavigationStart } from '@angular/router';
import { injectRdtQuery } from 'rdt-router';
import { deferred, page, plain, show, startApp, tick } from '../../../test/app';
import { codeOf } from '../../../test/errors';
import { library } from '../../../test/routes';

const { SHELF, SLOT } = library();

async function start(url: string, options?) {
  const gate = { answer: true as boolean | Promise<boolean> };
  const guard = () => gate.answer;
  const app = startApp(
    [SHELF],
    [
      page(SHELF, 'shelf', show(SLOT, 'slot'))
        .addCanActivate(guard)
        .setOptions({ runGuardsAndResolvers: 'always' })
        .build(),
      plain('away', 'away', { canActivate: [guard] }),
      plain('chat', 'chat', { outlet: 'side' }),
    ],
  );
  await app.visit('/away');
  await app.visit(url, { state: { from: 'list' } });
  const events = [];
  app.router.events.subscribe((event) => events.push(event));
  const read = () =>
    TestBed.runInInjectionContext(() => injectRdtQuery(SLOT.parent as typeof SHELF, options));
  return Object.assign(app, {
    gate,
    query: read(),
    other: read(),
    count: (type) => events.filter((event) => event instanceof type).length,
  });
}

describe('injectRdtQuery', () => {
  it('reads parsed values, and follows the URL', async () => {
    const { query, visit } = await start('/shelves/1?page=abc&tag=a');
    const tags = query.tag();
    expect([query.page(), tags, query.sort()]).toEqual([1, ['a'], undefined]);
    await visit('/shelves/1/2?page=3&tag=a');
    expect(query.page()).toBe(3);
    expect(query.tag()).toBe(tags);
  });

  it('shows writes to every reader at once, and makes one navigation of them', async () => {
    const app = await start('/shelves/1;m=1(side:chat)?utm=x&sort=year#f');
    app.query.page.update((n) => n + 1);
    app.other.page.update((n) => n + 1);
    app.other.tag.set(['a', 'b']);
    app.query.sort.set(null);
    expect([app.other.page(), app.query.tag(), app.other.sort()]).toEqual([
      3,
      ['a', 'b'],
      undefined,
    ]);
    await app.settle();
    expect([app.location.path(true), app.count(NavigationStart)]).toEqual([
      '/shelves/1;m=1(side:chat)?utm=x&page=3&tag=a&tag=b#f',
      1,
    ]);
    expect(app.location.getState()).toMatchObject({ from: 'list' });
  });

  it('leaves a default out, and does not navigate for no change', async () => {
    const app = await start('/shelves/1?page=2');
    for (const value of [1, 1]) {
      app.query.page.set(value);
      await app.settle();
    }
    expect([app.router.url, app.count(NavigationStart)]).toEqual(['/shelves/1', 1]);
  });

  it.each([
    [undefined, undefined, '/away'],
    [undefined, { history: 'push' }, '/shelves/1'],
    [{ history: 'push' }, undefined, '/shelves/1'],
    [{ history: 'push' }, { history: 'replace' }, '/away'],
  ])(
    'with the defaults %j and the options %j, Back leads to %s',
    async (defaults, options, url) => {
      const app = await start('/shelves/1', defaults);
      app.query.page.set(2, options);
      await app.settle();
      app.location.back();
      await app.settle();
      expect(app.router.url).toBe(url);
    },
  );

  it('throws for a value that the type refuses, and changes nothing', async () => {
    const { query } = await start('/shelves/1?page=2');
    expect([
      codeOf(() => query.page.set(1.5)),
      codeOf(() => query.q.set('\ud83d')),
      query.page(),
    ]).toEqual(['INVALID_PARAM', 'INVALID_PARAM', 2]);
  });

  it.each([
    ['/shelves/2?sort=year', '/shelves/2?sort=year&q=sea', 'sea'],
    ['/away?q=other', '/away?q=other', undefined],
  ])('lets a navigation to %s end first', async (target, url, value) => {
    const app = await start('/shelves/1');
    const answer = (app.gate.answer = deferred<boolean>());
    const navigation = app.router.navigateByUrl(target);
    await tick();
    app.query.q.set('sea');
    await tick();
    answer.resolve(true);
    expect(await navigation).toBe(true);
    await app.settle();
    expect([app.router.url, app.query.q()]).toEqual([url, value]);
  });

  it('loses no write that comes during its own navigation, or whose navigation is overtaken', async () => {
    const app = await start('/shelves/1');
    const answer = (app.gate.answer = deferred<boolean>());
    app.query.q.set('s');
    await tick();
    app.query.page.set(2);
    app.router.navigateByUrl('/shelves/1?sort=year');
    await tick();
    expect([app.query.q(), app.query.page()]).toEqual(['s', 2]);
    answer.resolve(true);
    await app.settle();
    expect(app.router.url).toBe('/shelves/1?sort=year&q=s&page=2');
  });

  it('loses no write, at whichever microtask of a navigation it comes', async () => {
    const app = await start('/shelves/1');
    app.gate.answer = Promise.resolve(true);
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
    try {
      for (let delay = 0; delay < 80; delay++) {
        app.router.navigateByUrl(`/shelves/1?n=${delay}`);
        for (let i = 0; i < delay; i++) await null;
        app.query.page.set(2);
        await jest.advanceTimersByTimeAsync(400);
        expect(app.router.url).toBe(`/shelves/1?n=${delay}&page=2`);
      }
    } finally {
      jest.useRealTimers();
    }
  });

  it.each([
    ['/shelves/1?sort=year', '/shelves/1?sort=year&page=2'],
    ['/shelves/1?page=5', '/shelves/1?page=5'],
    ['/shelves/2', '/shelves/2'],
  ])('gives a later navigation to %s the last word on its path and keys', async (target, url) => {
    const app = await start('/shelves/1');
    app.query.page.set(2);
    await app.visit(target);
    await app.settle();
    expect(app.router.url).toBe(url);
  });

  it('goes back to the URL when a guard refuses the write', async () => {
    const app = await start('/shelves/1?page=2');
    app.gate.answer = false;
    app.query.page.set(3);
    await app.settle();
    expect([app.query.page(), app.router.url, app.count(NavigationStart)]).toEqual([
      2,
      '/shelves/1?page=2',
      1,
    ]);
  });

  it('stays within what browsers allow under fast typing, and ends on the last value', async () => {
    const app = await start('/shelves/1');
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
    try {
      for (let i = 1; i <= 1000; i++) {
        app.query.q.set(`text ${i}`);
        await jest.advanceTimersByTimeAsync(30);
        expect(app.other.q()).toBe(`text ${i}`);
      }
      expect(app.count(NavigationEnd)).toBeLessThan(100);
      expect(app.count(NavigationEnd)).toBeGreaterThan(50);
      await jest.advanceTimersByTimeAsync(1000);
      expect(app.router.url).toBe('/shelves/1?q=text%201000');
    } finally {
      jest.useRealTimers();
    }
  });
});
