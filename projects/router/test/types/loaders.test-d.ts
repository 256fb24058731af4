import type { ActivatedRouteSnapshot, ResolveFn } from '@angular/router';
import {
  bindRoute,
  defineLoader,
  injectRdtData,
  notFound,
  readRdtParams,
  redirectTo,
} from 'rdt-router';
import { map, type Observable } from 'rxjs';
import { AUTHORS, expectType, SHELF, SLOT, tree, type Book } from './routes.test-d';

declare const book: Book;
declare const find: () => Promise<Book | undefined>;
declare const books$: Observable<Book | null>;
declare const snapshot: ActivatedRouteSnapshot;

const loadShelf = defineLoader(SHELF, ({ params, query }) => ({
  id: params.shelfId,
  page: query.page,
}));
const fromPromise = defineLoader(SLOT, async () => (await find()) ?? notFound());
const fromObservable = defineLoader(SLOT, () =>
  books$.pipe(map((each) => each ?? redirectTo(AUTHORS))),
);
const orRedirect = defineLoader(
  SLOT,
  async ({ params }) => (params.slot ? book : redirectTo(AUTHORS)),
  {
    title: (loaded) => String(loaded.bookId),
    preload: { freshFor: 5000 },
  },
);
const taking = defineLoader(SLOT, async ({ load }) => (await load(loadShelf)).page);
const narrowed = defineLoader(tree.authors.author, async ({ params }) => {
  const found = await find();
  if (!found) notFound();
  return [params.authorId, found] as const;
});

expectType<{ id: number; page: number }>()(injectRdtData(loadShelf)());
expectType<Book>()(injectRdtData(fromPromise)());
expectType<Book>()(injectRdtData(fromObservable)());
expectType<Book>()(injectRdtData(orRedirect)());
expectType<number>()(injectRdtData(taking)());
expectType<readonly [number, Book]>()(injectRdtData(narrowed)());
expectType<Promise<void>>()(injectRdtData(taking).reload());
expectType<boolean>()(injectRdtData(taking).reloading());
expectType<{ shelfId: number; slot: number }>()(readRdtParams(SLOT, snapshot));

export const resolver: ResolveFn<Book> = fromPromise;
bindRoute(SLOT, { resolve: { book: fromPromise }, children: [] });
SLOT.toAngularRoute().setResolve({ book: fromPromise });

// @ts-expect-error Property 'slot' does not exist
defineLoader(SHELF, ({ params }) => params.slot);
// @ts-expect-error Property 'pag' does not exist
defineLoader(SHELF, ({ query }) => query.pag);
// @ts-expect-error Property 'name' does not exist
defineLoader(SHELF, () => book, { title: (loaded) => loaded.name });
// @ts-expect-error not assignable to parameter of type 'RdtLoader
injectRdtData(resolver);
