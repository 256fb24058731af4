// The routes that the manual's examples use.

import { inject } from '@angular/core';
import { RdtRouteBuilder } from 'rdt-router';
import { Auth } from './auth';

export interface Author {
  authorId: number;
  slug: string;
}

export interface Book {
  bookId: number;
  title: string;
}

export const BOOK = new RdtRouteBuilder<Book>()
  .setName('Book')
  .setId('book')
  .setPath('book/{bookId:number}')
  .build();
export const AUTHOR = new RdtRouteBuilder<Author>()
  .setName('Author')
  .setPath('{authorId:number}/:slug')
  .setChildren(BOOK)
  .build();
export const AUTHORS = new RdtRouteBuilder()
  .setName('Authors')
  .setPath('authors')
  .setChildren(AUTHOR)
  .build();

export const SHELF = new RdtRouteBuilder()
  .setPath('shelves/{shelfId:number}')
  .setQueryParam('q', 'string', { default: '' })
  .setQueryParam('page', 'integer', { default: 1 })
  .setQueryParam('tag', 'string', { array: true })
  .setQueryParam('sort', ['title', 'year'])
  .build();
export const SLOT = new RdtRouteBuilder().setParent(SHELF).setPath('{slot:integer}').build();

export const ADMIN = new RdtRouteBuilder()
  .setName('Admin')
  .setPath('admin')
  .setCanBeEntered(() => inject(Auth).isAdmin())
  .build();
export const LOGIN = new RdtRouteBuilder()
  .setName('Sign in')
  .setPath('login')
  .setQueryParam('returnUrl', 'string')
  .build();
export const NOT_FOUND = new RdtRouteBuilder().setName('Not found').setPath('**').build();

export const allRoutes = [AUTHORS, SHELF, ADMIN, LOGIN, NOT_FOUND];
