import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectRdtData, injectRdtQuery, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { BOOKS } from '../app.routes.def';
import { loadBooks } from '../catalogue/loaders';
import { GENRE_NAMES, GENRES, ORDERS, type Genre } from '../catalogue/model';
import { search } from '../catalogue/search';
import { BookGrid } from './book-grid';

const PAGE_SIZE = 6;

/** This page keeps no state of its own: the search, genres, order and page are all in the URL. */
@Component({
  selector: 'app-book-list',
  imports: [BookGrid, RDT_LINK_DIRECTIVES],
  templateUrl: './book-list.html',
  styles: `
    [role='search'] {
      display: grid;
      gap: 0.75rem;
      margin-block-start: 1rem;
    }

    [type='search'] {
      flex: 1;
      min-inline-size: 0;
    }

    [role='status'] {
      margin-inline-start: auto;
    }

    nav {
      justify-content: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookList {
  protected readonly BOOKS = BOOKS;
  protected readonly genres = GENRES;
  protected readonly genreNames = GENRE_NAMES;
  protected readonly orders = ORDERS;

  protected readonly books = injectRdtData(loadBooks);
  protected readonly query = injectRdtQuery(BOOKS);

  protected readonly found = computed(() =>
    search(this.books(), this.query.q(), this.query.genre(), this.query.sort()),
  );
  protected readonly lastPage = computed(() => Math.ceil(this.found().length / PAGE_SIZE) || 1);
  protected readonly page = computed(() =>
    Math.min(Math.max(this.query.page(), 1), this.lastPage()),
  );
  protected readonly shown = computed(() =>
    this.found().slice((this.page() - 1) * PAGE_SIZE, this.page() * PAGE_SIZE),
  );

  // Each pair of writes makes one navigation. Typing replaces the entry, and Back undoes a choice.

  protected find(text: string): void {
    this.query.q.set(text);
    this.query.page.set(1);
  }

  protected toggle(genre: Genre): void {
    this.query.genre.update(
      (chosen) =>
        chosen.includes(genre) ? chosen.filter((other) => other !== genre) : [...chosen, genre],
      { history: 'push' },
    );
    this.query.page.set(1);
  }

  protected sortBy(index: number): void {
    this.query.sort.set(ORDERS[index], { history: 'push' });
    this.query.page.set(1);
  }
}
