import { afterNextRender, Component, signal } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-shell',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <a routerLink="/">Start</a>
    <a routerLink="/shops" routerLinkActive="on">Shops</a>
    <a routerLink="/account">Account</a>
    <a routerLink="/help" routerLinkActive="on">Help</a>
    <a routerLink="/brands/acme/reviews/5" routerLinkActive="on">Acme</a>
    <router-outlet />
  `,
  host: { '[class.running]': 'running()' },
})
export class Shell {
  protected readonly running = signal(false);

  constructor() {
    afterNextRender(() => this.running.set(true));
  }
}
