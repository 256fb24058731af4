import type { Page } from '@playwright/test';
import { button, heading, link, open, switchTo } from '../support/demo';
import { expect, test } from '../support/test';

/** The lazy chunks of routes that the browser has asked for, by name. */
function recordChunks(page: Page) {
  const chunks: string[] = [];
  page.on('request', (request) => {
    const name = /\/(book-page|shelf-page|admin)[.-]/.exec(request.url())?.[1];
    if (name) chunks.push(name);
  });
  return chunks;
}

/** Makes a round trip, so that any request that was started earlier has been seen. */
async function roundTrip(page: Page) {
  await page.evaluate(() => fetch('favicon.svg').then((response) => response.text()));
}

test('hover fetches the code once, and the click needs nothing more', async ({ page }) => {
  const chunks = recordChunks(page);
  await open(page, '/');
  await expect(link(page, 'Emma')).toBeVisible();
  expect(chunks).toEqual([]);

  await link(page, 'Emma').hover();
  await expect.poll(() => chunks).toEqual(['book-page']);
  await expect(page).toHaveURL('/');

  await link(page, 'Frankenstein').hover();
  await link(page, 'Emma').click();
  await expect(heading(page)).toHaveText('Emma');
  expect(chunks).toEqual(['book-page']);
});

test('focus fetches lazy children', async ({ page }) => {
  const chunks = recordChunks(page);
  await open(page, '/', 'Librarian');
  await button(page, 'Manage the library').focus();
  await expect.poll(() => chunks).toEqual(['admin']);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a finger that has not lifted yet fetches the code', async ({ page, context }) => {
    const chunks = recordChunks(page);
    await open(page, '/', 'Member');
    const { x, y } = (await link(page, 'Open my shelf').boundingBox())!;
    const devTools = await context.newCDPSession(page);
    await devTools.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + 20, y: y + 20 }],
    });
    await expect.poll(() => chunks).toEqual(['shelf-page']);
    await expect(page).toHaveURL('/');
  });
});

test('a refused link fetches nothing until it is allowed', async ({ page }) => {
  const chunks = recordChunks(page);
  await open(page, '/');
  await link(page, 'Open my shelf').hover();
  await button(page, 'Manage the library').hover();
  await roundTrip(page);
  expect(chunks).toEqual([]);

  await switchTo(page, 'Member');
  await link(page, 'Open my shelf').hover();
  await expect.poll(() => chunks).toEqual(['shelf-page']);
});

test('a refused deep link fetches nothing', async ({ page }) => {
  const chunks = recordChunks(page);
  await open(page, '/admin/inventory');
  await expect(heading(page)).toHaveText('Sign in');
  expect(chunks).toEqual([]);
});

test('under Save-Data, only the click fetches', async ({ page, context }) => {
  const devTools = await context.newCDPSession(page);
  await devTools.send('Emulation.setDataSaverOverride', { dataSaverEnabled: true });
  const chunks = recordChunks(page);
  await open(page, '/');
  await link(page, 'Emma').hover();
  await link(page, 'Emma').focus();
  await roundTrip(page);
  expect(chunks).toEqual([]);

  await link(page, 'Emma').click();
  await expect(heading(page)).toHaveText('Emma');
  expect(chunks).toEqual(['book-page']);
});

for (const { chunk, control, arrival } of [
  {
    chunk: 'shelf-page',
    control: (page: Page) => link(page, 'Open my shelf'),
    arrival: 'My shelf',
  },
  { chunk: 'admin', control: (page: Page) => button(page, 'Manage the library'), arrival: 'Admin' },
]) {
  test(`a failed fetch of ${chunk} does not spoil the click`, async ({ page, problems }) => {
    await page.route(`**/${chunk}*.js`, (route) => route.abort(), { times: 1 });
    await open(page, '/', 'Librarian');
    await control(page).hover();
    // The browser itself logs the request that this test breaks.
    await expect.poll(() => problems).toEqual(['Failed to load resource: net::ERR_FAILED']);
    problems.length = 0;

    await control(page).click();
    await expect(heading(page)).toHaveText(arrival);
  });
}
