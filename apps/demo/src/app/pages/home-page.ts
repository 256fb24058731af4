import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectRdtData, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { ADMIN, BOOKS, OLD_BOOK, SHELF } from '../app.routes.def';
import { BookGrid } from '../books/book-grid';
import { loadBooks } from '../catalogue/loaders';

const PICKS = [2, 4, 15];

@Component({
  selector: 'app-home-page',
  imports: [BookGrid, RDT_LINK_DIRECTIVES],
  template: `
    <section>
      <h1>Old books, still in good voice.</h1>
      <p class="lead">
        A small catalogue of classics. Members keep a shelf and librarians mind the stock: switch
        your role above, and the menu and links follow.
      </p>
      <div class="row">
        <a class="button primary" [rdtRouterLink]="routes.BOOKS">Browse the books</a>
        <a class="button" [rdtRouterLink]="routes.SHELF">Open my shelf</a>
        <button type="button" class="button" [rdtRouterLink]="routes.ADMIN">
          Manage the library
        </button>
      </div>
    </section>
    <h2>Start here</h2>
    <app-book-grid [books]="picks()" />
    <p class="muted">
      The catalogue has moved, but
      <a [rdtRouterLink]="routes.OLD_BOOK" [params]="{ authorId: 9, bookId: 24 }"
        >an old bookmark</a
      >
      still finds its book.
    </p>
  `,
  styles: `
    section {
      padding-block: clamp(0.5rem, 5vw, 3rem) 3rem;
    }

    h1 {
      margin-block-end: 1rem;
      font-size: clamp(2.25rem, 7vw, 3.5rem);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HomePage {
  readonly #books = injectRdtData(loadBooks);

  protected readonly routes = { ADMIN, BOOKS, OLD_BOOK, SHELF };
  protected readonly picks = computed(() =>
    this.#books().filter((book) => PICKS.includes(book.bookId)),
  );
}
