import { Component, inject, input, type Type } from '@angular/core';
import { By } from '@angular/platform-browser';
import { RouterOutlet, withComponentInputBinding, type Route } from '@angular/router';
import { bindRoute, defineLoader, injectRdtData, RdtRouterLink } from 'rdt-router';
import { RdtBreadcrumbs } from 'rdt-router/menu';
import { plain, startApp } from './app';
import { at } from './routes';

export const AUTHOR = at('authors/{authorId:integer}')
  .setName('Author')
  .setQueryParam('page', 'integer', { default: 1 })
  .setQueryParam('q', 'string')
  .build();
export const BOOK = at('books/{bookId:integer}').setName('Book').setParent(AUTHOR).build();
export const LOGIN = at('login').build();

interface Shop {
  /** The functions of the two loaders. They get the other loader as a second argument. */
  author?;
  book?;
  authorOptions?;
  bookOptions?;
  /** More fields for the two bindings. */
  authorRoute?: Route;
  bookRoute?: Route;
  besideBook?: Route[];
  besideAuthor?: Route[];
  features?;
  routerFeatures?;
  providers?;
}

/** An author's page with a book's page in it, each with a loader whose runs are logged. */
export function startShop(shop: Shop = {}) {
  const runs: string[] = [];
  const signals: AbortSignal[] = [];
  const logged = (name: string, load, other) => (context) => {
    runs.push(`${name} ${context.params[`${name}Id`]}`);
    signals.push(context.abortSignal);
    return load ? load(context, other()) : `${name} ${context.params[`${name}Id`]}`;
  };
  const loadAuthor = defineLoader(
    AUTHOR,
    logged('author', shop.author, () => loadBook),
    shop.authorOptions,
  );
  const loadBook = defineLoader(
    BOOK,
    logged('book', shop.book, () => loadAuthor),
    shop.bookOptions,
  );

  @Component({ imports: [RouterOutlet], template: '[{{ data() }}]<router-outlet />' })
  class AuthorPage {
    data = injectRdtData(loadAuthor);
    author = input();
  }
  @Component({ template: '[{{ data() }}]' })
  class BookPage {
    data = injectRdtData(loadBook);
    above = injectRdtData(loadAuthor);
    book = input();
    author = input();
  }
  @Component({
    imports: [RdtBreadcrumbs, RdtRouterLink, RouterOutlet],
    template: `
      <rdt-breadcrumbs />
      <main><router-outlet /></main>
      @for (bookId of ids; track bookId) {
        <button [id]="'book' + bookId" [rdtRouterLink]="BOOK" [params]="{ authorId: 1, bookId }">
          Book
        </button>
      }
    `,
  })
  class Root {
    BOOK = BOOK;
    ids = inject(Ids);
  }

  const book = bindRoute(BOOK, {
    component: BookPage,
    resolve: { book: loadBook },
    ...shop.bookRoute,
  });
  const routes = [
    plain('', 'home', { pathMatch: 'full' }),
    plain('login', 'login'),
    bindRoute(AUTHOR, {
      component: AuthorPage,
      resolve: { author: loadAuthor },
      children: [book, ...(shop.besideBook ?? [])],
      ...shop.authorRoute,
    }),
    ...(shop.besideAuthor ?? []),
  ];
  const app = startApp([AUTHOR, LOGIN], routes, {
    root: Root,
    features: shop.features,
    routerFeatures: [withComponentInputBinding(), ...(shop.routerFeatures ?? [])],
    providers: [
      { provide: Ids, useValue: Array.from({ length: 40 }, (_, i) => i) },
      shop.providers ?? [],
    ],
  });
  const find = (selector: string) => (
    app.fixture.detectChanges(),
    app.fixture.nativeElement.querySelectorAll(selector)
  );
  const instance = <Page>(type: Type<Page>): Page => (
    app.text(),
    app.fixture.debugElement.query(By.directive(type)).componentInstance
  );
  const page = () => find('main')[0].textContent as string;
  return Object.assign(app, {
    runs,
    signals,
    loadAuthor,
    loadBook,
    page,
    open: async (url: string, extras?) => (await app.router.navigateByUrl(url, extras), page()),
    crumbs: () => [...find('li')].map((item) => item.textContent.trim()),
    link: (bookId: number): HTMLElement => find(`#book${bookId}`)[0],
    authorPage: () => instance(AuthorPage),
    bookPage: () => instance(BookPage),
  });
}

abstract class Ids extends Array<number> {}
