// The built core, by its public name, in plain Node.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { test } from 'node:test';

// The name resolves from the root, whose `package.json` is the one that gets packed.
const root = new URL('../../../../', import.meta.url);
const { createRouteTable, defineRoutes } = createRequire(root)('rdt-router/core');

const routes = defineRoutes(
  {
    authors: {
      tags: ['audit'],
      children: {
        author: { path: '{authorId:number}', children: { book: 'book/{bookId:number}' } },
      },
    },
  },
  { base: '/app' },
);

test('neither the code nor the typings import anything', () => {
  for (const file of ['fesm2022/rdt-router-core.mjs', 'types/rdt-router-core.d.ts']) {
    const text = readFileSync(new URL(`dist/router/${file}`, root), 'utf8');
    assert.match(text, /createRouteTable/);
    assert.doesNotMatch(text, /^\s*import\b|\bimport\(|\bfrom '|\brequire\(|<reference/m);
  }
});

test('an HTTP server matches requests and writes links', async (context) => {
  const table = createRouteTable(routes);
  const server = createServer((request, response) => {
    const match = table.match(request.url);
    response.statusCode = match ? 200 : 404;
    response.end(JSON.stringify(match?.chain.map((route) => [route.id, match.get(route)]) ?? null));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());
  const get = (path) => fetch(`http://127.0.0.1:${server.address().port}${path}`);

  assert.deepEqual(await (await get(routes.authors.author(3).book(9))).json(), [
    ['authors', {}],
    ['authors.author', { authorId: 3 }],
    ['authors.author.book', { bookId: 9 }],
  ]);
  for (const path of ['/app/authors/abc', '/app/authors/50%', '/authors/3']) {
    assert.equal((await get(path)).status, 404);
  }
});

for (const [zone, offset] of [
  ['Pacific/Tongatapu', -780],
  ['Pacific/Pago_Pago', 660],
]) {
  test(`a date is the same calendar day in ${zone}`, () => {
    const script = `
      import { defineRoutes } from 'rdt-router/core';
      const { day } = defineRoutes({ day: '{day:date}' });
      const read = day.route.parse('/2026-03-09').params.day;
      const written = [0, 23].map((hour) => String(day(new Date(2026, 2, 9, hour))));
      console.log(JSON.stringify([read.getTimezoneOffset(), read.getDate(), read.getHours(), ...written]));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: root,
      env: { ...process.env, TZ: zone },
    });
    assert.deepEqual(JSON.parse(output), [offset, 9, 0, '/2026-03-09', '/2026-03-09']);
  });
}
