import { expect, type Page } from '@playwright/test';
import { menu } from './demo';

export const item = (page: Page, name: string, within = 'Main') =>
  menu(page, within).locator('.rdt-menu-item', { hasText: name }).first();
export const openGroups = (page: Page, within = 'Main') =>
  menu(page, within).getByRole('button', { expanded: true });

/** Presses each key, and checks where the focus is after it. */
export async function walk(page: Page, ...steps: [key: string, focused: string][]) {
  for (const [key, focused] of steps) {
    await page.keyboard.press(key);
    await expect(page.locator(':focus'), `after ${key}`).toHaveText(focused);
  }
}
