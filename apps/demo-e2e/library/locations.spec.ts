import { button, heading, link } from '../support/demo';
import { openFixture } from '../support/fixture';
import { expect, test } from '../support/test';

for (const { name, useHash, prefix } of [
  { name: 'a base href', useHash: false, prefix: '' },
  { name: 'a hash location', useHash: true, prefix: '#/' },
]) {
  test.describe(`an NgModule app with zone.js under ${name}`, () => {
    const root = `/fixture/${prefix}`;

    test.beforeEach(({ page }) => openFixture(page, `${prefix}p/first`, { useHash }));

    test('opens a deep link, follows a link, reloads and goes back', async ({ page }) => {
      await expect(heading(page)).toHaveText('/p/first');
      await link(page, 'Link').click();
      await expect(page).toHaveURL(`${root}p/a%20b?n=2#top`);
      await expect(link(page, 'Link')).toHaveClass('active');

      await page.reload();
      await expect(heading(page)).toHaveText('/p/a%20b?n=2#top');
      await page.goBack();
      await expect(heading(page)).toHaveText('/p/first');
      await expect(link(page, 'Link')).not.toHaveClass('active');
    });

    test('gives anchors a URL that the browser can follow', async ({ page, baseURL }) => {
      const href = await link(page, 'Link').evaluate((anchor: HTMLAnchorElement) => anchor.href);
      expect(href).toBe(`${baseURL}${root}p/a%20b?n=2#top`);
    });

    test('opens a new tab from a button', async ({ page, context }) => {
      const opening = context.waitForEvent('page');
      await button(page, 'New tab').click();
      const tab = await opening;
      await expect(heading(tab)).toHaveText('/p/tab');
      await expect(tab).toHaveURL(`${root}p/tab`);
      await expect(page).toHaveURL(`${root}p/first`);
    });

    test('parses its own full URLs, and no others', async ({ page, baseURL }) => {
      const parse = (url?: string) =>
        page.evaluate((text) => {
          const match = window.probe.service.parseAbsoluteUrl(text);
          return match && { ...match.params, ...match.query, fragment: match.fragment };
        }, url);

      expect(await parse()).toEqual({ name: 'first', fragment: null });
      expect(await parse('/p/x')).toEqual({ name: 'x', fragment: null });
      expect(await parse(`${baseURL}${root}p/a%20b?n=2#top`)).toEqual({
        name: 'a b',
        n: 2,
        fragment: 'top',
      });
      expect(await parse(`${baseURL}/${prefix}p/x`)).toBeNull();
      expect(await parse(`${baseURL}/fixtures/${prefix}p/x`)).toBeNull();
      expect(await parse(`https://example.org${root}p/x`)).toBeNull();
    });

    test('keeps the menu in step with a permission', async ({ page }) => {
      await button(page, 'More').click();
      await expect(link(page, 'Authors')).toBeVisible();
      await expect(link(page, 'Admin')).toHaveCount(0);
      await page.evaluate(() => window.probe.setAdmin(true));
      await link(page, 'Admin').click();
      await expect(page).toHaveURL(`${root}admin`);
      await expect(button(page, 'More')).toHaveAttribute('aria-current', 'true');
    });
  });
}
