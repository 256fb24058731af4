import type { NavigationBehaviorOptions } from '@angular/router';
import type { Page } from '@playwright/test';
import { heading } from '../support/demo';
import { openFixture, started } from '../support/fixture';
import { expect, test } from '../support/test';

declare const navigation: { entries(): { url: string }[]; currentEntry: { index: number } };

const go = (page: Page, url: string, extras?: NavigationBehaviorOptions) =>
  page.evaluate(([to, options]) => window.probe.go(to, options), [url, extras] as const);
const step = (page: Page, steps: number) =>
  page.evaluate((count) => window.probe.history.go(count), steps);
const setAdmin = (page: Page, isAdmin: boolean) =>
  page.evaluate((value) => window.probe.setAdmin(value), isAdmin);

async function visit(page: Page, ...urls: string[]) {
  for (const url of urls) await go(page, url);
}

/** Checks `RdtHistory` and the browser's own list against one picture, such as `/a [/b] /c`. */
async function expectHistory(page: Page, picture: string) {
  const draw = () =>
    page.evaluate(() => {
      const { history, router } = window.probe;
      const show = (urls: string[], index: number) =>
        urls.map((url, i) => (i === index ? `[${url}]` : url)).join(' ');
      return {
        library: show(
          history.entries().map(({ url }) => url),
          history.index(),
        ),
        browser: show(
          navigation.entries().map(({ url }) => url.replace(/^.*?\/fixture(?:\/#)?/, '')),
          navigation.currentEntry.index,
        ),
        canGoBack: history.canGoBack(),
        navigating: !!router.currentNavigation(),
      };
    });
  await expect.poll(draw).toEqual({
    library: picture,
    browser: picture,
    canGoBack: !picture.startsWith('['),
    navigating: false,
  });
}

for (const useHash of [false, true]) {
  test.describe(`RdtHistory under a ${useHash ? 'hash' : 'path'} location`, () => {
    const first = useHash ? '#/p/a' : 'p/a';

    test('follows a push, a replace and a redirect', async ({ page }) => {
      await openFixture(page, first, { useHash });
      await expectHistory(page, '[/p/a]');
      await go(page, '/p/b');
      await expectHistory(page, '/p/a [/p/b]');
      await go(page, '/p/c?n=1', { replaceUrl: true });
      await expectHistory(page, '/p/a [/p/c?n=1]');
      await go(page, '/old/d');
      await expectHistory(page, '/p/a /p/c?n=1 [/p/d]');
      await go(page, '/old/e', { replaceUrl: true });
      await expectHistory(page, '/p/a /p/c?n=1 [/p/e]');
      await go(page, '/p/e');
      await expectHistory(page, '/p/a /p/c?n=1 [/p/e]');
    });

    test('has one entry after a redirect on load', async ({ page }) => {
      await openFixture(page, first.replace('p/', 'old/'), { useHash });
      await expectHistory(page, '[/p/a]');
    });

    test('follows Back and Forward between entries with one URL', async ({ page }) => {
      await openFixture(page, first, { useHash });
      await visit(page, '/p/b', '/p/a', '/p/b');
      await page.goBack();
      await expectHistory(page, '/p/a /p/b [/p/a] /p/b');
      await page.goForward();
      await expectHistory(page, '/p/a /p/b /p/a [/p/b]');
      expect(await step(page, -2)).toBe(true);
      await expectHistory(page, '/p/a [/p/b] /p/a /p/b');
      await go(page, '/p/c');
      await expectHistory(page, '/p/a /p/b [/p/c]');
    });

    for (const [canceledNavigationResolution, picture] of [
      ['replace', '/p/a [/p/b] /p/b'],
      ['computed', '/p/a /admin [/p/b]'],
    ] as const) {
      for (const [who, back] of Object.entries({
        browser: (page: Page) =>
          page.evaluate(async () => {
            const popped = new Promise((resolve) =>
              addEventListener('popstate', () => setTimeout(resolve), { once: true }),
            );
            history.back();
            await popped;
          }),
        app: async (page: Page) => expect(await step(page, -1)).toBe(false),
      })) {
        test(`follows the ${who}’s refused Back, resolved by '${canceledNavigationResolution}'`, async ({
          page,
        }) => {
          await openFixture(page, first, { useHash, canceledNavigationResolution });
          await setAdmin(page, true);
          await visit(page, '/admin', '/p/b');
          await setAdmin(page, false);
          await back(page);
          await expectHistory(page, picture);
          await expect(heading(page)).toHaveText('/p/b');
        });
      }
    }

    test('adds nothing for a refused click or for skipLocationChange', async ({ page }) => {
      await openFixture(page, first, { useHash });
      expect(await go(page, '/admin')).toBe(false);
      await expectHistory(page, '[/p/a]');
      await go(page, '/p/hidden', { skipLocationChange: true });
      await expect(heading(page)).toHaveText('/p/hidden');
      await expectHistory(page, '[/p/a]');
      await go(page, '/p/b');
      await expectHistory(page, '/p/a [/p/b]');
    });

    test('knows the entries on both sides after a reload', async ({ page }) => {
      await openFixture(page, first, { useHash });
      await visit(page, '/p/b', '/p/c');
      await step(page, -1);
      await page.reload();
      await started(page);
      await expectHistory(page, '/p/a [/p/b] /p/c');
      expect(await step(page, 1)).toBe(true);
      await expectHistory(page, '/p/a /p/b [/p/c]');
    });

    test('catches up when it is first injected several pages in', async ({ page }) => {
      await openFixture(page, first, { useHash, lateHistory: true });
      await visit(page, '/p/b', '/old/c', '/p/d');
      await go(page, '/p/e', { replaceUrl: true });
      await page.goBack();
      await expect(heading(page)).toHaveText('/p/c');
      await expectHistory(page, '/p/a /p/b [/p/c] /p/e');
      expect(await step(page, -2)).toBe(true);
      await expectHistory(page, '[/p/a] /p/b /p/c /p/e');
    });

    test('settles a step past either end, and stays', async ({ page }) => {
      await openFixture(page, first, { useHash });
      await go(page, '/p/b');
      expect(await page.evaluate(() => window.probe.history.forward())).toBe(false);
      expect(await step(page, -2)).toBe(false);
      await expectHistory(page, '/p/a [/p/b]');
    });

    test('takes quick steps back one by one, and never leaves the app', async ({ page }) => {
      await openFixture(page, first, { useHash });
      await visit(page, '/p/b', '/p/c');
      const results = await page.evaluate(() => {
        const { history } = window.probe;
        return Promise.all([history.back(), history.back(), history.back()]);
      });
      expect(results).toEqual([true, true, false]);
      await expectHistory(page, '[/p/a] /p/b /p/c');
      await expect(heading(page)).toHaveText('/p/a');
    });

    test('replaces the first entry with the fallback', async ({ page }) => {
      await openFixture(page, first, { useHash });
      expect(await page.evaluate(() => window.probe.history.back({ fallback: '/p/z' }))).toBe(true);
      await expectHistory(page, '[/p/z]');
    });
  });
}
