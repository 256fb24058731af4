import type { Routes } from '@angular/router';
import { bindRoute } from 'rdt-router';
import { DECADE_REPORT, GENRE_REPORT, INVENTORY, REPORTS } from '../app.routes.def';
import { loadAuthors, loadBooks } from '../catalogue/loaders';
import { GENRE_NAMES } from '../catalogue/model';
import { AdminLayout } from './admin-layout';
import { InventoryPage, loadInventory } from './inventory-page';
import { OverviewPage } from './overview-page';
import { ReportPage, type Report } from './report-page';

const byGenre: Report = { heading: 'Books by genre', groupOf: (book) => GENRE_NAMES[book.genre] };
const byDecade: Report = {
  heading: 'Books by decade',
  groupOf: (book) => `${book.year - (book.year % 10)}s`,
};

export default [
  {
    path: '',
    component: AdminLayout,
    children: [
      { path: '', component: OverviewPage, resolve: { authors: loadAuthors, books: loadBooks } },
      bindRoute(INVENTORY, { component: InventoryPage, resolve: { books: loadInventory } }),
      bindRoute(REPORTS, {
        resolve: { books: loadBooks },
        children: [
          bindRoute(GENRE_REPORT, { component: ReportPage, data: { report: byGenre } }),
          bindRoute(DECADE_REPORT, { component: ReportPage, data: { report: byDecade } }),
        ],
      }),
    ],
  },
] satisfies Routes;
