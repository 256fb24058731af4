import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serve } from './serve.mjs';
import { run } from './shell.mjs';
import { commit } from './sources.mjs';
import { visit } from './visit.mjs';

const PROBLEMS = ['unreachable-route /shops/new', 'broken-link /shps'];

/** What to click, with the URL and the heading that follow. */
const CLICKS = [
  ['Shops', '/shops', 'Shops'],
  ['Corner shop', '/shops/7?from=list', 'Shop 7'],
  ['Tea', '/shops/7/items/green%20tea%2Floose#price', 'green tea/loose'],
  ['Close', '/shops/7', 'Shop 7'],
  ['Reviews', '/shops/7/reviews', 'Reviews'],
  ['Latest', '/shops/7/reviews/3', 'Review'],
  ['Photos', '/shops/7/reviews/3/photos', 'Photos'],
  ['Front', '/shops/7/reviews/3/photos/front', 'Photo'],
  ['Acme', '/brands/acme/reviews/5', 'Review'],
  ['Back', '/brands/acme/reviews', 'Reviews'],
  ['Latest', '/brands/acme/reviews/3', 'Review'],
  ['Photos', '/brands/acme/reviews/3/photos', 'Photos'],
  ['Account', '/sign-in', 'Sign in'],
  ['Help', '/help/start', 'Topic'],
  ['Returns', '/help/returns', 'Topic'],
  ['All shops', '/shps', 'Not found'],
  ['Start', '/', 'Home'],
];
const TYPED_URLS = [
  ['/shops/new', 'Shop new'],
  ['/shops/7/items/a', 'a'],
  ['/shops/8/reviews/2', 'Review'],
  ['/brands/b/reviews/2/photos', 'Photos'],
  ['/legal/our-Terms', 'Home'],
  ['/no/such/page', 'Not found'],
];

/** Runs the three commands, as they are installed, on an app with plain routes. */
export async function checkCommands(check, app, browser) {
  const changes = () => app.run('git', 'status', '--porcelain');
  const migrate = (...flags) => app.ng('generate', 'rdt-router:migrate', ...flags);
  const problems = async () => {
    const failure = await app
      .run('npx', '--no', '--', 'rdt-router', 'check', '--json')
      .catch((error) => error);
    assert.equal(failure.cause?.code, 1);
    return JSON.parse(failure.stdout).problems.map(({ kind, target }) => `${kind} ${target}`);
  };

  let before;
  const isReady = await check('a plain app builds, and opens its pages', async () => {
    const [fresh] = (await app.run('git', 'rev-list', '--max-parents=0', 'HEAD')).split('\n');
    await app.run('git', 'reset', '--hard', fresh);
    await app.run('git', 'clean', '--force', 'src');
    app.addPlainPages();
    await commit(app.cwd);
    before = await buildAndTour(app, browser);
  });
  if (!isReady) return;

  await check('check finds its problems', async () => assert.deepEqual(await problems(), PROBLEMS));

  await check(
    'check reads a copy with no node_modules, and exits with 2 where there is no app',
    async () => {
      const copy = join(app.folder, `${app.name}-source`);
      for (const name of ['angular.json', 'src'])
        cpSync(app.path(name), join(copy, name), { recursive: true });
      const checkIn = (folder) => app.run('npx', '--no', '--', 'rdt-router', 'check', folder);
      await assert.rejects(checkIn(copy), /help-module\.ts:\d+ {2}broken-link[^]*Found 2 problems/);
      await assert.rejects(
        checkIn('public'),
        ({ cause, message }) => cause.code === 2 && /--entry/.test(message),
      );
    },
  );

  await check("check, installed elsewhere, reads with the app's own compilers", async () => {
    const elsewhere = join(app.folder, `${app.name}-commands`);
    cpSync(app.path('node_modules/rdt-router/dist/router/cli'), elsewhere, { recursive: true });
    const checkIn = (cwd) => run('node', [join(elsewhere, 'bin.js'), 'check'], { ...app, cwd });
    await assert.rejects(checkIn(app.cwd), /Found 2 problems/);
    await assert.rejects(checkIn(elsewhere), /npx .*-p typescript/);
  });

  await check('map writes a page that works with no network', async () => {
    const out = join(app.folder, `${app.name}.html`);
    await app.run('npx', '--no', '--', 'rdt-router', 'map', '--out', out);
    const page = await browser.newPage({ offline: true });
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    await page.goto(pathToFileURL(out).href);
    await page.getByLabel('Try a URL').fill('/shops/new');
    assert.match(await page.locator('[aria-selected=true]').innerText(), /:shopId[^]*ShopPage/);
    assert.deepEqual(logged, []);
    await page.close();
  });

  await check('migrate --dry-run changes nothing', async () => {
    assert.match(await migrate('--dry-run'), /Bound 19 of 21 plain routes/);
    assert.equal(await changes(), '');
  });

  await check('the migrated app builds, and behaves as before', async () => {
    assert.match(await migrate(), /Bound 19 of 21 plain routes and converted 15 of 16 plain links/);
    assert.match(readFileSync(app.path('src/app/pages.ts'), 'utf8'), /\[relativeTo\]="SHOP"/);
    assert.match(
      readFileSync(app.path('src/app/reviews-module.ts'), 'utf8'),
      /inject\(REVIEWS_ROUTES\)[^]*injectRdtParams/,
    );
    assert.deepEqual(await buildAndTour(app, browser), before);
    assert.deepEqual(await problems(), PROBLEMS);
  });

  await check('a second migration changes nothing', async () => {
    await commit(app.cwd);
    await migrate();
    assert.equal(await changes(), '');
  });
}

/** Goes through the app, and gives what each page showed. */
async function buildAndTour(app, browser) {
  await app.ng('build', '--configuration', 'production');
  const server = await serve(app);
  const seen = [];
  const arrive = async (page, url, heading) => {
    await page.waitForURL(url);
    await page.getByRole('heading', { name: heading, exact: true }).waitFor();
    const links = await page
      .locator('a')
      .evaluateAll((all) => all.map((a) => `${a.getAttribute('href')} ${a.className}`));
    seen.push({
      url,
      links,
      title: await page.title(),
      text: await page.locator('body').innerText(),
    });
  };
  try {
    await visit({ ...server, browser }, { path: '/' }, async (page) => {
      for (const [label, url, heading] of CLICKS) {
        await page.locator('a, button').getByText(label, { exact: true }).click();
        await arrive(page, url, heading);
      }
    });
    for (const [path, heading] of TYPED_URLS) {
      await visit({ ...server, browser }, { path }, (page) => arrive(page, path, heading));
    }
  } finally {
    server.close();
  }
  return seen;
}
