import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Book } from '../catalogue/model';

/** A cloth binding in the author's colour. It scales with `font-size`. */
@Component({
  selector: 'app-book-cover',
  template: `<span>{{ book().title.replace(article, '')[0] }}</span>`,
  styles: `
    :host {
      display: grid;
      flex: none;
      inline-size: 4.5em;
      block-size: 6.5em;
      padding: 0.45em 0.45em 0.45em 0.8em;
      border-radius: 0.15em 0.35em 0.35em 0.15em;
      background: oklch(42% 0.085 var(--hue));
      box-shadow:
        inset 0.35em 0 rgb(0 0 0 / 22%),
        0 0.15em 0.4em rgb(0 0 0 / 22%);
    }

    span {
      display: grid;
      place-items: center;
      border: 0.03em solid rgb(246 226 184 / 55%);
      color: #f6e2b8;
      font: 2em var(--serif);
    }
  `,
  host: { 'aria-hidden': 'true', '[style.--hue]': 'book().authorId * 83 - 55' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BookCover {
  readonly book = input.required<Book>();

  protected readonly article = /^(?:The|A) /;
}
