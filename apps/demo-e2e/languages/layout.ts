import { Component, DOCUMENT, effect, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { TranslocoService } from '@jsverse/transloco';
import { injectRdtParams, RDT_LINK_DIRECTIVES, RdtRouterService } from 'rdt-router';
import { menuFromRoutes, RdtBreadcrumbs, RdtMenu } from 'rdt-router/menu';
import { LANG } from './app.routes.def';

/** Frames every page, and keeps Transloco in the language of the URL. */
@Component({
  selector: 'app-layout',
  imports: [RDT_LINK_DIRECTIVES, RdtBreadcrumbs, RdtMenu, RouterOutlet],
  template: `
    <header>
      <rdt-menu [items]="menu" />
      <a lang="en" [rdtRouterLink]="router.currentWith(LANG, { lang: 'en' })" preserveOutlets
        >English</a
      >
      <a lang="de" [rdtRouterLink]="router.currentWith(LANG, { lang: 'de' })" preserveOutlets
        >Deutsch</a
      >
    </header>
    <main>
      <rdt-breadcrumbs />
      <router-outlet />
    </main>
  `,
})
export class Layout {
  protected readonly LANG = LANG;
  protected readonly router = inject(RdtRouterService);
  protected readonly menu = menuFromRoutes([LANG]);

  constructor() {
    const params = injectRdtParams(LANG);
    const transloco = inject(TranslocoService);
    const { documentElement } = inject(DOCUMENT);
    effect(() => {
      transloco.setActiveLang(params().lang);
      documentElement.lang = params().lang;
    });
  }
}
