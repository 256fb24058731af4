import { HttpBackend, HttpResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { Title } from '@angular/platform-browser';
import { readFileSync } from 'node:fs';
import { RdtRouterHarness, verifyRoutes } from 'rdt-router/testing';
import { of } from 'rxjs';
import { appConfig } from './app.config';
import { routes } from './app.routes';
import { allRoutes, BOOK, BOOKS, INVENTORY, NOT_FOUND, OLD_BOOK, SIGN_IN } from './app.routes.def';

/** Serves the demo's public folder. */
const files = {
  handle: ({ url }) =>
    of(new HttpResponse({ body: JSON.parse(readFileSync(`apps/demo/public/${url}`, 'utf8')) })),
};

describe('the routes of the demo', () => {
  let harness: RdtRouterHarness;
  const texts = (selector: string) =>
    Array.from(harness.element!.querySelectorAll(selector), (node) => node.textContent!.trim());

  async function click(label: string) {
    Array.from(harness.element!.querySelectorAll('button'))
      .find((button) => button.textContent!.includes(label))!
      .click();
    // The handler asks for the permission before it navigates.
    await new Promise((resolve) => setTimeout(resolve));
    await harness.fixture.whenStable();
  }

  beforeEach(async () => {
    localStorage.clear();
    TestBed.configureTestingModule({
      providers: [appConfig.providers, { provide: HttpBackend, useValue: files }],
    });
    harness = await RdtRouterHarness.create();
  });

  it('are all bound, each in its place', async () => {
    expect(await verifyRoutes(routes, allRoutes)).toEqual([]);
  });

  it('show a book under its loaded title', async () => {
    await harness.navigate(BOOK, { authorId: 9, bookId: 24 });
    expect(texts('h1')).toEqual(['Orlando']);
    expect(TestBed.inject(Title).getTitle()).toBe('Orlando · The Reading Room');
  });

  it('find no book that the author has not written', async () => {
    await harness.navigate(BOOK, { authorId: 1, bookId: 24 });
    expect([harness.url, texts('h1')]).toEqual(['/authors/1/books/24', ['Not on our shelves']]);
  });

  it('list the books that the query asks for', async () => {
    await harness.navigate(BOOKS, {}, { query: { q: 'bronte', genre: ['gothic', 'mystery'] } });
    expect(texts('.card-link')).toEqual(['Jane Eyre']);
  });

  it('send an old URL on', async () => {
    await harness.navigate(OLD_BOOK, { authorId: 9, bookId: 24 });
    expect(harness.url).toBe('/authors/9/books/24');
  });

  it('find no author whose id is not a number', async () => {
    await harness.navigateByUrl('/authors/woolf');
    expect(harness.match?.is(NOT_FOUND)).toBe(true);
  });

  it('take a guest to the inventory by way of the sign-in', async () => {
    await harness.navigate(INVENTORY, {}, { query: { author: 2 } });
    expect(harness.match?.is(SIGN_IN)).toBe(true);
    await click('Librarian');
    expect(harness.url).toBe('/admin/inventory?author=2');
  });

  it('ignore a returnUrl of another site', async () => {
    await harness.navigate(SIGN_IN, {}, { query: { returnUrl: 'https://example.org/shelf' } });
    await click('Member');
    expect(harness.url).toBe('/');
  });
});
