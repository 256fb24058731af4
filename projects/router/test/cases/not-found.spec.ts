import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { bindRoute, notFound } from 'rdt-router';
import { Page, plain, startApp } from '../app';
import { at } from '../routes';
import { attempt } from './sketch';

const missing = (route) => bindRoute(route, { component: Page, canActivate: [() => notFound()] });
const reset = () => {
  const router = inject(Router);
  router.resetConfig([...router.config]);
  return true;
};

it('notFound() follows a ** that redirects, below a parent with a permission', async () => {
  const BOOKS = at('books')
    .setCanBeEntered(() => true)
    .build();
  const BOOK = at(':id').setParent(BOOKS).build();
  const children = [missing(BOOK), { path: '**', redirectTo: '/gone' }];
  const app = startApp(
    [BOOKS],
    [plain('gone', 'gone'), bindRoute(BOOKS, { component: Page, children })],
  );
  expect(await attempt(app, '/books/9')).toBe('[gone]');
});

it('notFound() follows a :lang/** that redirects with its param', async () => {
  const BOOK = at(':lang/books/:id').build();
  const app = startApp(
    [BOOK],
    [plain(':lang/gone', 'gone'), missing(BOOK), { path: ':lang/**', redirectTo: '/:lang/gone' }],
  );
  expect(await attempt(app, '/en/nope')).toBe('[gone]');
  expect(await attempt(app, '/en/books/9')).toBe('[gone]');
});

it('a guard that calls resetConfig on both attempts leaves no copy in front', async () => {
  const BOOK = at('books/:id').build();
  const layout = { path: '', canMatch: [reset], children: [missing(BOOK), plain('**', '404')] };
  const app = startApp([BOOK], [plain('login', 'login'), layout]);
  expect(await attempt(app, '/login')).toBe('[login]');
  expect(await attempt(app, '/books/9')).toBe('[404]');
  expect([await attempt(app, '/login'), app.router.config.map(({ path }) => path)]).toEqual([
    '[login]',
    ['login', ''],
  ]);
});

it.each([
  ['a relative target', '9/gone'],
  ['a function', ({ url }) => `/books/${url[0]}/gone`],
])('notFound() follows a ** with %s', async (_, redirectTo) => {
  const BOOKS = at('books').build();
  const BOOK = at(':id').setParent(BOOKS).build();
  const children = [missing(BOOK), plain(':id/gone', 'gone'), { path: '**', redirectTo }];
  const app = startApp([BOOKS], [bindRoute(BOOKS, { children })]);
  expect([await attempt(app, '/books/9'), app.router.url]).toEqual(['[gone]', '/books/9/gone']);
  expect(app.router.config[0].children).toHaveLength(3);
});
