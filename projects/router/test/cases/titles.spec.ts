import { TitleStrategy, type RouterStateSnapshot } from '@angular/router';
import { notFound } from 'rdt-router';
import { page, plain, show, startApp } from '../app';
import { at } from '../routes';

class JoinedTitles extends TitleStrategy {
  title = '';

  override updateTitle({ root }: RouterStateSnapshot) {
    const titles = [];
    for (let route = root.firstChild; route; route = route.firstChild) titles.push(route.title);
    this.title = titles.join(' / ');
  }
}

describe.each([
  ['at once', (id) => `Author ${id}`],
  ['by a promise', async (id) => `Author ${id}`],
])("a TitleStrategy that joins the chain's titles gets an ancestor's, given %s,", (_, titleOf) => {
  async function titlesIn(declared, routes) {
    const strategy = new JoinedTitles();
    const app = startApp(declared, routes, {
      providers: [{ provide: TitleStrategy, useValue: strategy }],
    });
    const titles = [];
    for (const url of ['/authors/3/books', '/authors/4/books']) {
      await app.visit(url);
      await app.settle();
      titles.push(strategy.title);
    }
    return titles;
  }

  it.each([
    ['a name', () => at('books').setName('Books').build()],
    [
      'a title function',
      () =>
        at('books')
          .setTitle(() => 'Books')
          .build(),
    ],
    ['a plain route', () => undefined],
  ])('above %s', async (_, declareBooks) => {
    const books = plain('books', 'books', { title: 'Books' });
    const title = ({ params }) => titleOf(params.id);
    const expected = await titlesIn(null, [
      plain('authors/:id', 'author', { title, children: [books] }),
    ]);
    expect(expected).toEqual(['Author 3 / Books', 'Author 4 / Books']);

    const BOOKS = declareBooks();
    const AUTHOR = at('authors/{id:integer}')
      .setTitle(title)
      .setChildren(...(BOOKS ? [BOOKS] : []))
      .build();
    const author = show(AUTHOR, 'author', BOOKS ? show(BOOKS, 'books') : books);
    expect(await titlesIn([AUTHOR], [author])).toEqual(expected);
  });
});

it('notFound() works in a title resolver', async () => {
  const BOOK = at('b/:id').build();
  const book = page(BOOK, 'book').setOptions({ title: () => notFound() });
  expect(await startApp([BOOK], [book.build(), plain('**', '404')]).visit('/b/1')).toBe('[404]');
});
