import { violationsOn } from '../support/axe';
import { button, open, ORLANDO, type Role } from '../support/demo';
import { expect, test } from '../support/test';

const PAGES: [string, Role][] = [
  ['/', 'Guest'],
  ['/books?genre=gothic&genre=novel', 'Guest'],
  ['/authors', 'Guest'],
  [ORLANDO, 'Member'],
  ['/sign-in?returnUrl=%2Fshelf', 'Guest'],
  ['/admin/inventory', 'Librarian'],
  ['/admin/reports/genres', 'Librarian'],
  ['/nowhere', 'Guest'],
];

for (const [url, role] of PAGES) {
  test(`axe finds nothing on ${url}`, async ({ page }) => {
    await open(page, url, role);
    expect(await violationsOn(page)).toEqual([]);
  });
}

test('axe finds nothing with the menu open', async ({ page }) => {
  await open(page, '/books?genre=gothic');
  await button(page, 'Discover').click();
  await button(page, 'Genres').click();
  await expect(page.getByRole('link', { name: 'Gothic' })).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
});

test('no page scrolls sideways on a narrow screen', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  for (const [url] of PAGES) {
    await open(page, url, 'Librarian');
    expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBe(320);
  }
});
