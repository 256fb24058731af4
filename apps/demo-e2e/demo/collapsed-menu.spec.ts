import type { Page } from '@playwright/test';
import { violationsOn } from '../support/axe';
import { button, heading, menu, open } from '../support/demo';
import { item, openGroups, walk } from '../support/menu';
import { expect, test } from '../support/test';

const toggle = (page: Page) => button(page, 'Menu');
const panel = (page: Page) => menu(page).locator('.rdt-menu-panel');
const bar = (page: Page) => menu(page).locator('> ul');

test.use({ viewport: { width: 375, height: 700 } });

test.describe('the collapsed menu', () => {
  test.beforeEach(({ page }) => open(page, '/', 'Member'));

  test('is one labelled button, which opens a panel over the page', async ({ page }) => {
    await expect(menu(page).locator('a:visible, button:visible')).toHaveText(['Menu']);
    await expect(toggle(page)).toHaveAttribute('aria-expanded', 'false');
    const before = await heading(page).boundingBox();

    await toggle(page).click();
    await expect(toggle(page)).toHaveAttribute('aria-expanded', 'true');
    await expect(panel(page)).toHaveId((await toggle(page).getAttribute('aria-controls'))!);
    await expect(panel(page).locator('.rdt-menu-item:visible')).toHaveText([
      'Books',
      'Authors',
      'Discover',
      'My shelf',
    ]);
    expect(await heading(page).boundingBox()).toEqual(before);

    await toggle(page).click();
    await expect(bar(page)).toBeHidden();
  });

  test('works with Tab and Enter alone, and gives the focus back', async ({ page }) => {
    await walk(page, ['Tab', 'The Reading Room'], ['Tab', 'Menu'], ['Enter', 'Menu']);
    await expect(panel(page)).toBeVisible();
    await walk(page, ['Tab', 'Books'], ['Tab', 'Authors'], ['Enter', 'Menu']);
    await expect(page).toHaveURL('/authors');
    await expect(bar(page)).toBeHidden();
  });

  test('moves as a vertical menu, and closes one level for each Escape', async ({ page }) => {
    await toggle(page).focus();
    await walk(
      page,
      ['ArrowDown', 'Books'],
      ['End', 'My shelf'],
      ['ArrowUp', 'Discover'],
      ['ArrowRight', 'Oldest first'],
      ['Escape', 'Discover'],
      ['ArrowLeft', 'Discover'],
    );
    await expect(openGroups(page)).toHaveText(['Menu']);
    await walk(page, ['Escape', 'Menu']);
    await expect(bar(page)).toBeHidden();
  });

  test('closes on Escape at its button', async ({ page }) => {
    await toggle(page).press('Space');
    await expect(panel(page)).toBeVisible();
    await walk(page, ['Escape', 'Menu']);
    await expect(bar(page)).toBeHidden();
  });

  test('closes when Tab leaves it, and on a click outside', async ({ page }) => {
    await toggle(page).focus();
    await walk(page, ['ArrowDown', 'Books'], ['End', 'My shelf']);
    await page.keyboard.press('Tab');
    await expect(bar(page)).toBeHidden();

    await toggle(page).click();
    await expect(panel(page)).toBeVisible();
    await page.getByRole('contentinfo').click();
    await expect(bar(page)).toBeHidden();
  });

  test('closes on Back', async ({ page }) => {
    await toggle(page).click();
    await item(page, 'Authors').click();
    await expect(page).toHaveURL('/authors');
    await toggle(page).click();
    await expect(item(page, 'Authors')).toHaveAttribute('aria-current', 'page');
    await page.goBack();
    await expect(bar(page)).toBeHidden();
  });

  test('mirrors the arrows from right to left', async ({ page }) => {
    await page.evaluate(() => (document.dir = 'rtl'));
    await toggle(page).focus();
    await walk(
      page,
      ['ArrowDown', 'Books'],
      ['End', 'My shelf'],
      ['ArrowUp', 'Discover'],
      ['ArrowLeft', 'Oldest first'],
      ['ArrowRight', 'Discover'],
    );
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`stays on the screen as its groups open, ${dir}`, async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 700 });
      await page.evaluate((value) => (document.dir = value), dir);
      // As under a large font, the rows of a group are wider than those at the top.
      await page.addStyleTag({ content: 'rdt-menu li li { font-size: 1.5rem }' });
      await toggle(page).click();
      for (const name of ['Discover', 'Genres']) await item(page, name).click();
      await expect(item(page, 'Gothic')).toBeVisible();
      const { x, width } = (await panel(page).boundingBox())!;
      expect(x).toBeGreaterThanOrEqual(8);
      expect(x + width).toBeLessThanOrEqual(312);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    });
  }

  test('is the same bar as ever once the viewport is wider', async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 700 });
    await expect(toggle(page)).toBeHidden();
    await expect(page.locator('rdt-menu')).toHaveClass(/rdt-menu-horizontal/);
    const before = await bar(page).boundingBox();

    await page.setViewportSize({ width: 375, height: 700 });
    await expect(page.locator('rdt-menu')).not.toHaveClass(/rdt-menu-horizontal/);
    await toggle(page).click();
    await expect(panel(page)).toBeVisible();
    await page.setViewportSize({ width: 1280, height: 700 });
    await expect(panel(page)).toHaveCount(0);
    await expect.poll(() => bar(page).boundingBox()).toEqual(before);
  });

  test('gives axe nothing to find, closed or open', async ({ page }) => {
    expect(await violationsOn(page)).toEqual([]);
    await toggle(page).click();
    for (const name of ['Discover', 'Genres']) await item(page, name).click();
    await expect(item(page, 'Gothic')).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);
  });
});

test('the collapsed menu has one size from its first render on', async ({ page }) => {
  await page.addInitScript(() => {
    const sizes = new Set<string>();
    Object.assign(window, { sizes });
    // This sees every state of the DOM that the browser could have painted.
    new MutationObserver(() => {
      const box = document.querySelector('rdt-menu:has(a)')?.getBoundingClientRect();
      if (box) sizes.add(`${box.width} × ${box.height}`);
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
  await open(page, '/books?genre=gothic', 'Librarian');
  const { width, height } = (await toggle(page).boundingBox())!;
  expect(await page.evaluate('[...sizes]')).toEqual([`${width} × ${height}`]);
});
