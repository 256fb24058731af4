import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { menuFromRoutes, RdtMenu } from 'rdt-router/menu';
import { ADMIN } from '../app.routes.def';

@Component({
  selector: 'app-admin-layout',
  imports: [RdtMenu, RouterOutlet],
  template: `
    <rdt-menu class="card" orientation="vertical" label="Admin" [items]="menu" />
    <div><router-outlet /></div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: start;
      gap: 1.5rem 2.5rem;
    }

    rdt-menu {
      padding: 0.5rem;
    }

    @media (width >= 48rem) {
      :host {
        grid-template-columns: 13rem minmax(0, 1fr);
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AdminLayout {
  protected readonly menu = menuFromRoutes(ADMIN.children);
}
