import { form } from '@angular/forms/signals';
import { inject } from '@angular/core';
import {
  createRouteTable,
  injectRdtParams,
  injectRdtQuery,
  RdtHistory,
  RdtRouteBuilder,
  RdtRouterService,
  redirectTo,
  withDeniedRedirect,
  type RdtRoute,
} from 'rdt-router';
import type { RdtMenuItem } from 'rdt-router/menu';
import {
  ADMIN,
  AUTHOR,
  AUTHORS,
  BOOK,
  expectType,
  SHELF,
  SLOT,
  type Author,
  type Book,
} from './routes.test-d';

const router = inject(RdtRouterService);
const table = createRouteTable([AUTHORS, SHELF]);
declare const author: Author;
declare const book: Book;
declare const some: Partial<Author>;
declare const anyRoute: RdtRoute;
declare const bookRoute: RdtRoute<Book>;
declare const slotEntity: { shelfId: number; slot: number; label: string };

router.navigate(AUTHORS);
router.navigate(AUTHORS, {}, { fragment: 'top', replaceUrl: true });
router.navigate(AUTHORS, author);
router.navigate(AUTHOR, some);
router.navigate(AUTHOR, author);
router.navigate(bookRoute, book);
router.navigate(BOOK, { authorId: 3, slug: 'woolf', bookId: 9 });
router.navigate(SLOT, slotEntity);
router.navigate(SLOT, { shelfId: 1, slot: 2 }, { query: { page: 2, tag: ['a'], sort: null } });
router.navigate(SLOT.withStaticParams(SHELF, { shelfId: 1 }), { slot: 2 });
router.navigate(
  SLOT.withStaticParams({ shelfId: 1 }).withStaticParams({ slot: 2 }).withQuery({ page: 2 }),
);
router.navigate(router.withCurrentParams(SLOT), { slot: 2 });
router.navigate(anyRoute);
router.navigate(anyRoute, { any: 1 }, { query: { thing: 2 } });
router.navigate(router.routeById('book'), book);
router.navigate(author.authorId ? ADMIN : AUTHORS);
SLOT.url({ slot: 2 }, { from: SHELF });
export const items: RdtMenuItem[] = [AUTHORS, { label: 'Staff', items: [ADMIN] }];
export const item: RdtMenuItem = { label: 'Woolf', routerLink: AUTHOR.withStaticParams(some) };

// @ts-expect-error 'string' is not assignable to type 'number'
router.navigate(AUTHOR, { authorId: '3', slug: 'woolf' });
// @ts-expect-error Property 'slug' is missing
router.navigate(AUTHOR, { authorId: 3 });
// @ts-expect-error Missing param: bookId
router.navigate(BOOK);
// @ts-expect-error Missing param: bookId
router.navigate(BOOK, {});
// @ts-expect-error Property 'shelfId' is missing
router.navigate(SLOT, { slot: 2 });
// @ts-expect-error 'colour' does not exist
router.navigate(SHELF, { shelfId: 1, colour: 'red' });
// @ts-expect-error 'id' does not exist
router.navigate(AUTHORS, { id: 1 });
// @ts-expect-error 'string' is not assignable to type 'number'
router.navigate(bookRoute, { bookId: '9' });
// @ts-expect-error 'pag' does not exist
router.navigate(SHELF, { shelfId: 1 }, { query: { pag: 2 } });
// @ts-expect-error 'page' does not exist
router.navigate(AUTHORS, {}, { query: { page: 2 } });
// @ts-expect-error '"size"' is not assignable
router.navigate(SLOT, slotEntity, { query: { sort: 'size' } });
// @ts-expect-error Property 'slug' is missing
router.href(AUTHOR, { authorId: 3 });
// @ts-expect-error Property 'slug' is missing
router.createUrlTree(AUTHOR, { authorId: 3 });
// @ts-expect-error Property 'slug' is missing
router.canBeEntered(AUTHOR, { authorId: 3 });
// @ts-expect-error Property 'slug' is missing
table.href(AUTHOR, { authorId: 3 });
// @ts-expect-error Property 'slug' is missing
redirectTo(AUTHOR, { authorId: 3 });
// @ts-expect-error Property 'slug' is missing
AUTHOR.url({ authorId: 3 });
// @ts-expect-error Missing param: shelfId
SHELF.url();
// @ts-expect-error 'string' is not assignable to type 'number'
SHELF.withStaticParams({ shelfId: '1' });
// @ts-expect-error 'string' is not assignable to type 'number'
BOOK.withStaticParams(AUTHOR, { authorId: '1' });
// @ts-expect-error 'pag' does not exist
SHELF.withQuery({ pag: 1 });
// @ts-expect-error Missing param: shelfId
withDeniedRedirect(SHELF);
// @ts-expect-error Missing param: shelfId
inject(RdtHistory).back({ fallback: SHELF });
inject(RdtHistory).back();
inject(RdtHistory).back({ fallback: AUTHORS });

// A match leaves out `null` only for the route that it is known to be.
export const parsed: Author = AUTHOR.parse('/authors/3/woolf')!.get(AUTHOR);
expectType<{ bookId: number } | null>()(AUTHOR.parse('')!.get(BOOK));
expectType<{ shelfId: number; slot: number }>()(SLOT.parse('')!.params);
expectType<number>()(SLOT.parse('')!.query.page);
const match = table.match('')!;
expectType<{ bookId: number } | null>()(match.get(BOOK));
export const routes: readonly RdtRoute[] = [match.route, ...match.chain];
if (match.is(BOOK)) {
  expectType<{ bookId: number }>()(match.get(BOOK));
  expectType<number>()(match.params.bookId);
  // @ts-expect-error Property 'blurb' does not exist
  void match.get(BOOK).blurb;
} else if (match.is(SLOT)) {
  expectType<string[]>()(match.query.tag);
}
// @ts-expect-error possibly 'null'
AUTHORS.parse('')!.get(ADMIN).toString();

expectType<{ shelfId: number; slot: number }>()(injectRdtParams(SLOT)());
const query = injectRdtQuery(SLOT);
expectType<number>()(query.page());
query.page.set(2, { history: 'push' });
query.sort.set(null);
// @ts-expect-error 'string' is not assignable
query.page.set('2');
// @ts-expect-error Property 'pag' does not exist
query.pag();

expectType<string>()(query.page.text());
query.page.text.set(null);
// @ts-expect-error 'number' is not assignable
query.page.text.set(2);

const SEARCH = new RdtRouteBuilder()
  .setPath('search')
  .setQueryParam('q', 'string', { default: '' })
  .setQueryParam('sale', 'boolean', { default: false })
  .build();
const search = injectRdtQuery(SEARCH);
expectType<string>()(form(search.q)().value());
expectType<boolean>()(form(search.sale)().value());
expectType<string>()(form(query.page.text)().value());
