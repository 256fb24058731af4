import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { BookGrid } from '../books/book-grid';
import { Catalogue } from '../catalogue/catalogue';
import { NotFound } from '../pages/not-found';

@Component({
  selector: 'app-author-page',
  imports: [BookGrid, NotFound],
  template: `
    @if (author(); as author) {
      <h1>{{ author.name }}</h1>
      <p class="lead">{{ author.years }}. {{ author.about }}</p>
      <app-book-grid [books]="books()" />
    } @else if (catalogue.isLoading()) {
      <p class="muted" role="status">Loading…</p>
    } @else {
      <app-not-found />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuthorPage {
  /** From the URL, and already a number. */
  readonly authorId = input.required<number>();

  protected readonly catalogue = inject(Catalogue);
  protected readonly author = computed(() =>
    this.catalogue.authors().find((author) => author.authorId === this.authorId()),
  );
  protected readonly books = computed(() => this.catalogue.booksBy(this.authorId()));
}
