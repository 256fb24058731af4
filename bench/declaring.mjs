// Declaring the routes, indexing them and the first match. Needs `--expose-gc`.

import '@angular/compiler';
import assert from 'node:assert/strict';
import { createRouteTable, defineRoutes, RdtRouteBuilder } from 'rdt-router';
import { findRoute } from 'rou3';
import { definitionsOf, patternsOf, rou3Router } from './contenders.mjs';
import { routeTree, SIZES, typedPath, visits } from './route-tree.mjs';
import { interleave, nanosEach, printTable, sink } from './timing.mjs';

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const times = {};
const heaps = {};
for (const size of SIZES) {
  const routes = routeTree(size);
  const samples = visits(routes, size * 5);
  const [paths, definitions, patterns] = [
    routes.map(typedPath),
    definitionsOf(routes),
    patternsOf(routes),
  ];
  const ids = routes.map(({ id }) => String(id));
  const matcher = (table) => (url) => +table.match(url).route.id;

  // Each declares the routes, and gives a function from a URL to the number of its route.
  const contenders = {
    builder: () => {
      const built = [];
      for (const { id, parent } of routes) {
        const builder = new RdtRouteBuilder().setPath(paths[id]).setId(ids[id]);
        built.push((parent ? builder.setParent(built[parent.id]) : builder).build());
      }
      return matcher(createRouteTable(built));
    },
    defineRoutes: () => matcher(createRouteTable(defineRoutes(definitions))),
    rou3: () => {
      const router = rou3Router(patterns);
      return (url) => findRoute(router, 'GET', url).data;
    },
  };

  // The heap is measured after use, so that it holds what is worked out on demand too.
  const copies = Array.from({ length: 20_000 / size });
  heaps[`${size} routes`] = {};
  for (const [name, declare] of Object.entries(contenders)) {
    sink.value = undefined;
    const before = heapUsed();
    sink.value = copies.map(declare);
    for (const match of sink.value) {
      for (const { route, url } of samples) assert.equal(match(url), route.id, name);
    }
    heaps[`${size} routes`][name] = (heapUsed() - before) / size / copies.length;
  }
  times[`${size} routes`] = await interleave(
    contenders,
    (declare) => nanosEach(() => declare()(samples[0].url), copies) / size,
  );
}
printTable('Declaring, ns a route', times);
printTable('Heap, bytes a route', heaps);
