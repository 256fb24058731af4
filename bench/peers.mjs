// The peers' sizes and instantiations, by the methods that `budgets.mjs` uses for the library.

import { countInstantiations } from './instantiations.mjs';
import { bundle } from './sizes.mjs';
import { printTable } from './timing.mjs';

const size = async (names, from) => ({
  figure: (await bundle(`export { ${names} } from '${from}';`)).bytes,
});

printTable('Peers', {
  'rou3, bytes': await size('createRouter, addRoute, findRoute', 'rou3'),
  "TanStack's core, bytes": await size(
    'RouterCore, BaseRoute, BaseRootRoute',
    '@tanstack/router-core',
  ),
  'typesafe-routes, instantiations for 1,000 routes': {
    figure: countInstantiations('typesafe-routes', 1000),
  },
});
