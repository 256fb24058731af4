import { RdtRouteBuilder } from 'rdt-router';

/** Starts declaring a route. */
export const at = <Path extends string>(path: Path) => new RdtRouteBuilder().setPath(path);

/** A fresh set of the routes that most specs use. */
export function library() {
  const BOOK = at('book/{bookId:number}').setName('Book').setId('book').build();
  const AUTHOR = at('{authorId:number}/:slug').setName('Author').setChildren(BOOK).build();
  const AUTHORS = at('authors').setName('Authors').setChildren(AUTHOR).build();
  const SHELF = at('shelves/{shelfId:number}')
    .setQueryParam('page', 'integer', { default: 1 })
    .setQueryParam('tag', 'string', { array: true })
    .setQueryParam('sort', ['title', 'year'])
    .setQueryParam('q', 'string')
    .build();
  const SLOT = at('{slot:integer}').setParent(SHELF).build();
  return { AUTHORS, AUTHOR, BOOK, SHELF, SLOT };
}
