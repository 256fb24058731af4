// The figures that are exact, and so can be held in CI. It reads the built package.

import { countInstantiations } from './instantiations.mjs';
import { ANGULAR, bundle, CORE } from './sizes.mjs';

let passed = 0;
let failed = 0;

function check(ok, text) {
  console.log(`${ok ? 'ok    ' : 'FAILED'} ${text}`);
  if (ok) passed++;
  else failed++;
}

const show = (figure) => figure.toLocaleString('en');

function atMost(what, figure, limit) {
  check(figure <= limit, `${what}: ${show(figure)}, at most ${show(limit)}`);
}

// Both sizes are above their targets. Until they are not, the ceilings stop them from growing, and
// every run shows the gap.
const core = await bundle(CORE);
const angular = await bundle(ANGULAR);
for (const [what, { bytes }, target, ceiling] of [
  ['defineRoutes and createRouteTable, bytes', core, 6000, 8050],
  ['builder, adapter, service and link, bytes', angular, 12_500, 23_050],
]) {
  atMost(what, bytes, ceiling);
  if (bytes > target)
    console.log(`MISSED the target of ${show(target)}, by ${show(bytes - target)}`);
}

const thousand = countInstantiations('builder', 1000);
atMost('instantiations for 1,000 builder routes', thousand, 100_000);
atMost('the same below a sticky prefix', countInstantiations('sticky', 1000), 100_000);
atMost(
  'the first, against 11 times those for 100',
  thousand,
  11 * countInstantiations('builder', 100),
);
atMost(
  'instantiations for a tree of 1,000, against typesafe-routes',
  countInstantiations('defineRoutes', 1000),
  countInstantiations('typesafe-routes', 1000) - 1,
);

// Each text has to be there when its feature is used, or its absence would prove nothing.
const everything = await bundle(`export * from 'rdt-router';`);
for (const [feature, text] of [
  ['middleware', 'INVALID_MIDDLEWARE_RESULT'],
  ['history', 'sessionStorage'],
  ['preloading', 'saveData'],
  ['the denied redirect', 'returnUrl'],
  ['query writes', 'scroll:"manual"'],
  ['loaders', 'LOADER_CYCLE'],
  ['notFound', '"NOT_FOUND"'],
  ['URL repair', 'amp;'],
]) {
  check(
    everything.code.includes(text) && !angular.code.includes(text),
    `no bytes for ${feature} unless used`,
  );
}
const development = await bundle(`export * from 'rdt-router';`, { development: true });
for (const text of ['The param has no value', 'is declared but not bound', 'INVALID_PATTERN']) {
  check(
    development.code.includes(text) && !everything.code.includes(text),
    `"${text}…" is for development only`,
  );
}
check(!/\beval\(|\bFunction\(/.test(everything.code), 'no eval or new Function');

console.log(`budgets: ${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
