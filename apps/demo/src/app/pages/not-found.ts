import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RDT_LINK_DIRECTIVES } from 'rdt-router';
import { BOOKS } from '../app.routes.def';

@Component({
  selector: 'app-not-found',
  imports: [RDT_LINK_DIRECTIVES],
  template: `
    <h1>Not on our shelves</h1>
    <p class="lead">There is no page at this address.</p>
    <a class="button primary" [rdtRouterLink]="BOOKS">Search the catalogue</a>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFound {
  protected readonly BOOKS = BOOKS;
}
