import type { Page } from '@playwright/test';
import { link } from '../support/demo';
import { openFixture, started } from '../support/fixture';
import { expect, test } from '../support/test';

const FULL = 'search?q=sea&page=3&from=2026-03-09&genre=poetry&sale=true&format=audio';

const expectQuery = (page: Page, query: string) =>
  expect(page).toHaveURL(`/fixture/search${query}`);

for (const [name, host] of [
  ['ngModel', 'app-model-form'],
  ['Signal Forms', 'app-signal-form'],
]) {
  test.describe(`a form with ${name}`, () => {
    const field = (page: Page, label: string) => page.locator(host).getByLabel(label);
    const isNative = name === 'ngModel';

    async function expectFields(page: Page, texts: string[], sale: boolean, formats: string[]) {
      for (const [i, label] of ['Text', 'Page', 'From', 'Genre'].entries()) {
        await expect(field(page, label)).toHaveValue(texts[i]);
      }
      await expect(field(page, 'On sale')).toBeChecked({ checked: sale });
      const format = field(page, 'Format');
      if (isNative) await expect(format.locator(':checked')).toHaveText(formats);
      else await expect(format).toHaveText(formats.join(', '));
    }
    const expectFull = (page: Page) =>
      expectFields(page, ['sea', '3', '2026-03-09', 'poetry'], true, ['Audio']);

    async function toggleFormat(page: Page, format: string) {
      if (isNative) {
        return field(page, 'Format')
          .getByText(format)
          .click({ modifiers: ['Control'] });
      }
      await field(page, 'Format').click();
      await page.locator('mat-option', { hasText: format }).click();
      await page.keyboard.press('Escape');
      await expect(page.locator('mat-option')).toHaveCount(0);
    }

    test('writes every control, and shows it again after a reload and after Back', async ({
      page,
    }) => {
      await openFixture(page, 'search');
      await expectFields(page, ['', '1', '', ''], false, ['Paper']);
      await field(page, 'Text').pressSequentially('sea');
      await expect(field(page, 'Text')).toBeFocused();
      await field(page, 'Page').fill('3');
      await field(page, 'From').pressSequentially('03092026');
      await field(page, 'Genre').selectOption('Poetry');
      await field(page, 'On sale').check();
      await toggleFormat(page, 'Audio');
      await toggleFormat(page, 'Paper');
      await expect(page).toHaveURL(`/fixture/${FULL}`);

      await page.reload();
      await expectFull(page);
      await link(page, 'Link').click();
      await expect(field(page, 'Text')).toBeHidden();
      await page.goBack();
      await expectFull(page);
    });

    test('removes the key of each control that is cleared', async ({ page }) => {
      await openFixture(page, FULL);
      for (const label of ['Text', 'Page', 'From']) await field(page, label).fill('');
      await field(page, 'Genre').selectOption('All');
      await field(page, 'On sale').uncheck();
      await toggleFormat(page, 'Audio');
      await expectQuery(page, '?format=');
      await expectFields(page, ['', '', '', ''], false, []);
      await page.reload();
      await expectFields(page, ['', '1', '', ''], false, []);
    });

    test('follows Back and Forward on the same page', async ({ page }) => {
      await openFixture(page, FULL);
      await page.evaluate(() => window.probe.go('/search'));
      await field(page, 'Page').fill('02');
      await expectQuery(page, '?page=2');
      await page.goBack();
      await expectFull(page);
      await page.goForward();
      await expectFields(page, ['', '2', '', ''], false, ['Paper']);
    });

    for (const [keys, text, query] of [
      [['Backspace', '5'], '5', '?page=5'],
      [['Backspace', '-', '2'], '-2', '?page=-2'],
      [['Backspace', '0', '7'], '07', '?page=7'],
      [['2', '.', '5'], '12.5', '?page=12'],
    ] as const) {
      test(`lets the user type ${keys.join(' ')} into a number field`, async ({ page }) => {
        await openFixture(page, 'search');
        await expect(field(page, 'Page')).toHaveValue('1');
        await field(page, 'Page').press('End');
        for (const key of keys) {
          await page.keyboard.press(key);
          await page.waitForFunction(() => !window.probe.router.currentNavigation());
        }
        await expectQuery(page, query);
        await expect(field(page, 'Page')).toHaveValue(text);
      });
    }

    test('keeps the last keys of fast typing when a link is opened at once', async ({ page }) => {
      const text = 'the-old-man-and-the-sea';
      await openFixture(page, 'search');
      await field(page, 'Text').pressSequentially(text);
      await link(page, 'Link').dispatchEvent('click');
      await expect(field(page, 'Text')).toBeHidden();
      await page.goBack();
      await expect(field(page, 'Text')).toHaveValue(text);
      await expectQuery(page, `?q=${text}`);
    });
  });
}

test('a query write skips the view transition, and a link does not', async ({ page, problems }) => {
  await page.addInitScript(() => {
    const start = document.startViewTransition.bind(document);
    document.startViewTransition = (update) => {
      const transition = start(update);
      const mark = (outcome: string) => () => (document.body.dataset['transition'] = outcome);
      transition.ready.then(mark('ran'), mark('skipped'));
      return transition;
    };
  });
  await openFixture(page, 'search', { viewTransitions: true });
  await page.locator('app-model-form').getByLabel('Text').fill('sea');
  await expect(page.locator('body')).toHaveAttribute('data-transition', 'skipped');
  await link(page, 'Link').click();
  await expect(page.locator('body')).toHaveAttribute('data-transition', 'ran');
  // Angular logs each skipped transition in development.
  for (const problem of problems.splice(0)) expect(problem).toContain('Transition was skipped');
});

test('a pasted URL is repaired in the address bar, with no entry for the typo', async ({
  page,
  problems,
}) => {
  await openFixture(page, 'authors');
  await page.goto('/fixture/Search.?Page=02&amp;q=50%_off');
  await started(page);
  await expectQuery(page, '?page=02&q=50%25_off');
  await expect(page.locator('app-model-form').getByLabel('Text')).toHaveValue('50%_off');
  await page.goBack();
  await expect(page).toHaveURL('/fixture/authors');
  // In development, Angular reports the URL before the repair sees it.
  expect(problems.splice(0)).toEqual([expect.stringContaining('NG04018')]);
});

test('a hash that the user edits is repaired', async ({ page }) => {
  await openFixture(page, '#/authors', { useHash: true });
  await page.evaluate(() => (location.hash = '#/P/Mercury_(planet)'));
  await expect(page).toHaveURL('/fixture/#/p/Mercury_%28planet%29');
  await page.goBack();
  await expect(page).toHaveURL('/fixture/#/authors');
});
