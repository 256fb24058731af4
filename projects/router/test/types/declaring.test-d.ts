import { RdtRouteBuilder, type RdtParamsOf, type RdtQueryOf, type RdtRoute } from 'rdt-router';
import { of } from 'rxjs';
import * as v from 'valibot';
import { z } from 'zod';
import {
  AUTHOR,
  AUTHORS,
  BOOK,
  expectType,
  SHELF,
  SLOT,
  type Author,
  type Book,
} from './routes.test-d';

declare const paramsOf: <Route extends RdtRoute>(route: Route) => RdtParamsOf<Route>;
declare const queryOf: <Route extends RdtRoute>(route: Route) => RdtQueryOf<Route>;
declare const translated: string;
const route = () => new RdtRouteBuilder();

// Every kind of segment and of type.
expectType<{ 'user-id': string; n: number; on: boolean; day: Date }>()(
  paramsOf(route().setPath(':user-id/{n:integer}/x/{on:boolean}/{day:date}').build()),
);
expectType<{ a: string; b?: number; c?: string }>()(
  paramsOf(route().setPath('{a}/{b?:number}/:c?').build()),
);
expectType<{ b?: number }>()(paramsOf(route().setPath(':b?').setParam('b', 'number').build()));
expectType<{ path: string }>()(paramsOf(route().setPath('files/*path').build()));
route().setPath('**').build().url();
route().setPath('docs/:page?').build().url();
expectType<{ list: 'a' | 'b'; codec: bigint; zod: number; valibot: 'x' }>()(
  paramsOf(
    route()
      .setPath(':list/:codec/:zod/:valibot')
      .setParam('list', ['a', 'b'])
      .setParam('codec', {
        parse: (text: string) => BigInt(text),
        serialize: (value: bigint) => `${value}`,
      })
      .setParam('zod', z.coerce.number())
      .setParam('valibot', v.literal('x'))
      .build(),
  ),
);
expectType<{ hex: number }>()(
  paramsOf(
    route()
      .setPath(':hex')
      .setParam('hex', {
        parse: (text) => parseInt(text, 16),
        serialize: (value: number) => value.toString(16),
      })
      .build(),
  ),
);

// A pattern that is no literal is typed by `setParam`, before or after.
expectType<{ id: number }>()(
  paramsOf(route().setPath(translated).setParam('id', 'number').build()),
);
expectType<{ id: number }>()(paramsOf(route().setParam('id', 'number').setPath(':id').build()));

// Descendants inherit params and query.
expectType<{ shelfId: number; slot: number }>()(paramsOf(SLOT));
expectType<{ page: number; tag: string[]; sort: 'title' | 'year' | undefined }>()(queryOf(SLOT));

// Callbacks get typed params, and may answer later.
route()
  .setParent(SHELF)
  .setPath('{slot:integer}')
  .setCanBeEntered(({ params }) => of(params.shelfId > params.slot))
  .setCanBeEntered(async () => true)
  .setTitle(({ params, query }) => `${params.slot.toFixed()} ${query.page.toFixed()}`);
// @ts-expect-error 'undefined' is not assignable
route().setCanBeEntered(() => undefined);

// @ts-expect-error '"bokId"' is not assignable to parameter of type '"bookId"'
route().setPath('book/:bookId').setParam('bokId', 'number');
// @ts-expect-error '"isbn"' is not assignable to parameter of type '"bookId"'
new RdtRouteBuilder<Book>().setPath(':bookId/:isbn').setParam('isbn', 'string');
// @ts-expect-error '"isbn"' is not assignable
new RdtRouteBuilder<Book>().setPath(translated).setParam('isbn', 'string');
// @ts-expect-error TypeOfModelField<number>
new RdtRouteBuilder<Book>().setPath(':bookId').setParam('bookId', 'string');
// @ts-expect-error '"float"' is not assignable
route().setPath(':id').setParam('id', 'float');
// @ts-expect-error 'string' is not assignable to type 'number
route().setQueryParam('page', 'integer', { default: 'one' });
// @ts-expect-error '"size"' is not assignable
route().setQueryParam('sort', ['title', 'year'], { default: 'size' });

// Every route is an `RdtRoute`, and one with a model is an `RdtRoute<Model>`.
export const all = Object.values({ AUTHOR, AUTHORS, BOOK, SLOT }) as RdtRoute[];
export const listed: RdtRoute[] = [AUTHOR, AUTHORS, BOOK, SLOT, ...AUTHOR.children];
export const bound = all.map((each) => each.parent?.toAngularRoute().build());
declare const author: Author;
export const bookRoute: RdtRoute<Book> = BOOK.withStaticParams(AUTHOR, author);
// @ts-expect-error missing the following properties from type 'Book'
export const otherModel: RdtRoute<Book> = AUTHOR;

// A redirect's mapping is typed at both ends.
SLOT.toAngularRoute().setRedirect(BOOK, ({ slot }) => ({ bookId: slot }));
// @ts-expect-error 'string' is not assignable to type 'number'
SLOT.toAngularRoute().setRedirect(BOOK, ({ slot }) => ({ bookId: `${slot}` }));
