import { AsyncPipe } from '@angular/common';
import { Component, model, NgModule } from '@angular/core';
import { injectRdtQuery, RDT_LINK_DIRECTIVES, RdtRouterLink, type RdtRoute } from 'rdt-router';
import { RdtMenu } from 'rdt-router/menu';
import type { Observable } from 'rxjs';
import { ADMIN, AUTHOR, AUTHORS, BOOK, SHELF, SLOT, tree, type Author } from './routes.test-d';

@NgModule({ imports: [RDT_LINK_DIRECTIVES], exports: [RDT_LINK_DIRECTIVES] })
export class SharedModule {}

@Component({ selector: 'app-pager', template: '' })
export class Pager {
  readonly page = model(1);
}

@Component({
  imports: [AsyncPipe, RDT_LINK_DIRECTIVES, RdtMenu, Pager],
  // prettier-ignore
  template: `
    <a [rdtRouterLink]="AUTHORS">.</a>
    <a [rdtRouterLink]="null">.</a>
    <a rdtRouterLink="authors" fragment="top" replaceUrl disabled>.</a>
    <a rdtRouterLink="book" [params]="{ bookId: 9 }" [query]="{ page: 1 }">.</a>
    <a [rdtRouterLink]="anyRoute">.</a>
    <a [rdtRouterLink]="anyRoute" [params]="some">.</a>
    <a [rdtRouterLink]="AUTHOR" [params]="some">.</a>
    <a [rdtRouterLink]="AUTHOR" [params]="null">.</a>
    <a [rdtRouterLink]="AUTHOR.withStaticParams(some)">.</a>
    <button [rdtRouterLink]="AUTHOR" [params]="author$ | async" target="_blank">.</button>
    <a [rdtRouterLink]="BOOK" [params]="{ authorId: 3, slug: 'woolf', bookId: 9 }">.</a>
    <a [rdtRouterLink]="SLOT" [params]="{ shelfId: 1, slot: 2 }" [query]="{ sort: 'year', tag: ['a'] }">.</a>
    <a [rdtRouterLink]="tree.authors.author(3).book" [params]="{ bookId: 9 }">.</a>
    <a [rdtRouterLink]="tree.authors.author(3)" [queryParams]="{ any: 1 }" queryParamsHandling="merge">.</a>
    @for (route of [AUTHORS, ADMIN]; track route) {
      <a [rdtRouterLink]="route">.</a>
    }
    <rdt-menu [items]="[AUTHORS, tree.search, { label: 'Staff', items: [ADMIN] }]" />
    <app-pager [(page)]="query.page" />

    <!-- @expect-error 'string' is not assignable to type 'number' -->
    <a [rdtRouterLink]="AUTHOR" [params]="{ authorId: '3', slug: 'woolf' }">.</a>
    <!-- @expect-error Property 'slug' is missing -->
    <a [rdtRouterLink]="AUTHOR" [params]="{ authorId: 3 }">.</a>
    <!-- @expect-error Property 'bookId' is missing -->
    <a [rdtRouterLink]="BOOK" [params]="{}">.</a>
    <!-- @expect-error Property 'shelfId' is missing -->
    <a [rdtRouterLink]="SLOT" [params]="{ slot: 2 }">.</a>
    <!-- @expect-error Property 'authorId' is missing -->
    <a [rdtRouterLink]="tree.authors.author.book" [params]="{ bookId: 9 }">.</a>
    <!-- @expect-error colour -->
    <a [rdtRouterLink]="SHELF" [params]="{ shelfId: 1, colour: 'red' }">.</a>
    <!-- @expect-error pag -->
    <a [rdtRouterLink]="SHELF" [params]="{ shelfId: 1 }" [query]="{ pag: 2 }">.</a>
    <!-- @expect-error 'string' is not assignable to type 'number' -->
    <a [rdtRouterLink]="SHELF" [params]="{ shelfId: 1 }" [query]="{ page: '2' }">.</a>
    <!-- @expect-error Missing param: bookId -->
    <a [rdtRouterLink]="BOOK">.</a>
  `,
})
export class Links {
  readonly ADMIN = ADMIN;
  readonly AUTHOR = AUTHOR;
  readonly AUTHORS = AUTHORS;
  readonly BOOK = BOOK;
  readonly SHELF = SHELF;
  readonly SLOT = SLOT;
  readonly tree = tree;
  readonly query = injectRdtQuery(SHELF);
  declare anyRoute: RdtRoute;
  declare some: Partial<Author>;
  declare author$: Observable<Author>;
}

@Component({
  imports: [RdtRouterLink],
  // prettier-ignore
  template: `
    <a [rdtRouterLink]="BOOK">Without the second directive, this is found at run time.</a>
    <!-- @expect-error 'string' is not assignable to type 'number' -->
    <a [rdtRouterLink]="BOOK" [params]="{ bookId: '9' }">.</a>
  `,
})
export class BareDirective {
  readonly BOOK = BOOK;
}
