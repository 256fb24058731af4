import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RDT_LINK_DIRECTIVES } from 'rdt-router';
import { BOOK } from '../app.routes.def';
import type { Book } from '../catalogue/model';
import { BookCover } from './book-cover';

@Component({
  selector: 'app-book-grid',
  imports: [BookCover, RDT_LINK_DIRECTIVES],
  template: `
    <ul class="grid">
      @for (book of books(); track book.bookId) {
        <li class="card">
          <app-book-cover [book]="book" />
          <div>
            <a class="card-link" [rdtRouterLink]="BOOK" [params]="book">{{ book.title }}</a>
            <div class="muted">{{ book.authorName }}, {{ book.year }}</div>
            <p>{{ book.blurb }}</p>
          </div>
        </li>
      }
    </ul>
  `,
  styles: `
    li {
      display: flex;
      gap: 1rem;
    }

    p {
      margin: 0.375rem 0 0;
      font-size: 0.875rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookGrid {
  readonly books = input.required<readonly Book[]>();

  protected readonly BOOK = BOOK;
}
