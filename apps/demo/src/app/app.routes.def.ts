import { inject } from '@angular/core';
import { RdtRouteBuilder } from 'rdt-router';
import { GENRES, ORDERS, type Author, type Book } from './catalogue/model';
import { Session } from './session/session';

// This file imports no component, so every component may import it.

export const HOME = new RdtRouteBuilder().setName('Home').setPath('').build();

export const BOOKS = new RdtRouteBuilder()
  .setParent(HOME)
  .setName('Books')
  .setPath('books')
  .setQueryParam('q', 'string', { default: '' })
  .setQueryParam('genre', GENRES, { array: true })
  .setQueryParam('sort', ORDERS, { default: 'title' })
  .setQueryParam('page', 'integer', { default: 1 })
  .build();

export const AUTHORS = new RdtRouteBuilder()
  .setParent(HOME)
  .setName('Authors')
  .setPath('authors')
  .build();

export const AUTHOR = new RdtRouteBuilder<Author>()
  .setParent(AUTHORS)
  .setName('Author')
  .setPath('{authorId:integer}')
  .build();

export const BOOK = new RdtRouteBuilder<Book>()
  .setParent(AUTHOR)
  .setName('Book')
  .setPath('books/{bookId:integer}')
  .build();

/** Where a book used to be. Bookmarks of it still work. */
export const OLD_BOOK = new RdtRouteBuilder()
  .setParent(HOME)
  .setPath('writers/{authorId:integer}/works/{bookId:integer}')
  .build();

export const SHELF = new RdtRouteBuilder()
  .setParent(HOME)
  .setName('My shelf')
  .setPath('shelf')
  .setCanBeEntered(() => inject(Session).isSignedIn())
  .build();

export const ADMIN = new RdtRouteBuilder()
  .setParent(HOME)
  .setName('Admin')
  .setPath('admin')
  .setCanBeEntered(() => inject(Session).isLibrarian())
  .build();

export const INVENTORY = new RdtRouteBuilder()
  .setParent(ADMIN)
  .setName('Inventory')
  .setPath('inventory')
  .setQueryParam('author', 'integer')
  .build();

export const REPORTS = new RdtRouteBuilder()
  .setParent(ADMIN)
  .setName('Reports')
  .setPath('reports')
  .build();

export const GENRE_REPORT = new RdtRouteBuilder()
  .setParent(REPORTS)
  .setName('By genre')
  .setPath('genres')
  .build();

export const DECADE_REPORT = new RdtRouteBuilder()
  .setParent(REPORTS)
  .setName('By decade')
  .setPath('decades')
  .build();

export const SIGN_IN = new RdtRouteBuilder()
  .setParent(HOME)
  .setName('Sign in')
  .setPath('sign-in')
  .setQueryParam('returnUrl', 'string')
  .build();

export const NOT_FOUND = new RdtRouteBuilder()
  .setParent(HOME)
  .setName('Not found')
  .setPath('**')
  .build();

/** The descendants of a listed route count as listed. */
export const allRoutes = [HOME];
