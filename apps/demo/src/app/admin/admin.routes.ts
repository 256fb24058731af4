import type { Routes } from '@angular/router';
import { DECADE_REPORT, GENRE_REPORT, INVENTORY, REPORTS } from '../app.routes.def';
import { GENRE_NAMES } from '../catalogue/model';
import { AdminLayout } from './admin-layout';
import { InventoryPage } from './inventory-page';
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
      { path: '', component: OverviewPage },
      INVENTORY.toAngularRoute().setComponent(InventoryPage).build(),
      REPORTS.toAngularRoute()
        .setChildren(
          GENRE_REPORT.toAngularRoute()
            .setComponent(ReportPage)
            .setOptions({ data: { report: byGenre } })
            .build(),
          DECADE_REPORT.toAngularRoute()
            .setComponent(ReportPage)
            .setOptions({ data: { report: byDecade } })
            .build(),
        )
        .build(),
    ],
  },
] satisfies Routes;
