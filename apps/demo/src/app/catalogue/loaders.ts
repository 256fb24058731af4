import { inject } from '@angular/core';
import { defineLoader, notFound } from 'rdt-router';
import { map } from 'rxjs';
import { AUTHOR, BOOK, HOME } from '../app.routes.def';
import { Catalogue } from './catalogue';

// A loader may be bound to its own route or to any below it, so these two serve every list.
export const loadAuthors = defineLoader(HOME, () => inject(Catalogue).authors());
export const loadBooks = defineLoader(HOME, () => inject(Catalogue).books());

export const loadAuthor = defineLoader(
  AUTHOR,
  ({ params }) =>
    inject(Catalogue)
      .authors()
      .pipe(map((all) => all.find(({ authorId }) => authorId === params.authorId) ?? notFound())),
  { title: (author) => author.name, preload: true },
);

export const loadWorks = defineLoader(
  AUTHOR,
  ({ params }) => inject(Catalogue).books(params.authorId),
  { preload: true },
);

/** It picks from the author's works, so the step from one book to the next needs no request. */
export const loadBook = defineLoader(
  BOOK,
  async ({ params, load }) =>
    (await load(loadWorks)).find(({ bookId }) => bookId === params.bookId) ?? notFound(),
  { title: (book) => book.title },
);
