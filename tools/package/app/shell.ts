import { afterNextRender, Component, inject, signal } from '@angular/core';
import { RouterLinkActive, RouterOutlet } from '@angular/router';
import { RDT_LINK_DIRECTIVES } from 'rdt-router';
import { RdtBreadcrumbs, RdtMenu } from 'rdt-router/menu';
import { HOME } from './app.routes.def';
import { AUTHOR, AUTHORS, USER } from './catalogue.def';
import { Session } from './session';

@Component({
  selector: 'app-shell',
  imports: [RouterLinkActive, RouterOutlet, RDT_LINK_DIRECTIVES, RdtMenu, RdtBreadcrumbs],
  template: `
    <rdt-menu [items]="items" />
    <rdt-breadcrumbs />
    <p routerLinkActive="on">
      <a id="author" [rdtRouterLink]="AUTHOR" [params]="{ authorId: 3 }" routerLinkActive="on"
        >Woolf</a
      >
    </p>
    <a id="user" [rdtRouterLink]="USER" [params]="{ userId: 7 }">Accounts</a>
    <button type="button" (click)="session.user.set('ada')">Sign in</button>
    <router-outlet />
  `,
  host: { '[class.running]': 'running()' },
})
export class Shell {
  protected readonly AUTHOR = AUTHOR;
  protected readonly USER = USER;
  protected readonly items = [HOME, AUTHORS, USER.withStaticParams({ userId: 1 })];
  protected readonly session = inject(Session);
  protected readonly running = signal(false);

  constructor() {
    afterNextRender(() => this.running.set(true));
  }
}
