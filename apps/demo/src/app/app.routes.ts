import type { Routes } from '@angular/router';
import {
  ADMIN,
  AUTHOR,
  AUTHORS,
  BOOK,
  BOOKS,
  HOME,
  NOT_FOUND,
  OLD_BOOK,
  SHELF,
  SIGN_IN,
} from './app.routes.def';
import { AuthorList } from './authors/author-list';
import { AuthorPage } from './authors/author-page';
import { BookList } from './books/book-list';
import { HomePage } from './pages/home-page';
import { NotFound } from './pages/not-found';
import { SignIn } from './session/sign-in';

const book = BOOK.toAngularRoute()
  .setLoadComponent(() => import('./books/book-page').then((file) => file.BookPage))
  .build();

const author = AUTHOR.toAngularRoute().setIndexComponent(AuthorPage).setChildren(book).build();

export const routes: Routes = [
  HOME.toAngularRoute()
    .setIndexComponent(HomePage)
    .setChildren(
      BOOKS.toAngularRoute().setComponent(BookList).build(),
      AUTHORS.toAngularRoute().setIndexComponent(AuthorList).setChildren(author).build(),
      OLD_BOOK.toAngularRoute().setRedirect(BOOK).build(),
      SHELF.toAngularRoute()
        .setLoadComponent(() => import('./books/shelf-page').then((file) => file.ShelfPage))
        .build(),
      ADMIN.toAngularRoute()
        .setLoadChildren(() => import('./admin/admin.routes'))
        .build(),
      SIGN_IN.toAngularRoute().setComponent(SignIn).build(),
      NOT_FOUND.toAngularRoute().setComponent(NotFound).build(),
    )
    .build(),
];
