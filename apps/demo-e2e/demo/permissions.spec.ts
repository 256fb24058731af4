import { button, heading, link, menu, open, switchTo } from '../support/demo';
import { expect, test } from '../support/test';

test('the role switch changes the menu and the links at once', async ({ page }) => {
  const bar = menu(page).locator('.rdt-menu-item:visible');
  const shelf = link(page, 'Open my shelf');
  const admin = button(page, 'Manage the library');

  await open(page, '/');
  await expect(bar).toHaveText(['Books', 'Authors', 'Discover']);
  await expect(shelf).toBeDisabled();
  await expect(admin).toBeDisabled();

  await switchTo(page, 'Member');
  await expect(bar).toHaveText(['Books', 'Authors', 'Discover', 'My shelf']);
  await expect(shelf).toHaveAttribute('href', '/shelf');
  await expect(admin).toBeDisabled();

  await switchTo(page, 'Librarian');
  await expect(bar).toHaveText(['Books', 'Authors', 'Discover', 'My shelf', 'Admin']);
  await expect(admin).toBeEnabled();

  await switchTo(page, 'Guest');
  await expect(bar).toHaveText(['Books', 'Authors', 'Discover']);
  await expect(shelf).not.toHaveAttribute('href');
});

test('a refused link does not navigate', async ({ page }) => {
  await open(page, '/');
  await link(page, 'Open my shelf').click({ force: true });
  await link(page, 'Authors').click();
  await page.waitForURL('/authors');
  await page.goBack();
  await expect(page).toHaveURL('/');
});

test('giving up a role closes the page that needed it', async ({ page }) => {
  await open(page, '/admin/inventory', 'Librarian');
  await switchTo(page, 'Member');
  await expect(heading(page)).toHaveText('Sign in');
  await expect(page).toHaveURL('/sign-in?returnUrl=%2Fadmin%2Finventory');
});

test('signing in returns to the refused page, and leaves no entry of its own', async ({ page }) => {
  await open(page, '/authors');
  await page.goto('/admin/inventory?author=2#top');
  await button(page, 'Continue as a Member').click();
  await expect(page.getByRole('status')).toContainText('browsing as a Member');
  await expect(heading(page)).toHaveText('Sign in');

  await button(page, 'Continue as a Librarian').click();
  await expect(page).toHaveURL('/admin/inventory?author=2#top');
  await expect(page.getByRole('table').getByRole('link')).toHaveText([
    'Frankenstein',
    'The Last Man',
  ]);

  await page.goBack();
  await expect(page).toHaveURL('/authors');
});

test('signing in follows no returnUrl that leaves the app', async ({ page, baseURL }) => {
  // The same server under another name is another origin.
  const elsewhere = new URL('/shelf', baseURL!.replace('127.0.0.1', 'localhost')).href;
  for (const returnUrl of [
    elsewhere,
    elsewhere.replace('http:', ''),
    'javascript:void 0',
    '/no/page',
  ]) {
    await page.goto(`/sign-in?${new URLSearchParams({ returnUrl })}`);
    await button(page, 'Continue as a Member').click();
    await expect(page).toHaveURL('/');
  }
});
