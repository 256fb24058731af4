import { expect } from '@playwright/test';
import assert from 'node:assert/strict';
import { render } from './render.mjs';
import { visit } from './visit.mjs';

const NO_SUCH_PAGE = '/shop/:lang/** ["en"]';

/** The status, the headers and the data of what the server sends for the shop's routes. */
export async function checkResponses(check, site) {
  const get = (path) => render(site.origin, path);
  const answers = async (path, status, heading) => {
    const page = await get(path);
    assert.deepEqual([page.status, page.heading], [status, heading]);
    return page;
  };
  const redirects = async (path, status, target) => {
    const page = await get(path);
    assert.deepEqual([page.status, page.headers.get('location')], [status, target]);
  };

  await check('a param of the wrong type is a 404 on the ** page', async () => {
    const { headers } = await answers('/shop/en/offers/abc', 404, NO_SUCH_PAGE);
    assert.equal(headers.get('x-offer'), null);
  });

  await check('a permanent redirect is a 404 where its target refuses the param', async () => {
    await redirects('/shop/de/old/1', 301, '/shop/de/items/1');
    await answers('/shop/en/old/abc', 404, NO_SUCH_PAGE);
  });

  await check('two routes with one pattern each have their own headers', async () => {
    const pages = await Promise.all(['7', '2026-03-09'].map((id) => get(`/shop/en/offers/${id}`)));
    assert.deepEqual(
      pages.map(({ headers }) => headers.get('x-offer')),
      ['by-id', 'by-day'],
    );
  });

  await check('notFound() in a loader is a 404 at the same URL', () =>
    answers('/shop/en/items/9', 404, NO_SUCH_PAGE),
  );

  await check('each request has its own sticky params', async () => {
    const languages = ['en', 'de', 'de', 'en', 'de'];
    const pages = await Promise.all(languages.map((lang) => get(`/shop/${lang}/items/0`)));
    assert.deepEqual(
      pages.map(({ document }) => document.getElementById('next').getAttribute('href')),
      languages.map((lang) => `/shop/${lang}/items/1`),
    );
  });

  await check('a repair is a redirect', async () => {
    await redirects('/Shop/DE/items/01.', 302, '/shop/de/items/1');
    await redirects('/Authors/3?a=1', 302, '/authors/3?a=1');
  });

  await check("a loader's data is in the HTML, and is not fetched again", async () => {
    await answers('/shop/en/items/0', 200, 'Kettle');
    const fetched = [];
    const beforeLoad = (page) =>
      page.on('request', (request) => request.url().endsWith('.json') && fetched.push(request));
    await visit(site, { path: '/shop/en/items/0', beforeLoad }, async (page) => {
      await expect(page.locator('[ngh]')).toHaveCount(0);
      await expect(page.locator('h1')).toHaveText('Kettle');
      assert.equal(fetched.length, 0);
      await page.locator('#next').click();
      await expect(page.locator('h1')).toHaveText('Teapot');
    });
  });
}
