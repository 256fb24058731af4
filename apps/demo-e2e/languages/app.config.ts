import { HttpClient, provideHttpClient } from '@angular/common/http';
import { inject, Injectable, type ApplicationConfig } from '@angular/core';
import { provideRouter, withInMemoryScrolling, withRouterConfig } from '@angular/router';
import {
  provideTransloco,
  TranslocoService,
  type Translation,
  type TranslocoLoader,
} from '@jsverse/transloco';
import { provideRdtRouter, withDeniedRedirect, withLabels } from 'rdt-router';
import type { Observable } from 'rxjs';
import { routes } from './app.routes';
import { LANG, LANGUAGES, LOGIN, ROOT } from './app.routes.def';

@Injectable({ providedIn: 'root' })
class Translations implements TranslocoLoader {
  readonly #http = inject(HttpClient);

  getTranslation(lang: string): Observable<Translation> {
    return this.#http.get<Translation>(`i18n/${lang}.json`);
  }
}

export const appConfig: ApplicationConfig = {
  providers: [
    provideHttpClient(),
    provideTransloco({
      config: { availableLangs: [...LANGUAGES], defaultLang: 'en', reRenderOnLangChange: true },
      loader: Translations,
    }),
    provideRouter(
      routes,
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
      // A Back that `canDeactivate` refuses would otherwise overwrite the list's history entry.
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
    provideRdtRouter(
      [ROOT, LANG],
      withDeniedRedirect(LOGIN),
      withLabels((key) => inject(TranslocoService).selectTranslate(key)),
    ),
  ],
};
