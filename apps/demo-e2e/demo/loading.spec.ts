import type { Page } from '@playwright/test';
import { button, crumbs, heading, link, open, ORLANDO } from '../support/demo';
import { expect, test } from '../support/test';

/** The data that the browser has asked for, by name. */
function recordRequests(page: Page) {
  const names: string[] = [];
  page.on('request', (request) => {
    const name = /\/api\/(\w+)\.json/.exec(request.url())?.[1];
    if (name) names.push(name);
  });
  return names;
}

/** Holds back every answer until the function that it gives is called. */
async function holdAnswers(page: Page) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/*.json', (route) => released.then(() => route.continue()));
  return release;
}

test('a deep link asks for the author and the books together, and for no title', async ({
  page,
}) => {
  const requests = recordRequests(page);
  const release = await holdAnswers(page);
  await page.goto(ORLANDO, { waitUntil: 'commit' });
  await expect.poll(() => requests).toEqual(['authors', 'books']);
  await expect(page.getByRole('progressbar')).toBeVisible();

  release();
  await expect(page).toHaveTitle('Orlando · The Reading Room');
  await expect(crumbs(page)).toHaveText(['Home', 'Authors', 'Virginia Woolf', 'Orlando']);
  await expect(page.getByRole('progressbar')).toBeHidden();
  expect(requests).toEqual(['authors', 'books']);
});

test('a hover loads the data, and the click needs no more', async ({ page }) => {
  await open(page, '/');
  const requests = recordRequests(page);
  await link(page, 'Emma').hover();
  await expect.poll(() => requests).toEqual(['authors', 'books']);
  await link(page, 'Emma').click();
  await expect(heading(page)).toHaveText('Emma');
  await link(page, 'Persuasion').click();
  await expect(heading(page)).toHaveText('Persuasion');
  expect(requests).toEqual(['authors', 'books']);
});

test('the old page stays under a progress bar until the data is there', async ({ page }) => {
  await open(page, '/');
  const release = await holdAnswers(page);
  await link(page, 'Authors').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(heading(page)).toContainText('Old books');
  release();
  await expect(heading(page)).toHaveText('Authors');
});

test('a change of the query asks again only if the loader has read that key', async ({ page }) => {
  const requests = recordRequests(page);
  await open(page, '/books', 'Librarian');
  await page.getByRole('searchbox').pressSequentially('emma');
  await expect(page).toHaveURL('/books?q=emma');
  expect(requests).toEqual(['books']);

  await open(page, '/admin/inventory?author=2');
  requests.length = 0;
  await button(page, 'Show every author').click();
  await expect(page.getByRole('row')).toHaveCount(25);
  expect(requests).toEqual(['books']);
});

test('an unknown book is not found at its own address, also after Back and a reload', async ({
  page,
}) => {
  await open(page, '/authors/1/books/99');
  await link(page, 'Search the catalogue').click();
  await expect(heading(page)).toHaveText('Books');
  for (const arrive of [() => page.goBack(), () => page.reload()]) {
    await arrive();
    await expect(heading(page)).toHaveText('Not on our shelves');
    await expect(page).toHaveURL('/authors/1/books/99');
  }
  await page.goForward();
  await expect(heading(page)).toHaveText('Books');
});
