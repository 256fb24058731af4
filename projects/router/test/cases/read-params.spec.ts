import type { CanMatchFn, Route } from '@angular/router';
import { injectRdtParams, readRdtParams, withMiddleware } from 'rdt-router';
import { page, plain, show, startApp } from '../app';
import { at } from '../routes';

describe.each<[string, (route) => CanMatchFn]>([
  ['readRdtParams', (route) => (_, __, snapshot) => readRdtParams(route, snapshot!) as never],
  ['injectRdtParams', (route) => () => injectRdtParams(route)() as never],
])("%s in a plain route's canMatch gives the params of the URL asked for", (_, readerOf) => {
  const below = (path: string, child: Route) => plain(path, path, { children: [child] });

  it.each<[string, string, (org, guarded: (path: string) => Route) => Route]>([
    ['as a child', '/settings', (org, guarded) => show(org, 'org', guarded('settings'))],
    ['as an index', '', (org, guarded) => show(org, 'org', guarded(''))],
    ['as a grandchild', '/a/b', (org, guarded) => show(org, 'org', below('a', guarded('b')))],
    ['where it serves the route', '', (_, guarded) => guarded(':org')],
    ['below one that serves it', '/settings', (_, guarded) => below(':org', guarded('settings'))],
  ])('%s', async (_, rest, configOf) => {
    const ORG = at(':org').build();
    const seen = [];
    const guard: CanMatchFn = (...args) => !!seen.push(readerOf(ORG)(...args));
    const app = startApp([ORG], [configOf(ORG, (path) => plain(path, '', { canMatch: [guard] }))]);

    await app.visit('/acme' + rest);
    await app.visit('/globex' + rest);
    expect(seen).toEqual([{ org: 'acme' }, { org: 'globex' }]);
  });
});

describe('injectRdtParams gives the params of a route that Angular has yet to come to', () => {
  const SHOP = at('s').build();
  const BOOK = at('b/{id:integer}').setParent(SHOP).build();
  const book = show(BOOK, 'book');

  it.each<[string, (read) => [Route, unknown[]?]]>([
    [
      "a plain wrapper's canMatch",
      (read) => [show(SHOP, 's', { path: '', canMatch: [read], children: [book] })],
    ],
    ["a bound parent's canMatch", (read) => [page(SHOP, 's', book).addCanMatch(read).build()]],
    ['a middleware', (read) => [show(SHOP, 's', book), [withMiddleware(read)]]],
  ])('in %s', async (_, setUp) => {
    const seen = [];
    const [route, features] = setUp(() => !!seen.push(injectRdtParams(BOOK)().id));
    const app = startApp([SHOP], [route], { features });

    await app.visit('/s/b/1');
    await app.visit('/s/b/2');
    expect(seen).toEqual([1, 2]);
  });
});
