import { heading, menu, open } from '../support/demo';
import { item, openGroups, walk } from '../support/menu';
import { expect, test } from '../support/test';

test.describe('the horizontal menu', () => {
  test.beforeEach(({ page }) => open(page, '/', 'Member'));

  test('works with Tab, Space and Enter alone', async ({ page }) => {
    await walk(
      page,
      ['Tab', 'The Reading Room'],
      ['Tab', 'Books'],
      ['Tab', 'Authors'],
      ['Tab', 'Discover'],
      ['Space', 'Discover'],
    );
    await expect(openGroups(page)).toHaveText(['Discover']);
    await walk(page, ['Tab', 'Oldest first'], ['Enter', 'Discover']);
    await expect(page).toHaveURL('/books?sort=year');
    await expect(openGroups(page)).toHaveCount(0);
  });

  test('moves along the bar with the arrows, Home and End', async ({ page }) => {
    await item(page, 'Books').focus();
    await walk(
      page,
      ['ArrowRight', 'Authors'],
      ['End', 'My shelf'],
      ['ArrowRight', 'Books'],
      ['ArrowLeft', 'My shelf'],
      ['Home', 'Books'],
    );
  });

  test('goes into nested groups, and out with one Escape for each', async ({ page }) => {
    await item(page, 'Discover').focus();
    await walk(
      page,
      ['ArrowDown', 'Oldest first'],
      ['ArrowUp', 'Project Gutenberg'],
      ['ArrowUp', 'Genres'],
      ['ArrowRight', 'Novel'],
      ['ArrowDown', 'Gothic'],
      ['End', 'Project Gutenberg'],
      ['ArrowUp', 'Science fiction'],
    );
    await expect(openGroups(page)).toHaveText(['Discover', 'Genres']);
    await walk(page, ['Escape', 'Genres']);
    await expect(openGroups(page)).toHaveText(['Discover']);
    await walk(page, ['Escape', 'Discover']);
    await expect(openGroups(page)).toHaveCount(0);
  });

  test('closes when Tab leaves the popup', async ({ page }) => {
    await item(page, 'Discover').focus();
    await walk(
      page,
      ['ArrowDown', 'Oldest first'],
      ['End', 'Project Gutenberg'],
      ['Tab', 'My shelf'],
    );
    await expect(openGroups(page)).toHaveCount(0);
  });

  test('closes on a click outside', async ({ page }) => {
    await item(page, 'Discover').click();
    await item(page, 'Genres').click();
    await expect(openGroups(page)).toHaveCount(2);
    await page.getByRole('contentinfo').click();
    await expect(openGroups(page)).toHaveCount(0);
  });

  test('marks only the filter that is in force', async ({ page }) => {
    for (const name of ['Discover', 'Genres', 'Gothic']) await item(page, name).click();
    await expect(menu(page).locator('[aria-current=page]')).toHaveText(['Books', 'Gothic']);
    await expect(menu(page).locator('[aria-current=true]')).toHaveText(['Discover', 'Genres']);
  });

  test('mirrors the arrows and the popup from right to left', async ({ page }) => {
    await page.evaluate(() => (document.dir = 'rtl'));
    await item(page, 'Books').focus();
    await walk(
      page,
      ['ArrowLeft', 'Authors'],
      ['ArrowLeft', 'Discover'],
      ['ArrowDown', 'Oldest first'],
      ['ArrowDown', 'Genres'],
      ['ArrowLeft', 'Novel'],
      ['ArrowRight', 'Genres'],
    );
    const [button, popup] = await Promise.all(
      [item(page, 'Discover'), menu(page).locator('li > ul:visible')].map((part) =>
        part.evaluate((element) => element.getBoundingClientRect().right),
      ),
    );
    expect(popup).toBeCloseTo(button, 0);
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`keeps a popup on the screen at the end of the bar, ${dir}`, async ({ page }) => {
      await page.setViewportSize({ width: 640, height: 700 });
      await page.evaluate((value) => (document.dir = value), dir);
      await page.addStyleTag({ content: 'rdt-menu nav > ul { justify-content: end }' });
      await page.addStyleTag({ content: ':root { --rdt-popup-min-width: 20rem }' });
      await item(page, 'Discover').click();
      await expect(menu(page).locator('li > ul:visible')).toBeInViewport({ ratio: 0.99 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
    });
  }
});

test.describe('the vertical menu', () => {
  test('opens the group of a deep link, and keeps it open', async ({ page }) => {
    await open(page, '/admin/reports/decades', 'Librarian');
    await expect(item(page, 'By decade', 'Admin')).toHaveAttribute('aria-current', 'page');
    await heading(page).click();
    await expect(openGroups(page, 'Admin')).toHaveText(['Reports']);
  });

  test('follows the rows that are to be seen', async ({ page }) => {
    await open(page, '/admin', 'Librarian');
    await item(page, 'Inventory', 'Admin').focus();
    await walk(
      page,
      ['End', 'Reports'],
      ['ArrowRight', 'By genre'],
      ['ArrowUp', 'Reports'],
      ['ArrowDown', 'By genre'],
      ['Home', 'Inventory'],
      ['End', 'By decade'],
      ['Enter', 'By decade'],
    );
    await expect(heading(page)).toHaveText('Books by decade');
    await walk(page, ['ArrowLeft', 'Reports']);
    await expect(openGroups(page, 'Admin')).toHaveCount(0);
  });
});
