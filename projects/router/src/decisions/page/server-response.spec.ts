// `test:package` holds the same against Angular's real server.

import { RESPONSE_INIT } from '@angular/core';
import { bindRoute } from 'rdt-router';
import { toServerRoute } from 'rdt-router/ssr';
import { plain, show, startApp } from '../../../test/app';
import { at } from '../../../test/routes';

const [SERVER, CLIENT] = [0, 1];

/** @param picked The server route that Angular picks for the URL by its pattern. */
async function request(declared, routes, url: string, picked = {} as ResponseInit) {
  const response = { status: picked.status, headers: new Headers(picked.headers) };
  const app = startApp(declared, routes, {
    providers: [{ provide: RESPONSE_INIT, useValue: response }],
  });
  const text = await app.load(url);
  return { text, status: response.status, headers: Object.fromEntries(response.headers), app };
}

describe("the server's response", () => {
  const [BOOK, REST, HOME] = ['b/{id:integer}', '**', ''].map((path) => at(path).build());
  const OLD = at('old/:id').build();
  const moved = { status: 301 };

  it.each([
    ['bound', show(REST, '404')],
    ['plain', plain('**', '404')],
  ])('is 404 where only a type keeps a URL from its route, on a %s **', async (_, rest) => {
    const cached = toServerRoute(BOOK, { renderMode: SERVER, headers: { 'x-cache': 'long' } });
    const routes = [show(BOOK, 'book'), bindRoute(OLD, { redirect: BOOK }), rest];
    const get = (url, picked) => request([BOOK, OLD, REST], routes, url, picked);
    expect(await get('/b/abc', cached)).toMatchObject({ text: '[404]', status: 404 });
    expect((await get('/b/abc', cached)).headers).toEqual({});
    expect(await get('/old/abc', moved)).toMatchObject({ text: '[404]', status: 404 });
    expect(await get('/b/1', cached)).toMatchObject({ status: undefined, headers: cached.headers });
    expect(await get('/old/1', moved)).toMatchObject({ text: '[book]', status: 301 });
    expect(await get('/other', {})).toMatchObject({ text: '[404]', status: undefined });
  });

  it('keeps a status that a redirect can have when the ** page sends the user on', async () => {
    const away = bindRoute(REST, { canActivate: [() => app().router.parseUrl('/')] });
    const response: ResponseInit = {};
    const started = startApp([BOOK, REST, HOME], [show(HOME, 'home'), show(BOOK, 'book'), away], {
      providers: [{ provide: RESPONSE_INIT, useValue: response }],
    });
    const app = () => started;
    expect([await started.load('/b/abc'), response.status]).toEqual(['[home]', undefined]);
  });

  it('has the status and the headers of the route that opens, of two with one pattern', async () => {
    const [BY_ID, BY_NAME, NEW] = ['u/{id:integer}', 'u/:name', 'u/new'].map((path) =>
      at(path).build(),
    );
    toServerRoute(BY_ID, { renderMode: SERVER, status: 203, headers: { 'x-by': 'id' } });
    const last = toServerRoute(BY_NAME, {
      renderMode: SERVER,
      headers: { 'x-by': 'name', 'x-name': '1' },
    });
    const declared = [BY_ID, BY_NAME, NEW];
    const get = async (url, picked = last) => {
      const routes = declared.map((route) => show(route, route.path));
      const { status, headers } = await request(declared, routes, url, picked as ResponseInit);
      return [status, headers];
    };
    expect(await get('/u/7')).toEqual([203, { 'x-by': 'id' }]);
    expect(await get('/u/ann')).toEqual([undefined, { 'x-by': 'name', 'x-name': '1' }]);
    expect(await get('/u/new')).toEqual([undefined, { 'x-by': 'name', 'x-name': '1' }]);
  });

  it('names two routes with one pattern and different render modes', async () => {
    const [BY_ID, BY_NAME] = ['u/{id:integer}', 'u/:name'].map((path) => at(path).build());
    toServerRoute(BY_ID, { renderMode: CLIENT });
    toServerRoute(BY_NAME, { renderMode: SERVER });
    const { app } = await request(
      [BY_ID, BY_NAME],
      [show(BY_ID, 'id'), show(BY_NAME, 'name')],
      '/u/1',
    );
    expect(app.errors.map((error) => error.message)).toEqual([
      expect.stringMatching(/^CONFLICTING_RENDER_MODES.*\/u\/:id and \/u\/:name/),
    ]);
  });
});
