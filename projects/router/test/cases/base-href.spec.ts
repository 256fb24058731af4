import { APP_BASE_HREF } from '@angular/common';
import { Component, inject, provideAppInitializer } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideStore, Store } from '@ngrx/store';
import {
  provideRdtRouter,
  withDeniedRedirect,
  withMiddleware,
  withPreloadOnIntent,
} from 'rdt-router';
import { provideRdtStore, routingReducer } from 'rdt-router/store';
import { plain, show, tick } from '../app';
import { at } from '../routes';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Root {}

/** Boots an app at `/shop/books`, which learns its base from an initializer, and gives its text. */
async function boot(books, providers = []) {
  history.replaceState(null, '', '/shop/books');
  document.body.innerHTML = '<app-root></app-root>';
  let base = '/';
  const app = await bootstrapApplication(Root, {
    providers: [
      provideAppInitializer(() => tick().then(() => (base = '/shop/'))),
      { provide: APP_BASE_HREF, useFactory: () => base },
      provideRouter([books, plain('**', '404')]),
      providers,
    ],
  });
  await app.whenStable();
  const text = document.body.textContent;
  app.destroy();
  return text;
}

describe('an APP_BASE_HREF that comes from an app initializer', () => {
  const BOOKS = at('books').build();
  // Angular announces its development mode.
  beforeEach(() => jest.spyOn(console, 'log').mockImplementation());
  afterEach(() => jest.restoreAllMocks());

  it('holds in plain Angular', async () => {
    expect(await boot(plain('books', 'books'))).toBe('[books]');
  });

  it.each([
    ['provideRdtRouter', () => [provideRdtRouter([BOOKS])]],
    [
      'its features',
      () => [
        provideRdtRouter(
          [BOOKS],
          withMiddleware(() => true),
          withDeniedRedirect(BOOKS),
          withPreloadOnIntent(),
        ),
      ],
    ],
    [
      'provideRdtStore',
      () => [
        provideRdtRouter([BOOKS]),
        provideStore({ routing: routingReducer }),
        provideRdtStore(() => inject(Store)),
      ],
    ],
  ])('holds with %s', async (_, providers) => {
    expect(await boot(show(BOOKS, 'books'), providers())).toBe('[books]');
  });
});
