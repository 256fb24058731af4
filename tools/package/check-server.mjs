import { expect } from '@playwright/test';
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { checkResponses } from './check-responses.mjs';
import { render } from './render.mjs';
import { visit } from './visit.mjs';

const PRERENDERED_TAGS = {
  sea: 'sea',
  é: '%C3%A9',
  'a b': 'a%20b',
  日本: '%E6%97%A5%E6%9C%AC',
  'a+b=c&d': 'a%2Bb%3Dc&d',
};
const FALLBACK_TAGS = {
  '50%': '50%25',
  'Film (1999)': 'Film%20%281999%29',
  'a/b': 'a%2Fb',
  'a?b#c;d': 'a%3Fb%23c%3Bd',
};

function authorPageFor(user, authorId) {
  const title = `Author ${authorId} for ${user}`;
  return {
    title,
    menu: ['Home', 'Authors', ...(user === 'ada' ? ['User'] : [])],
    crumbs: ['Authors', title],
    links: ['/authors/3', user === 'ada' ? '/admin/users/7' : null],
  };
}

export async function checkServer(check, site, app) {
  const get = (path, user) => render(site.origin, path, user);
  const renders = async (path, mode, heading, user) => {
    const page = await get(path, user);
    assert.deepEqual([page.status, page.mode, page.heading], [200, mode, heading]);
    return page;
  };
  const redirects = async (path, target) => {
    const { status, headers } = await get(path);
    assert.deepEqual([status, headers.get('location')], [302, target]);
  };

  await check('the HTML waits for a slow title and a slow permission', async () => {
    const { navigation } = await renders('/authors/3', 'ssr', 'Next is 4', 'ada');
    assert.deepEqual(navigation, authorPageFor('ada', 3));
  });

  await check('concurrent renders share nothing', async () => {
    const users = ['ada', 'bob', 'ada', 'eve', 'ada', 'bob'];
    const pages = await Promise.all(users.map((user, i) => get(`/authors/${(i >> 1) + 1}`, user)));
    assert.deepEqual(
      pages.map((page) => page.navigation),
      users.map((user, i) => authorPageFor(user, (i >> 1) + 1)),
    );
    await Promise.all([
      renders('/admin/users/7', 'ssr', '/admin/users/:userId [7]', 'ada'),
      redirects('/admin/users/7', '/login?returnUrl=%2Fadmin%2Fusers%2F7'),
    ]);
  });

  await check('setRedirect answers with a redirect', () =>
    redirects('/writers/5?x=1', '/authors/5?x=1'),
  );
  await check('a middleware answers with a redirect', () => redirects('/authors/0', '/authors'));

  await check('a param of the wrong type is not found', async () => {
    assert.equal((await get('/authors/abc')).status, 404);
  });

  await check('optional and rest params render', async () => {
    await renders('/news', 'ssr', '/news/:year? []');
    await renders('/news/2026', 'ssr', '/news/:year? [2026]');
    const { headers } = await renders('/files/a/b%20c', 'ssr', '/files/*path ["a/b c"]');
    assert.equal(headers.get('x-area'), 'files');
  });

  await check('a date is prerendered', () =>
    renders('/days/2026-03-09', 'ssg', '/days/:day ["Mon Mar 09 2026"]'),
  );
  for (const [tag, text] of Object.entries(PRERENDERED_TAGS)) {
    await check(`"${tag}" is prerendered, also for a static host`, async () => {
      await renders(`/tags/${text}`, 'ssg', `/tags/:tag ["${tag}"]`);
      assert.ok(existsSync(app.path(`dist/${app.name}/browser/tags/${tag}/index.html`)));
    });
  }
  for (const [tag, text] of Object.entries(FALLBACK_TAGS)) {
    await check(`"${tag}" is left to the fallback`, () =>
      renders(`/tags/${text}`, 'ssr', `/tags/:tag ["${tag}"]`),
    );
  }

  for (const [path, title] of [
    ['/authors/3', 'Author 3 for ada'],
    ['/admin/users/7', 'User'],
    ['/tags/%C3%A9', 'Tag'],
  ]) {
    await check(`${path} hydrates`, () => hydrates(site, path, title));
  }

  await checkResponses(check, site);

  await check('the server has logged no other error', () => {
    // Angular logs NG04002 for the URL that was not found.
    assert.deepEqual(
      site
        .errors()
        .match(/^\S.*/gm)
        ?.filter((line) => !/NG04002|^}$/.test(line)) ?? [],
      [],
    );
  });
}

/** Hydration keeps the server's elements, where a fresh render would replace them. */
function hydrates(site, path, title) {
  const selector = 'h1, #author, rdt-menu a[href="/authors"], rdt-breadcrumbs li';
  const beforeLoad = (page) =>
    page.addInitScript((selector) => {
      const { document } = globalThis;
      // The first change of state comes after parsing, and before the app's modules run.
      const keep = () => (globalThis.fromServer = [...document.querySelectorAll(selector)]);
      document.addEventListener('readystatechange', keep, { once: true });
    }, selector);

  return visit(site, { path, user: 'ada', beforeLoad }, async (page) => {
    // Angular takes this attribute off each component that it hydrates.
    await expect(page.locator('[ngh]')).toHaveCount(0);
    await expect(page.locator('rdt-menu a')).toHaveText(['Home', 'Authors', 'User']);
    await expect(page.locator('#user')).toHaveAttribute('href', '/admin/users/7');
    await expect(page).toHaveTitle(title);
    const kept = await page.evaluate(() => globalThis.fromServer.map((node) => node.isConnected));
    assert.deepEqual(kept, Array(await page.locator(selector).count()).fill(true));

    await page.locator('rdt-menu').getByRole('link', { name: 'Authors' }).click();
    await expect(page.locator('h1')).toHaveText('/authors []');
  });
}
