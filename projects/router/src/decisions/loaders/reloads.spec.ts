import { deferred, tick } from '../../../test/app';
import { startShop } from '../../../test/bookshop';

describe('a reload that meets a navigation', () => {
  it.each([
    ['/authors/1/books/1', '/authors/1', '[new]'],
    ['/authors/1/books/1', '/authors/1/books/2', '[new][book 2 by new]'],
    ['/authors/1', '/authors/1/books/2', '[new][book 2 by new]'],
  ])('from %s to %s renews all that has taken its data', async (from, to, page) => {
    const slow = deferred<string>();
    const answers = ['old', slow];
    const app = startShop({
      author: () => answers.shift(),
      book: async ({ load, params }, author) => `book ${params.bookId} by ${await load(author)}`,
    });
    await app.open(from);
    const reloaded = app.authorPage().data.reload();
    await app.open(to);
    slow.resolve('new');
    await reloaded;
    await app.settle();
    expect([app.page(), app.errors]).toEqual([page, []]);
  });

  it('is not undone by a run that the navigation had started before', async () => {
    let saved = 'old';
    const slow = deferred<undefined>();
    const app = startShop({
      author: async ({ query }) => {
        const read = saved;
        if (query.page === 2) await slow;
        return `${read}, page ${query.page}`;
      },
    });
    await app.open('/authors/1');
    const opened = app.open('/authors/1?page=2');
    await tick();
    saved = 'new';
    await app.authorPage().data.reload();
    slow.resolve(undefined);
    await opened;
    await app.settle();
    expect(app.page()).toBe('[new, page 2]');
  });
});
