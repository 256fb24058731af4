// Links and navigations in Chromium, in a production build of `app`.

import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { BROWSER_ARGS, findBrowser } from '../tools/find-browser.mjs';
import { routeTree, spell, typedPath, visits } from './route-tree.mjs';
import { interleave, printTable } from './timing.mjs';

const PAGES = 5;
const REST_MS = 100;

execFileSync('npx', ['ng', 'build'], { cwd: 'bench/app', stdio: ['ignore', 'ignore', 'inherit'] });
const script = readFileSync('tmp/bench/browser/main.js');
const server = createServer((request, response) => {
  const isScript = request.url === '/main.js';
  response.writeHead(200, {
    'content-type': isScript ? 'text/javascript' : 'text/html',
    // An isolated page gets a finer clock.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  response.end(
    isScript
      ? script
      : '<base href="/"><bench-plain></bench-plain><bench-typed></bench-typed><script type="module" src="main.js"></script>',
  );
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const routes = routeTree(1000);
// Plain Angular takes the first route that fits, so both variants put a bare param last.
const specsOf = (siblings) =>
  siblings
    .toSorted((a, b) => !a.word - !b.word)
    .map((route) => ({
      id: route.id,
      path: spell(route.own),
      typedPath: typedPath(route),
      children: specsOf(route.children),
    }));
const roots = specsOf(routes.filter((route) => !route.parent));
const samples = visits(routes, 2000).map(({ route, params, url }) => ({
  id: route.id,
  params,
  url,
  commands: [
    '/',
    ...route.segments.map((segment) => (segment.name ? params[segment.name] : segment)),
  ],
}));

// The same app below `/:lang`. A `routerLink` states the language, and the library's links do not.
const prefixed = {
  roots: [
    { id: routes.length, path: ':lang', typedPath: ':lang', sticky: 'lang', children: roots },
  ],
  samples: samples.map(({ url, commands, ...sample }) => ({
    ...sample,
    url: `/de${url}`,
    commands: ['/', 'de', ...commands.slice(1)],
  })),
  startUrl: '/de',
};

// Chromium would otherwise drop history writes that come this fast.
const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: [...BROWSER_ARGS, '--disable-ipc-flooding-protection'],
});
try {
  const open = async (variant, { roots, samples, startUrl }) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${startUrl}`);
    await page.evaluate((args) => globalThis.start(...args), [variant, roots]);
    await page.evaluate(
      (json) => void (globalThis.samples = JSON.parse(json)),
      JSON.stringify(samples),
    );
    await page.evaluate(() => globalThis.visit(globalThis.samples.slice(-300)));
    return page;
  };
  // Two pages with the same code can differ by a tenth, so each contender takes turns on several.
  const openPages = async (app) => {
    const pages = { 'rdt-router': [], 'plain Angular': [] };
    for (let i = 0; i < PAGES; i++) {
      pages['rdt-router'].push(await open('typed', app));
      pages['plain Angular'].push(await open('plain', app));
    }
    return pages;
  };
  // The browser's own process works off history writes and painting after a turn has ended. Without
  // a rest, that lands on the next contender.
  const rested = (measure) => async (own, round) => {
    await setTimeout(REST_MS);
    return own[round % PAGES].evaluate(measure, round);
  };
  const visit = rested((round) =>
    globalThis.visit(globalThis.samples.slice(round * 10, round * 10 + 10)),
  );
  const render = rested(() => globalThis.render(globalThis.samples));

  const rows = {};
  let pages = await openPages({ roots, samples, startUrl: '/' });
  rows['one navigation, 1,000 routes'] = await interleave(pages, visit, 191);
  rows['2,000 links, first render'] = await interleave(pages, render);
  rows['2,000 links, one navigation'] = await interleave(pages, visit);
  for (const page of Object.values(pages).flat()) await page.close();

  pages = await openPages(prefixed);
  rows['2,000 sticky links, first render'] = await interleave(pages, render);
  rows['2,000 sticky links, one navigation'] = await interleave(pages, visit);
  printTable(`Chromium ${browser.version().split('.')[0]}, ms`, rows, 2);
} finally {
  await browser.close();
  server.close();
}
