import type { Page } from '@playwright/test';
import { heading, link, open } from '../support/demo';
import { expect, test } from '../support/test';

const searchBox = (page: Page) => page.getByRole('searchbox');
const order = (page: Page) => page.getByRole('combobox', { name: 'Order' });
const genre = (page: Page, name: string) => page.getByRole('checkbox', { name });
const titles = (page: Page) => page.locator('app-book-grid').getByRole('link');

test('search, genres, order and page survive a reload and Back', async ({ page }) => {
  await open(page, '/books');
  await searchBox(page).fill('e');
  await genre(page, 'Gothic').check();
  await genre(page, 'Science fiction').check();
  await order(page).selectOption('year');
  await expect(page).toHaveURL('/books?q=e&genre=gothic&genre=science-fiction&sort=year');
  await link(page, 'Next').click();

  const expectState = async () => {
    await expect(page).toHaveURL('/books?q=e&genre=gothic&genre=science-fiction&sort=year&page=2');
    await expect(titles(page)).toHaveText([
      'The Time Machine',
      'The Invisible Man',
      'The War of the Worlds',
    ]);
    await expect(searchBox(page)).toHaveValue('e');
    await expect(genre(page, 'Gothic')).toBeChecked();
    await expect(genre(page, 'Mystery')).not.toBeChecked();
    await expect(order(page)).toHaveValue('year');
  };
  await expectState();
  await page.reload();
  await expectState();
  await link(page, 'The Time Machine').click();
  await expect(heading(page)).toHaveText('The Time Machine');
  await page.goBack();
  await expectState();
});

test('Back undoes one choice, with the page that it reset', async ({ page }) => {
  await open(page, '/books?page=3');
  await genre(page, 'Mystery').check();
  await expect(page).toHaveURL('/books?genre=mystery');
  await order(page).selectOption('year');
  await expect(page).toHaveURL('/books?genre=mystery&sort=year');

  await page.goBack();
  await expect(order(page)).toHaveValue('title');
  await page.goBack();
  await expect(page).toHaveURL('/books?page=3');
  await expect(genre(page, 'Mystery')).not.toBeChecked();
});

test('a default leaves the URL', async ({ page }) => {
  await open(page, '/books?sort=year&page=2');
  await link(page, 'Previous').click();
  await expect(page).toHaveURL('/books?sort=year');
  await order(page).selectOption('title');
  await expect(page).toHaveURL('/books');
});

test('a query that makes no sense still opens the page', async ({ page }) => {
  await open(page, '/books?page=abc&sort=colour&genre=cookery');
  await expect(page.getByText('Page 1 of 4')).toBeVisible();
  await expect(order(page)).toHaveValue('title');
});

test('fast typing loses nothing, and keeps to the browsers’ limit on history', async ({ page }) => {
  await open(page, '/books');
  const entries = await page.evaluate(() => history.length);
  const writes = await page.evaluateHandle(() => {
    const times: number[] = [];
    const replaceState = history.replaceState.bind(history);
    history.replaceState = (...args) => {
      times.push(performance.now());
      replaceState(...args);
    };
    return times;
  });

  const text = 'twenty thousand leagues & 50% more + then some? '.repeat(3).trim();
  await searchBox(page).pressSequentially(text);
  await expect(page).toHaveURL((url) => url.searchParams.get('q') === text);
  await expect(searchBox(page)).toHaveValue(text);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  // Safari allows 100 writes in 30 seconds. However slow the machine, the rate stays below that.
  const times = await writes.jsonValue();
  const burst = 11;
  expect(times.length).toBeLessThanOrEqual(
    burst + (times.at(-1)! - times[0]) / (30_000 / (100 - burst)),
  );
});

test('leaving in the middle of typing does not pull the reader back', async ({ page }) => {
  await page.clock.install();
  await open(page, '/books');
  await searchBox(page).pressSequentially('around the world in eighty');
  await link(page, 'Around the World in Eighty Days').click();
  await expect(heading(page)).toHaveText('Around the World in Eighty Days');
  // Lets any write that was held back come due.
  await page.clock.runFor(1000);
  await expect(page).toHaveURL('/authors/4/books/10');
});

test('a mistyped link opens the list with its filter', async ({ page }) => {
  await open(page, '/Books.?Genre=Gothic');
  await expect(page).toHaveURL('/books?genre=Gothic');
  await expect(genre(page, 'Gothic')).toBeChecked();
});
