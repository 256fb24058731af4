import { computed, Injectable, resource, type Signal } from '@angular/core';
import type { Author, Book } from './model';

/** The library's holdings. They arrive after the app has started, as they would from a server. */
@Injectable({ providedIn: 'root' })
export class Catalogue {
  readonly #loading = import('./holdings');
  readonly #holdings = resource({ loader: () => this.#loading });

  readonly isLoading: Signal<boolean> = this.#holdings.isLoading;
  readonly authors: Signal<readonly Author[]> = computed(
    () => this.#holdings.value()?.authors ?? [],
  );
  readonly books: Signal<readonly Book[]> = computed(() => this.#holdings.value()?.books ?? []);

  async loadAuthorName(authorId: number): Promise<string> {
    const { authors } = await this.#loading;
    return authors.find((author) => author.authorId === authorId)?.name ?? 'Unknown author';
  }

  async loadBookTitle(authorId: number, bookId: number): Promise<string> {
    const { books } = await this.#loading;
    const found = books.find((book) => book.authorId === authorId && book.bookId === bookId);
    return found?.title ?? 'Unknown book';
  }

  booksBy(authorId: number): Book[] {
    return this.books().filter((book) => book.authorId === authorId);
  }
}
