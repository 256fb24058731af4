/** @jest-environment node */

import '@angular/compiler';
import { PlatformLocation } from '@angular/common';
import { Component, inject, InjectionToken, RESPONSE_INIT } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import {
  bindRoute,
  defineLoader,
  notFound,
  provideRdtRouter,
  RdtRouterLink,
  withUrlRepair,
} from 'rdt-router';
import { Page, page, plain, show } from '../app';
import { at } from '../routes';

const render = (root, url: string, providers) =>
  renderApplication(
    (context) =>
      bootstrapApplication(root, { providers: [provideServerRendering(), providers] }, context),
    { document: '<app-root></app-root>', url },
  );

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Root {}

// Angular announces its development mode.
beforeEach(() => jest.spyOn(console, 'log').mockImplementation());
afterEach(() => jest.restoreAllMocks());

describe('links in an SVG on the server', () => {
  const BOOKS = at('books').build();

  @Component({
    selector: 'app-root',
    imports: [RdtRouterLink, RouterLink],
    template: `
      <svg>
        <a id="plain-a" routerLink="/books"><text>Books</text></a>
        <a id="typed-a" [rdtRouterLink]="BOOKS"><text>Books</text></a>
        <use id="plain-use" href="#icon" routerLink="/books" />
        <use id="typed-use" href="#icon" [rdtRouterLink]="BOOKS" />
      </svg>
    `,
  })
  class Chart {
    BOOKS = BOOKS;
  }

  it.each([
    ['a', '/books'],
    ['use', '#icon'],
  ])('give <%s> the href that routerLink does', async (tag, href) => {
    const html = await render(Chart, '/', [
      provideRouter([plain('', 'home'), show(BOOKS, 'books')]),
      provideRdtRouter([BOOKS]),
    ]);
    const hrefOf = (id: string) =>
      new RegExp(`<[^>]* id="${id}"[^>]*>`).exec(html)[0].match(/ href="(.*?)"/)?.[1];
    expect([hrefOf(`plain-${tag}`), hrefOf(`typed-${tag}`)]).toEqual([href, href]);
  });
});

describe('requests by users with different lazy routes', () => {
  const USER = new InjectionToken<string>('user');

  function startServer() {
    const [AREA, REST] = [at('area').build(), at('**').build()];
    const area = page(AREA, 'area').setLoadChildren(() => [plain(inject(USER), inject(USER))]);
    const routes = [area.build(), show(REST, '404')];
    return async (user: string, url: string) => {
      const html = await render(Root, url, [
        provideRouter(routes),
        provideRdtRouter([AREA, REST]),
        { provide: USER, useValue: user },
      ]);
      return html.match(/\[\w+\]/g)?.join('');
    };
  }

  it('each get their own, one after another', async () => {
    const request = startServer();
    expect(await request('ann', '/area/ann')).toBe('[area][ann]');
    expect(await request('bob', '/area/bob')).toBe('[area][bob]');
    expect(await request('bob', '/area/ann')).toBe('[404]');
  });

  it('each get their own, at the same time', async () => {
    const request = startServer();
    await request('ann', '/area/ann');
    const pages = ['bob', 'eve', 'ann'].map((user) => request(user, `/area/${user}`));
    expect(await Promise.all(pages)).toEqual(['[area][bob]', '[area][eve]', '[area][ann]']);
  });
});

// Angular's server answers a changed URL with a redirect that has the response's status.
it.each([
  ['/books/99.', '/books/99', undefined],
  ['/Books/99', '/books/99', undefined],
  ['/books//abc', '/books/abc', undefined],
  ['/books/99', '/books/99', 404],
])('with URL repair, %s is not found at %s, with the status %s', async (url, clean, status) => {
  const BOOK = at('books/{id:integer}').build();
  const book = defineLoader(BOOK, () => notFound());
  const response: ResponseInit = {};
  const providers = [
    provideServerRendering(),
    provideRouter([bindRoute(BOOK, { component: Page, resolve: { book } }), plain('**', '404')]),
    provideRdtRouter([BOOK], withUrlRepair()),
    { provide: RESPONSE_INIT, useValue: response },
  ];
  let location: PlatformLocation;
  await renderApplication(
    async (context) => {
      const app = await bootstrapApplication(Root, { providers }, context);
      location = app.injector.get(PlatformLocation);
      return app;
    },
    { document: '<app-root></app-root>', url },
  );
  expect([location.pathname, response.status]).toEqual([clean, status]);
});
