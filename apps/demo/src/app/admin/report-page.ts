import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectRdtData } from 'rdt-router';
import { loadBooks } from '../catalogue/loaders';
import type { Book } from '../catalogue/model';

export interface Report {
  readonly heading: string;
  readonly groupOf: (book: Book) => string;
}

@Component({
  selector: 'app-report-page',
  template: `
    <h1>{{ report().heading }}</h1>
    <table>
      <tbody>
        @for (group of groups(); track group.name) {
          <tr>
            <th scope="row">{{ group.name }}</th>
            <td>
              <span [style.inline-size.%]="(90 * group.count) / largest()"></span>{{ group.count }}
            </td>
          </tr>
        }
      </tbody>
    </table>
  `,
  styleUrl: './table.css',
  styles: `
    th {
      inline-size: 9rem;
    }

    span {
      display: inline-block;
      block-size: 0.75rem;
      margin-inline-end: 2%;
      border-radius: 0.25rem;
      background: var(--accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportPage {
  /** From the route's `data`. */
  readonly report = input.required<Report>();

  readonly #books = injectRdtData(loadBooks);

  protected readonly groups = computed(() => {
    const names = this.#books().map(this.report().groupOf).sort();
    return [...new Set(names)].map((name) => ({
      name,
      count: names.filter((other) => other === name).length,
    }));
  });
  protected readonly largest = computed(() => Math.max(...this.groups().map(({ count }) => count)));
}
