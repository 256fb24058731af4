import type { Routes } from '@angular/router';
import { bindRoute } from 'rdt-router';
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
import { loadAuthor, loadAuthors, loadBook, loadBooks, loadWorks } from './catalogue/loaders';
import { HomePage } from './pages/home-page';
import { NotFound } from './pages/not-found';
import { SignIn } from './session/sign-in';

const book = bindRoute(BOOK, {
  loadComponent: () => import('./books/book-page').then((file) => file.BookPage),
  resolve: { book: loadBook },
});

const author = bindRoute(AUTHOR, {
  index: AuthorPage,
  resolve: { author: loadAuthor, works: loadWorks },
  children: [book],
});

const withBooks = { resolve: { books: loadBooks } };

export const routes: Routes = [
  bindRoute(HOME, {
    children: [
      { path: '', component: HomePage, ...withBooks },
      bindRoute(BOOKS, { component: BookList, ...withBooks }),
      bindRoute(AUTHORS, {
        children: [
          { path: '', component: AuthorList, resolve: { authors: loadAuthors, books: loadBooks } },
          author,
        ],
      }),
      bindRoute(OLD_BOOK, { redirect: BOOK }),
      bindRoute(SHELF, {
        loadComponent: () => import('./books/shelf-page').then((file) => file.ShelfPage),
        ...withBooks,
      }),
      bindRoute(ADMIN, { loadChildren: () => import('./admin/admin.routes') }),
      bindRoute(SIGN_IN, { component: SignIn }),
      bindRoute(NOT_FOUND, { component: NotFound }),
    ],
  }),
];
