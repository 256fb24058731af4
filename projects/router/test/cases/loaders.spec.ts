import { TestBed } from '@angular/core/testing';
import { injectRdtQuery, withPreloadOnIntent } from 'rdt-router';
import { deferred, tick } from '../app';
import { AUTHOR, startShop } from '../bookshop';

describe('canDeactivate of a route whose loader reads the query', () => {
  async function start(url: string, runGuardsAndResolvers?) {
    const leave = jest.fn(() => false);
    const app = startShop({
      author: ({ query }) => query.page,
      authorRoute: { canDeactivate: [leave], runGuardsAndResolvers },
    });
    await app.open(url);
    return { app, result: () => [app.router.url, leave.mock.calls.length] };
  }

  it('is not asked when a child opens and the key goes', async () => {
    const { app, result } = await start('/authors/1?page=2');
    await app.open('/authors/1/books/3');
    expect(result()).toEqual(['/authors/1/books/3', 0]);
  });

  it('is asked when the author changes', async () => {
    const { app, result } = await start('/authors/1?page=2');
    await app.open('/authors/2?page=3');
    expect(result()).toEqual(['/authors/1?page=2', 1]);
  });

  it.each(['paramsChange', 'pathParamsChange'])(
    'is not asked for a write under %s',
    async (mode) => {
      const { app, result } = await start('/authors/1', mode);
      TestBed.runInInjectionContext(() => injectRdtQuery(AUTHOR)).page.set(2);
      await app.settle();
      expect(result()).toEqual(['/authors/1?page=2', 0]);
    },
  );
});

it('reload() drops a preload while the click is still in its guards', async () => {
  let saved = 'old';
  const guard = deferred<boolean>();
  const app = startShop({
    book: () => saved,
    bookOptions: { preload: true },
    bookRoute: { canActivate: [() => guard] },
    features: [withPreloadOnIntent()],
  });
  await app.open('/authors/1');
  await app.settle();
  app.link(2).dispatchEvent(new Event('mouseover', { bubbles: true }));
  while (!app.runs.includes('book 2')) await tick();
  const opened = app.open('/authors/1/books/2');
  await tick();
  saved = 'new';
  await app.authorPage().data.reload();
  guard.resolve(true);
  await opened;
  await app.settle();
  expect(app.page()).toBe('[author 1][new]');
});
