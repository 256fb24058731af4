// Work that must grow in step with the number of routes: ten times the routes, ten times the time.

import '@angular/compiler';
import assert from 'node:assert/strict';
import { createRouteTable, defineRoutes, RdtRouteBuilder } from 'rdt-router';
import { interleave, nanosEach, printTable } from './timing.mjs';

const at = (path, parent) => {
  const builder = new RdtRouteBuilder().setPath(path);
  return (parent ? builder.setParent(parent) : builder).build();
};

/** Each takes the numbers from 0 to n, and gives the work to be timed. */
const CASES = {
  'declare a route and write its URL, in turn': (numbers) => {
    const root = at('app');
    return () => numbers.map((i) => at(`r${i}/:id`, root).url({ id: 'a' }));
  },
  'write the URL of each param route beside as many fixed ones': (numbers) => {
    const root = at('app');
    for (const i of numbers) at(`fixed${i}`, root);
    const routes = numbers.map((i) => at(`{id:integer}/r${i}`, root));
    return () => routes.map((route) => route.url({ id: 1 }));
  },
  'the first match among empty-path layouts': (numbers) => {
    const layouts = numbers.map(() => at(''));
    for (const i of numbers) for (const path of ['', `r${i}`]) at(path, layouts[i]);
    return () => assert.ok(createRouteTable(layouts).match('/r0'));
  },
  'look up unknown ids': (numbers) => {
    const table = createRouteTable(defineRoutes(keyed(numbers)));
    return () => numbers.map((i) => assert.throws(() => table.get(`unknown${i}`)));
  },
  'read each key of a wide node': (numbers) => {
    const { wide } = defineRoutes({ wide: { children: keyed(numbers) } });
    return () => numbers.map((i) => assert.ok(wide[`r${i}`]));
  },
};

function keyed(numbers) {
  return Object.fromEntries(numbers.map((i) => [`r${i}`, {}]));
}

const rows = {};
for (const [name, prepare] of Object.entries(CASES)) {
  const millis = await interleave({ 500: 500, 5000: 5000 }, (size) => {
    const work = prepare(Array.from({ length: size }, (_, i) => i));
    return nanosEach(work, [undefined]) / 1e6;
  });
  rows[name] = {
    '500 routes': millis[500],
    '5,000 routes': millis[5000],
    times: millis[5000] / millis[500],
  };
}
printTable('Growth, ms', rows, 1);
