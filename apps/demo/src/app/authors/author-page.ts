import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectRdtData } from 'rdt-router';
import { BookGrid } from '../books/book-grid';
import { loadAuthor, loadWorks } from '../catalogue/loaders';

@Component({
  selector: 'app-author-page',
  imports: [BookGrid],
  template: `
    <h1>{{ author().name }}</h1>
    <p class="lead">{{ author().years }}. {{ author().about }}</p>
    <app-book-grid [books]="works()" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AuthorPage {
  protected readonly author = injectRdtData(loadAuthor);
  protected readonly works = injectRdtData(loadWorks);
}
