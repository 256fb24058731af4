import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { RDT_LINK_DIRECTIVES, RdtHistory, RdtRouterService } from 'rdt-router';
import { RdtBreadcrumbs, RdtMenu } from 'rdt-router/menu';
import { HOME } from './app.routes.def';
import { MAIN_MENU } from './main-menu';
import { ProgressBar } from './progress-bar';
import { RoleSwitch } from './session/role-switch';

@Component({
  selector: 'app-root',
  imports: [ProgressBar, RDT_LINK_DIRECTIVES, RdtBreadcrumbs, RdtMenu, RoleSwitch, RouterOutlet],
  templateUrl: './app.html',
  styleUrl: './app.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  readonly #router = inject(RdtRouterService);
  readonly #history = inject(RdtHistory);

  protected readonly HOME = HOME;
  protected readonly menu = MAIN_MENU;
  protected readonly isBelowHome = computed(() => this.#router.currentMatch()?.is(HOME) === false);

  /** After a deep link, the browser's own Back would leave the site. This one goes home. */
  protected async back(): Promise<void> {
    await this.#history.back({ fallback: HOME });
  }
}
