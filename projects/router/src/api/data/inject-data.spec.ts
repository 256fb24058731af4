import { NavigationStart, withRouterConfig } from '@angular/router';
import { notFound, redirectTo } from 'rdt-router';
import { deferred, tick } from '../../../test/app';
import { LOGIN, startShop } from '../../../test/bookshop';

const ORLANDO = '/authors/1/books/2';

/** The author's loader gives `first`, and after that whatever the test settles. */
async function start(shop = {}) {
  const answers = [];
  const next = () => (answers.push(deferred()), answers.at(-1));
  const app = startShop({
    author: () => (app.runs.length > 2 ? next() : 'first'),
    authorOptions: { title: (text) => `The ${text}` },
    routerFeatures: [withRouterConfig({ paramsInheritanceStrategy: 'always' })],
    ...shop,
  });
  await app.open(ORLANDO);
  return Object.assign(app, { answers, author: app.authorPage().data });
}

describe('reload', () => {
  it('keeps the old value until the new one is there, then renews inputs and the crumb', async () => {
    const app = await start();
    const navigations = [];
    app.router.events.subscribe(
      (event) => event instanceof NavigationStart && navigations.push(event),
    );
    const done = app.author.reload();
    await tick();
    expect([app.page(), app.author.reloading(), app.bookPage().above.reloading()]).toEqual([
      '[first][book 2]',
      true,
      true,
    ]);
    app.answers[0].resolve('second');
    await done;
    expect([app.author(), app.author.reloading()]).toEqual(['second', false]);
    await app.settle();
    expect([app.authorPage().author(), app.bookPage().author(), app.bookPage().above()]).toEqual(
      Array(3).fill('second'),
    );
    expect([app.crumbs(), navigations, app.runs.slice(2)]).toEqual([
      ['The second', 'Book'],
      [],
      ['author 1'],
    ]);

    await app.open('/authors/1/books/3');
    await app.settle();
    expect([app.page(), app.bookPage().author()]).toEqual(['[second][book 3]', 'second']);
  });

  it('renews the tab', async () => {
    const app = await start();
    await app.open('/authors/1');
    const done = app.author.reload();
    app.answers[0].resolve('second');
    await done;
    await app.settle();
    expect(document.title).toBe('The second');
  });

  it('also runs a loader that has taken the data, and shows both at once', async () => {
    const book = deferred();
    const app = await start({
      book: async ({ load }, author) => ((await load(author)) === 'first' ? 'old' : book),
    });
    const done = app.author.reload();
    app.answers[0].resolve('second');
    await tick();
    expect(app.page()).toBe('[first][old]');
    book.resolve('new');
    await done;
    expect(app.page()).toBe('[second][new]');
  });

  it.each([
    ['an error', () => Promise.reject(new Error('offline')), 'offline'],
    ['notFound()', async () => notFound(), 'NOT_FOUND'],
  ])('rejects for %s, and the old value stays', async (_, fail, message) => {
    const app = await start();
    const done = app.author.reload();
    app.answers[0].resolve(fail());
    await expect(done).rejects.toThrow(message);
    expect([app.page(), app.author.reloading(), app.errors]).toEqual([
      '[first][book 2]',
      false,
      [],
    ]);
  });

  it('follows a redirect', async () => {
    const app = await start();
    const done = app.author.reload();
    app.answers[0].resolve(redirectTo(LOGIN));
    await done;
    expect(app.page()).toBe('[login]');
  });

  it('is overtaken by a second one, and settles with that', async () => {
    const app = await start();
    const both = Promise.all([app.author.reload(), app.author.reload()]);
    expect(app.signals.slice(2).map(({ aborted }) => aborted)).toEqual([true, false]);
    app.answers[1].resolve('newer');
    app.answers[0].resolve('older');
    await both;
    expect([app.author(), app.author.reloading()]).toEqual(['newer', false]);
  });

  it('is aborted by a navigation to other params', async () => {
    const app = await start();
    const done = app.author.reload();
    const opened = app.open('/authors/2');
    await tick();
    app.answers[1].resolve('other');
    await opened;
    await done;
    app.answers[0].resolve('stale');
    await app.settle();
    expect([app.page(), app.signals[2].aborted, app.author.reloading()]).toEqual([
      '[other]',
      true,
      false,
    ]);
  });

  it('is not undone by a navigation that was under way when it ended', async () => {
    const book = deferred();
    const app = await start({ book: ({ params }) => (params.bookId === 2 ? 'old' : book) });
    const opened = app.open('/authors/1/books/3');
    await tick();
    const done = app.author.reload();
    app.answers[0].resolve('second');
    await done;
    book.resolve('new');
    await opened;
    await app.settle();
    expect([app.page(), app.authorPage().author(), app.bookPage().author()]).toEqual([
      '[second][new]',
      'second',
      'second',
    ]);
  });
});
