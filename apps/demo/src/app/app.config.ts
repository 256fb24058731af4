import { provideHttpClient, withFetch } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import {
  provideRouter,
  TitleStrategy,
  withComponentInputBinding,
  withInMemoryScrolling,
} from '@angular/router';
import {
  provideRdtRouter,
  withDeniedRedirect,
  withPreloadOnIntent,
  withUrlRepair,
} from 'rdt-router';
import { routes } from './app.routes';
import { allRoutes, SIGN_IN } from './app.routes.def';
import { SiteTitle } from './site-title';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(withFetch()),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ),
    provideRdtRouter(
      allRoutes,
      withDeniedRedirect(SIGN_IN),
      withPreloadOnIntent(),
      withUrlRepair(),
    ),
    { provide: TitleStrategy, useClass: SiteTitle },
  ],
};
