import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectRdtData } from 'rdt-router';
import { loadAuthors, loadBooks } from '../catalogue/loaders';

@Component({
  selector: 'app-overview-page',
  template: `
    <h1>Admin</h1>
    <p class="lead">Only a librarian’s browser ever downloads this part of the site.</p>
    <dl class="grid">
      <div class="card">
        <dt class="muted">Books</dt>
        <dd>{{ books().length }}</dd>
      </div>
      <div class="card">
        <dt class="muted">Authors</dt>
        <dd>{{ authors().length }}</dd>
      </div>
    </dl>
  `,
  styles: 'dd { margin: 0; font: 2.5rem var(--serif); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OverviewPage {
  protected readonly authors = injectRdtData(loadAuthors);
  protected readonly books = injectRdtData(loadBooks);
}
