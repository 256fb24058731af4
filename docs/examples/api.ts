// Stands in for the server of the manual's example app, so that the app runs without one.

import { Injectable } from '@angular/core';

export interface Book {
  bookId: number;
  title: string;
  genre: 'novel' | 'poetry';
}

export interface Shelf {
  id: number;
  name: string;
}

const PAGE_SIZE = 2;

@Injectable({ providedIn: 'root' })
export class Api {
  private books: Book[] = [
    { bookId: 1, title: 'Orlando', genre: 'novel' },
    { bookId: 2, title: 'Leaves of Grass', genre: 'poetry' },
    { bookId: 3, title: 'Middlemarch', genre: 'novel' },
  ];

  async book(bookId: number, abortSignal?: AbortSignal): Promise<Book | undefined> {
    abortSignal?.throwIfAborted();
    return this.books.find((book) => book.bookId === bookId);
  }

  async search(filter: { q?: string; genre?: string; page?: number }): Promise<Book[]> {
    const { q = '', genre, page = 1 } = filter;
    return this.books
      .filter((book) => book.title.toLowerCase().includes(q.toLowerCase()))
      .filter((book) => !genre || book.genre === genre)
      .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  }

  async reviews(bookId: number): Promise<string[]> {
    return bookId === 1 ? ['Three centuries well spent.'] : [];
  }

  async save(changed: Book): Promise<void> {
    this.books = this.books.map((book) => (book.bookId === changed.bookId ? changed : book));
  }

  async authorName(authorId: number): Promise<string> {
    return ['Virginia Woolf', 'Walt Whitman', 'George Eliot'][authorId - 1] ?? 'Unknown';
  }

  async shelf(id: number): Promise<Shelf> {
    return { id, name: `Shelf ${id}` };
  }
}
