import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectRdtData, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { AUTHOR } from '../app.routes.def';
import { loadAuthors, loadBooks } from '../catalogue/loaders';

@Component({
  selector: 'app-author-list',
  imports: [RDT_LINK_DIRECTIVES],
  template: `
    <h1>Authors</h1>
    <ul class="grid">
      @for (author of authors(); track author.authorId) {
        <li class="card">
          <a class="card-link" [rdtRouterLink]="AUTHOR" [params]="author">{{ author.name }}</a>
          <div class="muted">{{ author.years }} · {{ countBy(author.authorId) }} books</div>
          <p>{{ author.about }}</p>
        </li>
      }
    </ul>
  `,
  styles: 'p { margin: 0.5rem 0 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuthorList {
  readonly #books = injectRdtData(loadBooks);

  protected readonly AUTHOR = AUTHOR;
  protected readonly authors = injectRdtData(loadAuthors);

  protected countBy(authorId: number): number {
    return this.#books().filter((book) => book.authorId === authorId).length;
  }
}
