import type { Page } from '@playwright/test';
import { violationsOn } from '../support/axe';
import { button, crumbs, heading, link, menu } from '../support/demo';
import { expect, test } from '../support/test';

const BASE = '/languages';

const dialog = (page: Page) => page.getByRole('dialog');

test.describe('a sticky language', () => {
  test('is the default one at /', async ({ page }) => {
    await page.goto(`${BASE}/`);
    await expect(page).toHaveURL(`${BASE}/en`);
    await expect(menu(page).locator('[aria-current]')).toHaveText(['Home']);
  });

  test('goes with each link, and only the page is marked as current', async ({ page }) => {
    await page.goto(`${BASE}/de`);
    await link(page, 'Kontakte').click();
    await expect(page).toHaveURL(`${BASE}/de/contacts`);
    await expect(link(page, 'Ben Adler')).toHaveAttribute('href', `${BASE}/de/contacts/2`);
    await expect(menu(page).locator('[aria-current]')).toHaveText(['Kontakte']);
  });

  test('is switched on the page, with the menu, the crumbs and the tab', async ({ page }) => {
    const expectLabels = async (home: string, contacts: string, login: string) => {
      await expect(menu(page).getByRole('link')).toHaveText([home, contacts, login]);
      await expect(crumbs(page)).toHaveText([home, contacts]);
      await expect(page).toHaveTitle(contacts);
    };
    await page.goto(`${BASE}/en/contacts?q=Ada#top`);
    await expectLabels('Home', 'Contacts', 'Sign in');
    const list = await heading(page).elementHandle();

    await link(page, 'Deutsch').click();
    await expect(page).toHaveURL(`${BASE}/de/contacts?q=Ada#top`);
    await expectLabels('Startseite', 'Kontakte', 'Anmelden');
    await expect(link(page, 'Ada Gray')).toHaveAttribute('href', `${BASE}/de/contacts/31?q=Ada`);
    expect(await list!.evaluate((element) => element.isConnected)).toBe(true);

    await page.goBack();
    await expectLabels('Home', 'Contacts', 'Sign in');
  });

  test('takes a refused deep link to its login, and back', async ({ page }) => {
    await page.goto(`${BASE}/de/account`);
    await expect(page).toHaveURL(`${BASE}/de/login?returnUrl=%2Fde%2Faccount`);
    await expect(page).toHaveTitle('Anmelden');
    await button(page, 'Anmelden').click();
    await expect(page).toHaveURL(`${BASE}/de/account`);
    await expect(heading(page)).toHaveText('Konto');
  });
});

test('a side panel stays open for links with preserveOutlets, and for no other', async ({
  page,
}) => {
  await page.goto(`${BASE}/en`);
  await link(page, 'Help').click();
  await page.getByLabel('Question').fill('Where?');

  await link(page, 'Browse the contacts').click();
  await expect(page).toHaveURL(`${BASE}/en/contacts(side:help)`);
  await link(page, 'Deutsch').click();
  await expect(page).toHaveURL(`${BASE}/de/contacts(side:help)`);
  await expect(page.getByLabel('Frage')).toHaveValue('Where?');

  await link(page, 'Anmelden').click();
  await expect(page).toHaveURL(`${BASE}/de/login`);
  await expect(page.getByRole('complementary')).toHaveCount(0);
});

test.describe('a dialog with its own URL', () => {
  const LIST = `${BASE}/en/contacts?q=er`;
  const DIALOG = `${BASE}/en/contacts/55?q=er`;

  // An open dialog hides the page from `getByRole`.
  const row = (page: Page) => page.locator('a', { hasText: 'Eva Keller' });
  const topOfRow = async (page: Page) => (await row(page).boundingBox())!.y;

  /** Filters and scrolls the list, and opens the dialog. Gives the place of its row on the screen. */
  async function openFromList(page: Page): Promise<number> {
    await page.goto(`${BASE}/en/contacts`);
    await page.getByLabel('Filter').fill('er');
    await expect(page).toHaveURL(LIST);
    await row(page).evaluate((element) => element.scrollIntoView({ block: 'center' }));
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(500);
    const top = await topOfRow(page);
    await row(page).click();
    await expectDialog(page);
    return top;
  }

  async function expectDialog(page: Page): Promise<void> {
    await expect(page).toHaveURL(DIALOG);
    await expect(dialog(page)).toHaveAccessibleName('Eva Keller');
    await expect(dialog(page).locator(':focus')).toHaveCount(1);
  }

  async function expectList(page: Page): Promise<void> {
    await expect(page).toHaveURL(LIST);
    await expect(dialog(page)).toHaveCount(0);
    await expect(page.getByLabel('Filter')).toHaveValue('er');
  }

  const WAYS_OUT: Record<string, (page: Page) => Promise<unknown>> = {
    Back: (page) => page.evaluate(() => history.back()),
    Escape: (page) => page.keyboard.press('Escape'),
    'its button': (page) => button(page, 'Close').click(),
    'the backdrop': (page) => page.mouse.click(5, 5),
  };

  for (const [name, leave] of Object.entries(WAYS_OUT)) {
    test(`closes by ${name}, and the list is as it was`, async ({ page }) => {
      const top = await openFromList(page);
      expect(await topOfRow(page)).toBe(top);
      await leave(page);
      await expectList(page);
      await expect(row(page)).toBeFocused();
      expect(await topOfRow(page)).toBe(top);
    });

    test(`asks canDeactivate before it closes by ${name}`, async ({ page }) => {
      const top = await openFromList(page);
      await page.getByLabel('Note').fill('Call back');

      await Promise.all([page.waitForEvent('dialog').then((ask) => ask.dismiss()), leave(page)]);
      await expect(page).toHaveURL(DIALOG);
      await expect(page.getByLabel('Note')).toHaveValue('Call back');

      await Promise.all([page.waitForEvent('dialog').then((ask) => ask.accept()), leave(page)]);
      await expectList(page);
      expect(await topOfRow(page)).toBe(top);
    });
  }

  test('opens again on Forward, over the list as it was', async ({ page }) => {
    const top = await openFromList(page);
    await page.goBack();
    await expectList(page);
    await page.goForward();
    await expectDialog(page);
    expect(await topOfRow(page)).toBe(top);
  });

  test('opens after a reload, and Back still closes it', async ({ page }) => {
    await openFromList(page);
    await page.reload();
    await expectDialog(page);
    await page.goBack();
    await expectList(page);
  });

  test('opens from a shared link, and closes onto the filtered list', async ({ page }) => {
    await page.goto(DIALOG);
    await expectDialog(page);
    await expect(page).toHaveTitle('Contact');
    await button(page, 'Close').click();
    await expectList(page);
    await expect(page.getByRole('link', { name: /er$/ })).toHaveCount(50);
  });

  test('gives axe nothing to find', async ({ page }) => {
    await page.goto(DIALOG);
    await expectDialog(page);
    expect(await violationsOn(page)).toEqual([]);
  });
});
