import type { Locator } from '@playwright/test';
import { button, heading, link } from '../support/demo';
import { openFixture } from '../support/fixture';
import { expect, test } from '../support/test';

const lookOf = (control: Locator) =>
  control.evaluate((element) => {
    const { color, backgroundColor, cursor } = getComputedStyle(element);
    return { color, backgroundColor, cursor };
  });

test.beforeEach(({ page }) => openFixture(page, 'material'));

for (const [name, control] of Object.entries({ button, anchor: link })) {
  test(`a Material ${name} looks disabled for as long as it is refused`, async ({ page }) => {
    const enabled = await lookOf(control(page, 'Enabled'));
    const disabled = await lookOf(control(page, 'Disabled'));
    expect(disabled.backgroundColor).not.toBe(enabled.backgroundColor);

    for (const isAdmin of [false, true, false]) {
      await page.evaluate((value) => window.probe.setAdmin(value), isAdmin);
      await expect(control(page, 'Manage')).toBeEnabled({ enabled: isAdmin });
      await expect
        .poll(() => lookOf(control(page, 'Manage')))
        .toEqual(isAdmin ? enabled : disabled);
    }
  });

  test(`a Material ${name} navigates`, async ({ page }) => {
    await page.evaluate(() => window.probe.setAdmin(true));
    await control(page, 'Manage').click();
    await expect(heading(page)).toHaveText('/admin');
  });
}

test('a Material menu shows what is allowed, and navigates by keyboard', async ({ page }) => {
  const items = page.getByRole('menuitem');
  await button(page, 'Go to').press('Enter');
  await expect(items).toHaveText(['Authors', 'Angular', 'Print']);
  await expect(items.first()).toHaveAttribute('href', '/fixture/authors');
  await expect(items.last()).toBeDisabled();

  await page.evaluate(() => window.probe.setAdmin(true));
  await expect(items).toHaveText(['Authors', 'Staff', 'Angular', 'Print']);
  for (const [focused, key] of [
    ['Authors', 'ArrowDown'],
    ['Staff', 'ArrowRight'],
    ['Admin', 'Enter'],
  ]) {
    await expect(page.locator(':focus')).toHaveText(focused);
    await page.keyboard.press(key);
  }
  await expect(heading(page)).toHaveText('/admin');
  await expect(items).toHaveCount(0);
});
