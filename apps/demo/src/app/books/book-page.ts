import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { injectRdtData, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { AUTHOR, BOOK, BOOKS, INVENTORY } from '../app.routes.def';
import { loadBook, loadWorks } from '../catalogue/loaders';
import { GENRE_NAMES } from '../catalogue/model';
import { Session } from '../session/session';
import { BookCover } from './book-cover';
import { BookGrid } from './book-grid';

@Component({
  selector: 'app-book-page',
  imports: [BookCover, BookGrid, RDT_LINK_DIRECTIVES],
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
  readonly #works = injectRdtData(loadWorks);

  protected readonly routes = { AUTHOR, BOOK, BOOKS, INVENTORY };
  protected readonly genreNames = GENRE_NAMES;
  protected readonly session = inject(Session);

  protected readonly book = injectRdtData(loadBook);
  protected readonly others = computed(() => this.#works().filter((book) => book !== this.book()));
  protected readonly isShelved = computed(() => this.session.shelf().includes(this.book().bookId));

  protected toggleShelved(): void {
    const { bookId } = this.book();
    this.session.shelf.update((ids) =>
      this.isShelved() ? ids.filter((id) => id !== bookId) : [...ids, bookId],
    );
  }
}
