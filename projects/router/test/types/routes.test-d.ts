// The routes that the other type tests share. They are exported, and compiled with declarations,
// to show that a library of routes can name every type in them.

import { inject, Injectable, signal } from '@angular/core';
import { defineRoutes, RdtRouteBuilder, type RdtRoute } from 'rdt-router';

/** Compiles only if the two types are the same. */
export function expectType<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: [Actual, Expected, keyof Actual] extends [Expected, Actual, keyof Expected]
    ? 0 extends 1 & Actual
      ? [never]
      : []
    : [never]
) => void {
  return () => undefined;
}

export interface Author {
  authorId: number;
  slug: string;
}

export interface Book {
  bookId: number;
  blurb: string;
}

@Injectable({ providedIn: 'root' })
export class Auth {
  readonly isAdmin = signal(false);
}

export const BOOK = new RdtRouteBuilder<Book>()
  .setName('Book')
  .setPath('book/:bookId')
  .setParam('bookId', 'number')
  .build();
export const AUTHOR = new RdtRouteBuilder<Author>()
  .setName('Author')
  .setPath(':authorId/:slug')
  .setParam('authorId', 'number')
  .setParam('slug', 'string')
  .setChildren(BOOK)
  .build();
export const AUTHORS = new RdtRouteBuilder()
  .setName('Authors')
  .setPath('authors')
  .setChildren(AUTHOR)
  .build();
export const ADMIN = new RdtRouteBuilder()
  .setPath('admin')
  .setCanBeEntered(() => inject(Auth).isAdmin())
  .build();
export const SHELF = new RdtRouteBuilder()
  .setPath('shelves/{shelfId:number}')
  .setQueryParam('page', 'integer', { default: 1 })
  .setQueryParam('tag', 'string', { array: true })
  .setQueryParam('sort', ['title', 'year'])
  .build();
export const SLOT = new RdtRouteBuilder().setParent(SHELF).setPath('{slot:integer}').build();

export const tree = defineRoutes(
  {
    authors: {
      tags: ['audit'],
      children: {
        author: { path: '{authorId:number}', children: { book: 'book/{bookId:number}' } },
      },
    },
    search: {
      query: { q: 'string', page: { type: 'integer', default: 1 } },
      children: { saved: {} },
    },
    name: { children: { length: ':from/:to' } },
    day: { path: 'day/:day', params: { day: 'date' } },
  },
  { base: 'https://example.org/app' },
);

export const fixedSlot = SLOT.withStaticParams(SHELF, { shelfId: 1 });
export const calledNode = tree.authors.author(3);
export const anyRoute = ([BOOK] as RdtRoute[])[0];
export const match = SLOT.parse('/shelves/1/2');
export const binding = SLOT.toAngularRoute();
