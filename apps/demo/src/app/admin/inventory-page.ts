import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { defineLoader, injectRdtData, injectRdtQuery, RDT_LINK_DIRECTIVES } from 'rdt-router';
import { BOOK, INVENTORY } from '../app.routes.def';
import { Catalogue } from '../catalogue/catalogue';

/** It reads `author` from the query, so it runs again when that changes. */
export const loadInventory = defineLoader(INVENTORY, ({ query }) =>
  inject(Catalogue).books(query.author),
);

@Component({
  selector: 'app-inventory-page',
  imports: [RDT_LINK_DIRECTIVES],
  template: `
    <h1>Inventory</h1>
    <table>
      <thead>
        <tr>
          <th>Title</th>
          <th>Author</th>
          <th>Year</th>
        </tr>
      </thead>
      <tbody>
        @for (book of books(); track book.bookId) {
          <tr>
            <td>
              <a [rdtRouterLink]="BOOK" [params]="book">{{ book.title }}</a>
            </td>
            <td>{{ book.authorName }}</td>
            <td>{{ book.year }}</td>
          </tr>
        }
      </tbody>
    </table>
    @if (author() !== undefined) {
      <button type="button" class="button" (click)="author.set(null)">Show every author</button>
    }
  `,
  styleUrl: './table.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InventoryPage {
  protected readonly BOOK = BOOK;
  protected readonly author = injectRdtQuery(INVENTORY, { history: 'push' }).author;
  protected readonly books = injectRdtData(loadInventory);
}
