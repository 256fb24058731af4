import type { Page } from '@playwright/test';
import type { FixtureOptions } from '../fixture/probe';

/** Opens the fixture app at a URL below its base href, and waits for its first page. */
export async function openFixture(page: Page, url: string, options: FixtureOptions = {}) {
  await page.context().addInitScript((given) => (window.fixtureOptions = given), options);
  await page.goto(`/fixture/${url}`);
  await started(page);
}

export async function started(page: Page) {
  await page.waitForFunction(() => window.probe?.router.navigated);
}
