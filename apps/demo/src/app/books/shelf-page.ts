import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectRdtData, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { BOOKS } from '../app.routes.def';
import { loadBooks } from '../catalogue/loaders';
import { Session } from '../session/session';
import { BookGrid } from './book-grid';

@Component({
  selector: 'app-shelf-page',
  imports: [BookGrid, RDT_LINK_DIRECTIVES],
  template: `
    <h1>My shelf</h1>
    @if (shelf().length) {
      <app-book-grid [books]="books()" />
    } @else {
      <p class="lead">Nothing here yet. Open a book, and put it on your shelf.</p>
      <a class="button primary" [rdtRouterLink]="BOOKS">Browse the books</a>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShelfPage {
  readonly #books = injectRdtData(loadBooks);

  protected readonly BOOKS = BOOKS;
  protected readonly shelf = inject(Session).shelf;
  protected readonly books = computed(() =>
    this.#books().filter((book) => this.shelf().includes(book.bookId)),
  );
}
