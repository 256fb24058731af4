import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { map, type Observable } from 'rxjs';
import type { Author, Book } from './model';

/** The library's holdings. Two JSON files stand in for a server, so the filtering happens here. */
@Injectable({ providedIn: 'root' })
export class Catalogue {
  readonly #http = inject(HttpClient);

  authors(): Observable<Author[]> {
    return this.#http.get<Author[]>('api/authors.json');
  }

  /** All books, or those of one author. */
  books(authorId?: number): Observable<Book[]> {
    return this.#http
      .get<Book[]>('api/books.json')
      .pipe(map((books) => books.filter((book) => book.authorId === (authorId ?? book.authorId))));
  }
}
