// From a route and its params to a URL.

import '@angular/compiler';
import { createUrlTreeFromSnapshot, DefaultUrlSerializer } from '@angular/router';
import { interpolatePath } from '@tanstack/router-core';
import assert from 'node:assert/strict';
import { createRouteTable } from 'rdt-router/core';
import { rdtTree, tanStackRouter } from './contenders.mjs';
import { routeTree, SIZES, spell, visits } from './route-tree.mjs';
import { interleave, nanosEach, printTable } from './timing.mjs';

const serializer = new DefaultUrlSerializer();
/** What `Router.createUrlTree` starts from before the first navigation. */
const emptySnapshot = {
  url: [],
  children: [],
  get root() {
    return this;
  },
};

/** The function that one would write by hand for a route. */
const templateLiteral = ({ segments }) =>
  new Function(
    'params',
    `return \`/${spell(segments, ({ name, type }) => (type === 'integer' ? `\${params.${name}}` : `\${encodeURIComponent(params.${name})}`))}\``,
  );

const rows = {};
for (const size of SIZES) {
  const routes = routeTree(size);
  const samples = visits(routes, 20_000);
  const table = createRouteTable(rdtTree(routes));
  const declared = routes.map(({ id }) => table.get(String(id)));
  const { nodes } = tanStackRouter(routes);
  const literals = routes.map(templateLiteral);

  const contenders = {
    'rdt-router': ({ route, params }) => declared[route.id].url(params),
    // With the segments that its router has parsed beforehand.
    TanStack: ({ route, params }) => {
      const { fullPath, _interpolation: segments } = nodes[route.id];
      return segments ? interpolatePath(fullPath, segments, params) : fullPath;
    },
    'template literal': ({ route, params }) => literals[route.id](params),
    createUrlTree: ({ route, params }) => {
      const commands = route.segments.map((segment) =>
        segment.name ? params[segment.name] : segment,
      );
      return serializer.serialize(createUrlTreeFromSnapshot(emptySnapshot, ['/', ...commands]));
    },
  };
  for (const [name, run] of Object.entries(contenders)) {
    for (const sample of samples) assert.equal(run(sample), sample.url, name);
  }
  rows[`${size} routes`] = await interleave(contenders, (run) => nanosEach(run, samples));
}
printTable('Building a URL, ns', rows);
