import { inject } from '@angular/core';
import {
  createRouteTable,
  defineRoutes,
  RdtRouteBuilder,
  RdtRouterService,
  toAngularRoute,
  type RdtRoute,
} from 'rdt-router';
import type { RdtMenuItem } from 'rdt-router/menu';
import { expectType, tree } from './routes.test-d';

const router = inject(RdtRouterService);

export const urls = [
  `${tree.authors.author(3).book(9)}`,
  `${tree.authors.author({ authorId: 3 }).book({ bookId: 9 })}`,
  `${tree.search.query({ q: 'sea' }).hash('top')}`,
  `${tree.search.saved.query({ page: 2 })}`,
  `${tree.name.length({ from: 'a', to: 'b' })}`,
  `${tree.day(new Date())}`,
  tree.authors.author.book.route.pattern,
];
export const route: RdtRoute = tree.authors.author.route;
export const item: RdtMenuItem = { routerLink: tree.authors.author(3), items: [tree.search] };
toAngularRoute(tree.authors).build();
createRouteTable(tree).href(tree.authors.author, { authorId: 3 });
router.navigate(tree.authors.author(3).book, { bookId: 9 });
router.navigate(tree.authors.author.book, { authorId: 3, bookId: 9 });
expectType<{ q: string | undefined; page: number }>()(tree.search.route.parse('')!.query);
expectType<{ authorId: number }>()(tree.authors.author.route.parse('')!.get(tree.authors.author));
new RdtRouteBuilder().setParent(tree.authors.author).setPath('bio').build().url({ authorId: 3 });

defineRoutes({
  user: {
    path: '{id:integer}',
    title: ({ params }) => `User ${params['id']}`,
    canBeEntered: ({ params }: { params: { id: number } }) => params.id > 0,
  },
}).user(1);

// @ts-expect-error Expected 1 arguments
tree.authors.author();
// @ts-expect-error not callable
tree.authors(1);
// @ts-expect-error 'string' is not assignable
tree.authors.author('3');
// @ts-expect-error 'string' is not assignable
tree.name.length('a');
// @ts-expect-error Property 'writer' does not exist
void tree.authors.writer;
// @ts-expect-error Property 'authorId' is missing
router.navigate(tree.authors.author.book, { bookId: 9 });
// @ts-expect-error Missing param: authorId
router.navigate(tree.authors.author.book(9));
// @ts-expect-error 'text' does not exist
tree.search.query({ text: 'sea' });
// @ts-expect-error ReservedKey<"route">
defineRoutes({ route: 'a' });
// @ts-expect-error ReservedKey<"query">
defineRoutes({ a: { children: { query: 'b' } } });
// @ts-expect-error ReservedKey<"hash">
defineRoutes({ a: { children: { b: { children: { hash: {} } } } } });
// @ts-expect-error UnknownField<"canBeEnterd">
defineRoutes({ a: { path: 'a', canBeEnterd: () => false } });
// @ts-expect-error UnknownField<"titel">
defineRoutes({ a: { titel: 'A', canBeEntered: ({ params }) => !params } });
defineRoutes({
  a: { children: { b: { path: ':id', title: ({ params }) => `${params['id']}` } } },
}).a.b('x');
// @ts-expect-error NotInPath<"nope">
defineRoutes({ a: { path: ':id', params: { nope: 'number' } } });
// @ts-expect-error not assignable to type
defineRoutes({ a: { query: { page: { type: 'integer', default: 'x' } } } });
defineRoutes({
  a: {
    query: {
      tag: { type: 'string', array: true, default: ['x'] },
      day: { type: 'date', default: new Date() },
    },
  },
});
