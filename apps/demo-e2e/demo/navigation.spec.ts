import { button, crumbs, heading, link, menu, open, ORLANDO } from '../support/demo';
import { expect, test } from '../support/test';

const TRAIL = ['Home', 'Authors', 'Virginia Woolf', 'Orlando'];

test('a deep link opens a book three levels down', async ({ page }) => {
  await open(page, ORLANDO);
  await expect(heading(page)).toHaveText('Orlando');
  await expect(menu(page).getByRole('link', { name: 'Authors' })).toHaveAttribute(
    'aria-current',
    'true',
  );
});

test('links lead down, and the browser’s Back leads up again', async ({ page }) => {
  await open(page, '/');
  await link(page, 'Authors').click();
  await link(page, 'Virginia Woolf').click();
  await link(page, 'Orlando').click();
  await expect(page).toHaveURL(ORLANDO);

  await page.goBack();
  await expect(heading(page)).toHaveText('Virginia Woolf');
  await page.goBack();
  await expect(heading(page)).toHaveText('Authors');
});

test('the breadcrumbs and the title are the same after a reload', async ({ page }) => {
  await open(page, '/books?q=orlando');
  await link(page, 'Orlando').click();
  for (const arrive of [() => page.waitForURL(ORLANDO), () => page.reload()]) {
    await arrive();
    await expect(heading(page)).toHaveText('Orlando');
    await expect(crumbs(page)).toHaveText(TRAIL);
    await expect(page).toHaveTitle('Orlando · The Reading Room');
  }

  await crumbs(page).getByRole('link', { name: 'Virginia Woolf' }).click();
  await expect(page).toHaveTitle('Virginia Woolf · The Reading Room');
});

test('an old URL redirects, with its query and fragment', async ({ page }) => {
  await open(page, '/writers/9/works/24?from=mail#top');
  await expect(page).toHaveURL(`${ORLANDO}?from=mail#top`);
  await expect(heading(page)).toHaveText('Orlando');
});

test('a redirect leaves no entry for Back to stumble over', async ({ page }) => {
  await open(page, '/');
  await link(page, 'an old bookmark').click();
  await expect(page).toHaveURL(ORLANDO);
  await page.goBack();
  await expect(page).toHaveURL('/');
});

for (const url of ['/nowhere/at/all', '/authors/abc', '/authors/99', '/authors/1/books/24']) {
  test(`${url} is not found`, async ({ page }) => {
    await open(page, url);
    await expect(heading(page)).toHaveText('Not on our shelves');
    await expect(page).toHaveURL(url);
  });
}

test.describe('the Back button of the app', () => {
  test('goes to the page before, also after a reload', async ({ page }) => {
    await open(page, '/books?q=orlando');
    await link(page, 'Orlando').click();
    await page.waitForURL(ORLANDO);
    await page.reload();
    await button(page, 'Back').click();
    await expect(page).toHaveURL('/books?q=orlando');
  });

  test('stays in the app after a deep link', async ({ page }) => {
    await page.goto('/fixture/');
    await open(page, ORLANDO);
    await button(page, 'Back').click();
    await expect(page).toHaveURL('/');
  });
});

test.describe('a new tab', () => {
  test('opens from a button, without an opener', async ({ page, context }) => {
    await open(page, ORLANDO);
    const opening = context.waitForEvent('page');
    await button(page, 'Open in a new tab').click();
    const tab = await opening;
    await expect(heading(tab)).toHaveText('Orlando');
    expect(await tab.evaluate(() => window.opener)).toBeNull();
  });

  for (const [name, click] of Object.entries({
    'Ctrl- or Cmd-click': { modifiers: ['ControlOrMeta' as const] },
    'middle click': { button: 'middle' as const },
  })) {
    test(`opens on a ${name}, and this page stays`, async ({ page, context }) => {
      await open(page, '/authors/9');
      const opening = context.waitForEvent('page');
      await link(page, 'Orlando').click(click);
      await expect(heading(await opening)).toHaveText('Orlando');
      await expect(page).toHaveURL('/authors/9');
    });
  }
});
