import { Component } from '@angular/core';
import { RouterOutlet, type Route } from '@angular/router';
import { injectRdtParams, redirectTo, withMiddleware, type RdtMiddleware } from 'rdt-router';
import { plain, show, startApp } from '../app';
import { at } from '../routes';
import { attempt } from './sketch';

describe.each<[string, Route]>([
  ['a child', { children: [plain('list', 'list')] }],
  ['a lazy child', { loadChildren: () => [plain('list', 'list')] }],
  ['a child in a layout', { children: [{ path: '', children: [plain('list', 'list')] }] }],
  ['a ** child', { children: [plain('**', 'list')] }],
])('a declared route that a plain one serves, at the URL of %s', (_, below) => {
  it('does not get past a middleware that tests its tag', async () => {
    const MEMBERS = at('members').setTags('members').build();
    const app = startApp([MEMBERS], [plain('', 'home'), plain('members', 'members', below)], {
      features: [withMiddleware(({ to }) => !to.match?.route.tags.includes('members'))],
    });
    await app.visit('/');
    expect(await app.visit('/members/list')).toBe('[home]');
  });

  it('gives its page its params, on a deep link and after another record', async () => {
    const BOOK = at('books/{id:integer}').build();
    at('').setParent(BOOK).build();
    @Component({ imports: [RouterOutlet], template: 'book {{ params().id }}<router-outlet />' })
    class BookPage {
      params = injectRdtParams(BOOK);
    }
    const app = startApp([BOOK], [{ path: 'books/:id', component: BookPage, ...below }]);

    expect(await app.visit('/books/1/list')).toBe('book 1[list]');
    expect(await app.visit('/books/2/list')).toBe('book 2[list]');
    expect(app.rdt.currentMatch()?.route).toBe(BOOK);
  });
});

describe('a declared route that is not bound', () => {
  it('is found between a bound parent and a plain child', async () => {
    const BOOK = at('{id:integer}').build();
    const BOOKS = at('books').setChildren(BOOK).build();
    const book = plain(':id', 'book', { children: [plain('list', 'list')] });
    const app = startApp([BOOKS], [show(BOOKS, 'books', book)]);

    await app.visit('/books/3/list');
    expect(app.rdt.currentMatch()?.params).toEqual({ id: 3 });
    await app.visit('/books/abc/list');
    expect(app.rdt.currentMatch()?.route).toBe(BOOKS);
  });

  it.each<[string, string, Route[]]>([
    ['a sibling with a longer path', 'a', [plain('a', 'a'), plain('a/b', 'b')]],
    ['a page in a layout', '', [plain('', 'layout', { children: [plain('a/b', 'b')] })]],
    ['the not-found page', 'a', [plain('a', 'a'), plain('**', '404')]],
  ])('is not taken for the parent of %s', async (_, path, routes) => {
    const app = startApp([at(path).build()], routes);
    await app.visit('/a/b');
    expect(app.rdt.currentMatch()).toBeNull();
  });
});

describe('a declared param route that is not bound yet, beside a plain area', () => {
  const ORG = at(':org')
    .setParam('org', 'string', { sticky: true, default: 'demo' })
    .setTags('members')
    .build();
  const [PROJECTS, LOGIN] = [at('projects').setParent(ORG).build(), at('login').build()];
  const routes = [
    plain('login', 'login'),
    { path: 'legal', children: [plain('terms', 'terms')] },
    { path: ':org', children: [plain('projects', 'projects')] },
  ];

  it('is not the match of a page in that area', async () => {
    const app = startApp([ORG, LOGIN], routes);
    await app.visit('/legal/terms');
    expect([app.rdt.currentMatch()?.params, app.rdt.href(PROJECTS)]).toEqual([
      undefined,
      '/demo/projects',
    ]);
  });

  it("is the match below a value that reads like the param's name", async () => {
    const app = startApp([ORG], [{ path: ':org', children: [plain('other', 'other')] }]);
    await app.visit('/:org/other');
    expect(app.rdt.currentMatch()?.params).toEqual({ org: ':org' });
  });

  it('does not bring its middleware rule to that page', async () => {
    const membersOnly: RdtMiddleware = ({ to }) =>
      !to.match?.route.tags.includes('members') || redirectTo(LOGIN);
    const app = startApp([ORG, LOGIN], routes, { features: [withMiddleware(membersOnly)] });
    expect(await attempt(app, '/legal/terms')).toBe('[terms]');
  });
});

it('a param that lists its values is served by a plain route for each', async () => {
  const LANG = at(':lang').setParam('lang', ['en', 'de']).build();
  const routes = ['en', 'de'].map((lang) => plain(lang, lang, { children: [plain('a', 'a')] }));
  const app = startApp([LANG], routes);
  await app.visit('/de/a');
  expect(app.rdt.currentMatch()?.params).toEqual({ lang: 'de' });
});
