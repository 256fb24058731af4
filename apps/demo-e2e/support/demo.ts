import { expect, type Page } from '@playwright/test';

export type Role = 'Guest' | 'Member' | 'Librarian';

export const ORLANDO = '/authors/9/books/24';

export const heading = (page: Page) => page.getByRole('heading', { level: 1 });
export const menu = (page: Page, name = 'Main') => page.getByRole('navigation', { name });
export const crumbs = (page: Page) => menu(page, 'Breadcrumb').getByRole('listitem');
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function switchTo(page: Page, role: Role) {
  await page.getByRole('radio', { name: role }).check();
}

/** Opens a URL as a reader who has signed in on an earlier visit, and waits for its content. */
export async function open(page: Page, url: string, role: Role = 'Guest') {
  await page.addInitScript((text) => {
    if (location.protocol === 'http:') localStorage['reading-room.role'] ??= text;
  }, JSON.stringify(role));
  await page.goto(url);
  await expect(heading(page)).toBeVisible();
}
