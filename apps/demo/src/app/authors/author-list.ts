import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RDT_LINK_DIRECTIVES } from 'rdt-router';
import { AUTHOR } from '../app.routes.def';
import { Catalogue } from '../catalogue/catalogue';

@Component({
  selector: 'app-author-list',
  imports: [RDT_LINK_DIRECTIVES],
  template: `
    <h1>Authors</h1>
    <ul class="grid">
      @for (author of catalogue.authors(); track author.authorId) {
        <li class="card">
          <a class="card-link" [rdtRouterLink]="AUTHOR" [params]="author">{{ author.name }}</a>
          <div class="muted">
            {{ author.years }} · {{ catalogue.booksBy(author.authorId).length }} books
          </div>
          <p>{{ author.about }}</p>
        </li>
      }
    </ul>
  `,
  styles: 'p { margin: 0.5rem 0 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuthorList {
  protected readonly AUTHOR = AUTHOR;
  protected readonly catalogue = inject(Catalogue);
}
