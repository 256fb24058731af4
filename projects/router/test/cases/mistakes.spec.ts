import { Component, inject } from '@angular/core';
import { Router, type Route } from '@angular/router';
import { RdtRouterLink, toAngularRoute } from 'rdt-router';
import { verifyRoutes } from 'rdt-router/testing';
import * as v from 'valibot';
import { z } from 'zod';
import { page, plain, show, startApp } from '../app';
import { codeOf } from '../errors';
import { at } from '../routes';
import { outcome } from './sketch';

let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());

const warningsAbout = (text: string) =>
  warn.mock.calls.filter(([message]) => String(message).includes(text));

describe('a binding below a plain route with a path', () => {
  it.each<[string, string, (item: Route) => Route]>([
    [':sku', '/shop/x42', (item) => plain('shop', 'shop', { children: [item] })],
    ['items/:sku', '/shop/items/x42', (item) => plain('shop', 'shop', { children: [item] })],
    [':sku', '/shop/x42', (item) => ({ path: 'shop', loadChildren: () => [item] })],
  ])('rejects the navigation: %s at %s (%#)', async (path, url, wrap) => {
    const ITEM = at(path).build();
    const app = startApp([ITEM], [wrap(show(ITEM, 'item')), plain('**', '404')]);
    await expect(app.visit(url)).rejects.toMatchObject({ code: 'WRONG_PARENT' });
  });
});

describe('a binding whose path was rewritten', () => {
  it.each([
    ['items/:sku', 'products/:sku', '/products/x42'],
    ['about', 'en/about', '/en/about'],
    ['items/{id:integer}', 'i/:id', '/i/7'],
  ])('from %s to %s rejects the navigation to %s', async (declared, path, url) => {
    const ITEM = at(declared).build();
    const app = startApp([ITEM], [{ ...show(ITEM, 'item'), path }, plain('**', '404')]);
    await expect(app.visit(url)).rejects.toMatchObject({ code: 'CHANGED_PATH' });
  });
});

describe('a binding with guards and nothing else', () => {
  const toHome = () => inject(Router).parseUrl('/home');

  it.each<[string, Route, string]>([
    ['a canActivate that redirects', { canActivate: [toHome] }, '/home'],
    ['a canMatch that redirects', { canMatch: [toHome] }, '/home'],
    ['a canActivate that says yes', { canActivate: [() => true] }, '/logout'],
  ])('runs %s', async (_, guards, url) => {
    const home = plain('home', 'home');
    const asPlain = { path: 'logout', children: [], ...guards };
    const expected = await outcome(null, [home, asPlain], '/logout');
    expect(expected).toMatchObject({ url, error: undefined });

    const LOGOUT = at('logout').build();
    const logout = toAngularRoute(LOGOUT).setOptions(guards).build();
    expect(await outcome([LOGOUT], [home, logout], '/logout')).toEqual(expected);
  });
});

describe.each(['at the top', 'below its parent'])('a binding with an outlet, %s,', (where) => {
  function build() {
    const CHAT = at('chat').build();
    const chat = page(CHAT, 'chat').setOptions({ outlet: 'side' }).build();
    if (where === 'at the top') return { CHAT, declared: [CHAT], routes: [chat] };
    const TEAM = at('team').setChildren(CHAT).build();
    return { CHAT, declared: [TEAM], routes: [show(TEAM, 'team', chat)] };
  }

  it('warns when it is built', () => {
    build();
    expect(warningsAbout('outlet')).toEqual([[expect.stringContaining('chat')]]);
  });

  it('is misplaced to verifyRoutes', async () => {
    const { CHAT, declared, routes } = build();
    const problems = await verifyRoutes(routes, declared);
    expect(problems.map(({ kind, route }) => [kind, route === CHAT])).toEqual([
      ['misplaced', true],
    ]);
  });
});

describe('a top-level route that is never bound', () => {
  it.each(['pricing', 'pricing/{plan:integer}'])('warns once, and is unbound: %s', async (path) => {
    const [HOME, PRICING] = [at('').build(), at(path).build()];
    const routes = [show(HOME, 'home')];
    const app = startApp([HOME, PRICING], routes);
    await app.load('/');
    expect(warningsAbout('pricing')).toHaveLength(1);
    await app.visit('/?again');
    await app.settle();
    expect(warningsAbout('pricing')).toHaveLength(1);

    expect(await verifyRoutes(routes, [HOME, PRICING])).toMatchObject([{ kind: 'unbound' }]);
  });

  it('does not warn while a plain route serves it', async () => {
    const [HOME, PRICING] = [at('').build(), at('pricing').build()];
    await startApp([HOME, PRICING], [show(HOME, 'home'), plain('pricing', 'pricing')]).load('/');
    expect(warn).not.toHaveBeenCalled();
  });
});

describe.each([
  ['**', ''],
  ['docs/**', 'docs'],
])('the URL of %s, beside a route at "%s",', (restPath, path) => {
  async function start() {
    const [HOME, REST] = [at(path).build(), at(restPath).build()];
    @Component({ imports: [RdtRouterLink], template: '<a [rdtRouterLink]="REST">Lost</a>' })
    class Host {
      REST = REST;
    }
    const app = startApp([HOME, REST], [show(HOME, 'home'), show(REST, '404')], { root: Host });
    await app.settle();
    return { app, REST };
  }

  it('disables a link as shadowed', async () => {
    const { app } = await start();
    expect(app.fixture.nativeElement.querySelector('a').getAttribute('href')).toBeNull();
    expect(app.errors).toMatchObject([{ code: 'SHADOWED_URL' }]);
  });

  it('rejects a navigation as shadowed', async () => {
    const { app, REST } = await start();
    await expect(app.rdt.navigate(REST)).rejects.toMatchObject({ code: 'SHADOWED_URL' });
  });
});

describe('a Standard Schema whose output is an object', () => {
  describe.each([
    ['Zod', z.string().transform((code) => ({ code }))],
    [
      'Valibot',
      v.pipe(
        v.string(),
        v.transform((code) => ({ code })),
      ),
    ],
  ])('in %s', (_, schema) => {
    it('is refused in a path', () => {
      const ITEM = at('items/:sku').setParam('sku', schema).build();
      expect(codeOf(() => ITEM.url({ sku: { code: 'x42' } }))).toBe('INVALID_PARAM');
    });

    it('is refused in a query', () => {
      const LIST = at('items').setQueryParam('sku', schema).build();
      expect(codeOf(() => LIST.withQuery({ sku: { code: 'x42' } }).url())).toBe('INVALID_PARAM');
    });
  });

  it('is written where its text reads back', () => {
    class Sku {
      constructor(readonly code: string) {}
      toString() {
        return this.code;
      }
    }
    const schema = z.string().transform((code) => new Sku(code));
    const ITEM = at('items/:sku').setParam('sku', schema).build();
    expect(ITEM.url({ sku: new Sku('x42') })).toBe('/items/x42');
  });
});
