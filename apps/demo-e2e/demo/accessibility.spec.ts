import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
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

/** What axe finds, in light and in dark. */
async function violationsOn(page: Page) {
  const found = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // The demo has no frames, and this mode spares axe a second tab.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    found.push(
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [colorScheme, id, html])),
    );
  }
  return found;
}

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
