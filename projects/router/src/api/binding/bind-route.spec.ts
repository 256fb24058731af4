import { Component, input, NgModule, resource, VERSION } from '@angular/core';
import * as angularRouter from '@angular/router';
import { RouterModule, withComponentInputBinding } from '@angular/router';
import { bindRoute, defineRoutes } from 'rdt-router';
import { Page, plain, show, startApp } from '../../../test/app';
import { codeOf } from '../../../test/errors';
import { at, library } from '../../../test/routes';

describe('bindRoute', () => {
  it('gives the same Route as the builder', () => {
    const { SHELF, SLOT } = library();
    const [guard, load] = [() => true, async () => Page];
    const children = [bindRoute(SLOT, { loadComponent: load, canDeactivate: [guard] })];
    const options = { canMatch: [guard], data: { a: 1 }, providers: [Page] };
    expect(bindRoute(SHELF, { index: Page, children, ...options })).toEqual(
      SHELF.toAngularRoute()
        .setIndexComponent(Page)
        .setChildren(SLOT.toAngularRoute().setLoadComponent(load).addCanDeactivate(guard).build())
        .setOptions(options)
        .build(),
    );
  });

  it('redirects to a route, to a node with a child named "to", and with a mapping', async () => {
    const tree = defineRoutes({ trips: { children: { to: ':city' } } });
    const [A, B, C] = ['a', 'b/:city', 'c/{n:integer}'].map((path) => at(path).build());
    const app = startApp(
      [tree, A, B, C],
      [
        show(tree.trips, 'trips', show(tree.trips.to, 'to')),
        bindRoute(A, { redirect: tree.trips }),
        bindRoute(B, { redirect: { to: tree.trips.to } }),
        bindRoute(C, {
          redirect: { to: tree.trips.to, params: ({ n }) => ({ city: `c${n + 1}` }) },
        }),
      ],
    );
    const urls = [];
    for (const url of ['/a', '/b/rome', '/c/1']) urls.push((await app.visit(url), app.router.url));
    expect(urls).toEqual(['/trips', '/trips/rome', '/trips/c2']);
  });

  it('refuses a redirect to nothing, as after an import cycle', () => {
    expect(codeOf(() => bindRoute(at('a').build(), { redirect: undefined }))).toBe('NOT_A_ROUTE');
  });

  it('starts the guards of its canMatch together, and those of addCanMatch in turn', async () => {
    const [A, B] = ['a', 'b'].map((path) => at(path).build());
    const second = jest.fn(() => true);
    const app = startApp(
      [A, B],
      [
        A.toAngularRoute()
          .setComponent(Page)
          .addCanMatch(async () => false, second)
          .build(),
        bindRoute(B, { component: Page, canMatch: [async () => false, second] }),
        plain('**', '404'),
      ],
    );
    expect([await app.visit('/a'), second.mock.calls.length]).toEqual(['[404]', 0]);
    expect([await app.visit('/b'), second.mock.calls.length]).toEqual(['[404]', 1]);
  });

  it('loads an NgModule that binds the route again, and needs no NgModuleFactory before', async () => {
    jest.isolateModules(() => {
      jest.doMock('@angular/core', () => ({
        ...jest.requireActual('@angular/core'),
        NgModuleFactory: undefined,
      }));
      expect(jest.requireActual('./lazy-children').lazyChildren).toBeInstanceOf(Function);
    });
    jest.dontMock('@angular/core');

    const ADMIN = at('admin').build();
    @NgModule({ imports: [RouterModule.forChild([show(ADMIN, 'admin')])] })
    class Admin {}
    const app = startApp([ADMIN], [bindRoute(ADMIN, { loadChildren: () => Admin })]);
    expect(await app.visit('/admin')).toBe('[admin]');
  });
});

(VERSION.major === '21' ? describe.skip : describe)("Angular 22's fields", () => {
  const { withErrorBoundaries, withRouterResources } = angularRouter as never as Record<
    string,
    () => never
  >;
  const BOOK = at('books/{id:integer}').build();

  it('passes on resources', async () => {
    @Component({ template: '{{ book() }} {{ id() + 1 }}' })
    class BookPage {
      book = input();
      id = input<number>();
    }
    const resources = ({ params }) => ({
      book: resource({ params: () => params().id, loader: async ({ params: id }) => `Book ${id}` }),
    });
    const app = startApp([BOOK], [bindRoute(BOOK, { component: BookPage, resources } as never)], {
      routerFeatures: [withComponentInputBinding(), withRouterResources()],
    });
    await app.visit('/books/4');
    await app.settle();
    expect(app.text()).toBe('Book 4 5');
  });

  it('passes on errorComponent', async () => {
    @Component({ template: '' })
    class Broken {
      constructor() {
        throw new Error('broken');
      }
    }
    @Component({ template: 'Sorry' })
    class Sorry {}
    const route = bindRoute(BOOK, { component: Broken, errorComponent: Sorry } as never);
    const app = startApp([BOOK], [route], { routerFeatures: [withErrorBoundaries()] });
    await app.visit('/books/4');
    await app.settle();
    expect(app.text()).toBe('Sorry');
  });
});
