import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectRdtParams, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { AUTHOR, BOOK, BOOKS, INVENTORY } from '../app.routes.def';
import { Catalogue } from '../catalogue/catalogue';
import { GENRE_NAMES } from '../catalogue/model';
import { NotFound } from '../pages/not-found';
import { Session } from '../session/session';
import { BookCover } from './book-cover';
import { BookGrid } from './book-grid';

@Component({
  selector: 'app-book-page',
  imports: [BookCover, BookGrid, NotFound, RDT_LINK_DIRECTIVES],
  templateUrl: './book-page.html',
  styles: `
    article {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 1.5rem 2.5rem;
      margin-block-end: 2.5rem;
    }

    article > div {
      flex: 1 1 18rem;
    }

    app-book-cover {
      font-size: clamp(1.25rem, 4vw, 2rem);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookPage {
  readonly #params = injectRdtParams(BOOK);
  readonly #works = computed(() => this.catalogue.booksBy(this.#params().authorId));

  protected readonly routes = { AUTHOR, BOOK, BOOKS, INVENTORY };
  protected readonly genreNames = GENRE_NAMES;
  protected readonly catalogue = inject(Catalogue);
  protected readonly session = inject(Session);

  protected readonly book = computed(() =>
    this.#works().find((book) => book.bookId === this.#params().bookId),
  );
  protected readonly others = computed(() => this.#works().filter((book) => book !== this.book()));
  protected readonly isShelved = computed(() =>
    this.session.shelf().includes(this.#params().bookId),
  );

  protected toggleShelved(): void {
    const { bookId } = this.#params();
    this.session.shelf.update((ids) =>
      this.isShelved() ? ids.filter((id) => id !== bookId) : [...ids, bookId],
    );
  }
}
