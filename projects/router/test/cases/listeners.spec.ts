import { TestBed } from '@angular/core/testing';
import { EventType, withComponentInputBinding } from '@angular/router';
import {
  defineLoader,
  RdtHistory,
  withDeniedRedirect,
  withMiddleware,
  withUrlRepair,
} from 'rdt-router';
import { config } from 'rxjs';
import { page, plain, show, startApp } from '../app';
import { at } from '../routes';
import { attempt, B, expectOfBoth, P, type App } from './sketch';

let unhandled: string[];
beforeEach(() => {
  unhandled = [];
  config.onUnhandledError = (error) => unhandled.push(error.message);
});
afterEach(() => (config.onUnhandledError = null));

/** Subscribes before the library does, and gives the number of times that it has navigated. */
function divert({ router }: App, type: EventType, from: string, to: string) {
  let count = 0;
  router.events.subscribe((event) => {
    // The limit ends a loop.
    if (event.type === type && 'url' in event && event.url === from && count++ < 20)
      router.navigateByUrl(to).catch(() => undefined);
  });
  return () => count;
}

describe.each([
  'NavigationStart',
  'RoutesRecognized',
  'GuardsCheckStart',
  'GuardsCheckEnd',
  'ResolveStart',
  'NavigationEnd',
] as const)("an app's listener that navigates on %s", (name) => {
  const type = EventType[name];

  it('is called once, also if its navigation starts over', () =>
    expectOfBoth(
      [P('old', 'old'), B('u/:id', 'user'), B('u/new', 'new', { canMatch: [() => false] })],
      async (app) => {
        const count = divert(app, type, '/old', '/u/new');
        await attempt(app, '/u/1');
        await attempt(app, '/old');
        return [app.router.url, app.text(), count(), unhandled];
      },
      ['/u/new', '[user]', 1, []],
    ));

  it.each([
    ['/c/2', '/c/2'],
    ['/c/2;id=3', '/c/2'],
    ['/admin', '/login?returnUrl=%2Fadmin'],
    ['/', '/'],
  ])('to %s arrives at %s, beside every feature', async (to, url) => {
    const [A, C, LOGIN] = [at('a').build(), at('c/{id:integer}').build(), at('login').build()];
    const ADMIN = at('admin')
      .setCanBeEntered(() => false)
      .build();
    const loading = (route) => page(route, '').setResolve({ data: defineLoader(route, () => 1) });
    const routes = [plain('', ''), show(ADMIN, ''), show(LOGIN, '')];
    const app = startApp(
      [A, C, ADMIN, LOGIN],
      [...routes, loading(A).build(), loading(C).build()],
      {
        features: [withMiddleware(() => true), withDeniedRedirect(LOGIN), withUrlRepair()],
        routerFeatures: [withComponentInputBinding()],
      },
    );
    divert(app, type, '/a', to);
    TestBed.inject(RdtHistory);

    await attempt(app, '/');
    await attempt(app, '/a');
    expect([app.router.url, app.errors, unhandled]).toEqual([url, [], []]);
  });
});
