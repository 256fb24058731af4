import { AxeBuilder } from '@axe-core/playwright';
import { button } from '../support/demo';
import { openFixture } from '../support/fixture';
import { expect, test } from '../support/test';

test('the menu follows the page’s colour scheme, and custom properties from above', async ({
  page,
}) => {
  await openFixture(page, 'authors');
  await button(page, 'More').click();
  const popup = page.locator('rdt-menu li > ul');
  const setOnRoot = (name: string, value: string) =>
    page
      .locator('html')
      .evaluate((root, [key, text]) => root.style.setProperty(key, text), [name, value]);

  for (const [scheme, background] of [
    ['light', 'rgb(255, 255, 255)'],
    ['dark', 'rgb(35, 38, 45)'],
  ]) {
    await setOnRoot('color-scheme', scheme);
    await expect(popup).toHaveCSS('background-color', background);
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .include('rdt-menu li > ul')
      .analyze();
    expect(violations).toEqual([]);
  }

  await setOnRoot('--rdt-popup-background', 'rgb(1, 2, 3)');
  await setOnRoot('--rdt-accent-color', 'rgb(4, 5, 6)');
  await expect(popup).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(button(page, 'More')).toHaveCSS('color', 'rgb(4, 5, 6)');
});
