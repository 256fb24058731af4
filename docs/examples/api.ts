import { Injectable } from '@angular/core';
import type { Book } from './app.routes.def';

@Injectable({ providedIn: 'root' })
export class Api {
  async book(id: number, signal?: AbortSignal): Promise<Book | undefined> {
    const response = await fetch(`/api/books/${id}`, { signal });
    return response.ok ? response.json() : undefined;
  }

  async search(text: string): Promise<Book[]> {
    return (await fetch(`/api/books?q=${encodeURIComponent(text)}`)).json();
  }

  async reviews(id: number): Promise<string[]> {
    return (await fetch(`/api/books/${id}/reviews`)).json();
  }

  async save(book: Book): Promise<void> {
    await fetch(`/api/books/${book.bookId}`, { method: 'PUT', body: JSON.stringify(book) });
  }
}
