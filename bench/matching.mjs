// From a URL to its route and its decoded, typed params.

import assert from 'node:assert/strict';
import { createRouteTable, defineRoutes } from 'rdt-router/core';
import { findRoute } from 'rou3';
import { findMyWayRouter, patternsOf, rdtTree, rou3Router, tanStackRouter } from './contenders.mjs';
import { routeTree, SIZES, visits } from './route-tree.mjs';
import { interleave, nanosEach, printTable } from './timing.mjs';

const rows = {};
for (const size of SIZES) {
  const routes = routeTree(size);
  const samples = visits(routes, 20_000);
  const table = createRouteTable(rdtTree(routes));
  const rou3 = rou3Router(patternsOf(routes));
  const findMyWay = findMyWayRouter(patternsOf(routes));
  const { router: tanStack } = tanStackRouter(routes);

  // The peers are timed without the conversion of their text params, which is in their favour.
  const contenders = {
    'rdt-router': {
      run: (url) => table.match(url),
      read: (match) => [+match.route.id, match.params],
      typed: true,
    },
    rou3: {
      run: (url) => findRoute(rou3, 'GET', url),
      read: (match) => [match.data, match.params],
      encoded: true,
    },
    'find-my-way': {
      run: (url) => findMyWay.find('GET', url),
      read: (match) => [match.store.id, match.params],
    },
    TanStack: {
      run: (url) => tanStack.getMatchedRoutes(url),
      read: ([, params, route]) => [route.options.staticData.id, params],
    },
  };
  for (const [name, { run, read, typed, encoded }] of Object.entries(contenders)) {
    const convert = typed ? (value) => value : encoded ? encodeURIComponent : String;
    for (const { route, params, url } of samples) {
      const [id, found] = read(run(url));
      const expected = Object.entries(params).map(([key, value]) => [key, convert(value)]);
      assert.deepEqual(
        [id, { ...found }],
        [route.id, Object.fromEntries(expected)],
        `${name} at ${url}`,
      );
    }
  }

  // Fresh strings for every turn, as from a request: the engine has not hashed them yet.
  const text = JSON.stringify(samples.map(({ url }) => url));
  rows[`${size} routes`] = await interleave(contenders, ({ run }) =>
    nanosEach(run, JSON.parse(text)),
  );
}
printTable('Matching, ns', rows);

// Time has to grow with the length of a URL, and no faster.
const catchAll = createRouteTable(
  defineRoutes({ any: { path: '*rest', query: { q: { type: 'string', array: true } } } }),
);
const long = {};
for (const [label, start, unit] of [
  ['segments', '', '/ab'],
  ['escapes', '/', '%41'],
  ['groups', '', '/(a'],
  ['query keys', '/a?', 'q=&'],
]) {
  const urls = { '6 KB': start + unit.repeat(2000), '60 KB': start + unit.repeat(20_000) };
  for (const url of Object.values(urls)) assert.ok(catchAll.match(url));
  long[label] = await interleave(
    urls,
    (url) =>
      nanosEach((each) => catchAll.match(each), Array((600_000 / url.length) | 0).fill(url)) /
      url.length,
  );
}
printTable('Long URLs, ns a character', long);
