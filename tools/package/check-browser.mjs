import { expect } from '@playwright/test';
import { visit } from './visit.mjs';

/** What has to work in every installed app. */
export async function checkBrowser(check, site, app) {
  const test = (name, start, act) => check(name, () => visit(site, start, act));

  await test('a plain route works as before', { path: '/plain' }, async (page) => {
    await expect(page.locator('h1')).toHaveText('Plain');
    await page.getByRole('link', { name: 'Home' }).click();
    await expect(page.locator('h1')).toHaveText('/ []');
  });

  await test('a typed link gives its page a parsed param', { path: '/' }, async (page) => {
    await expect(page.locator('#author')).toHaveAttribute('href', '/authors/3');
    await page.locator('#author').click();
    await expect(page.locator('h1')).toHaveText('Next is 4');
    await expect(page).toHaveTitle('Author 3 for guest');
    await expect(page.locator('rdt-breadcrumbs li')).toHaveText(['Authors', 'Author 3 for guest']);
    await page.goBack();
    await expect(page.locator('h1')).toHaveText('/ []');
  });

  await test(
    'a permission opens a link, a menu item and a lazy NgModule',
    { path: '/' },
    async (page) => {
      await expect(page.locator('#user')).toHaveAttribute('aria-disabled', 'true');
      await expect(page.locator('rdt-menu a')).toHaveText(['Home', 'Authors']);

      await page.getByRole('button', { name: 'Sign in' }).click();
      await expect(page.locator('#user')).toHaveAttribute('href', '/admin/users/7');
      const item = page.locator('rdt-menu').getByRole('link', { name: 'User' });
      await item.click();
      await expect(page.locator('h1')).toHaveText('/admin/users/:userId [1]');
      await expect(item).toHaveAttribute('aria-current', 'page');
    },
  );

  await test(
    'routerLinkActive marks a link and its ancestor',
    { path: '/authors/3' },
    async (page) => {
      await expect(page.locator('p.on > a.on')).toHaveText('Woolf');
      await page.getByRole('link', { name: 'Home' }).click();
      await expect(page.locator('.on')).toHaveCount(0);
    },
  );

  await test('a refused deep link lands elsewhere', { path: '/admin/users/7' }, async (page) => {
    await expect(page.locator('h1')).toHaveText(app.standalone ? '/login []' : '/ []');
  });

  await test('a redirect keeps query and fragment', { path: '/writers/5?x=1#f' }, async (page) => {
    await expect(page.locator('h1')).toHaveText('Next is 6');
    await expect(page).toHaveURL('/authors/5?x=1#f');
  });
}
