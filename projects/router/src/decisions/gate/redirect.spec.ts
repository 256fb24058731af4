import { plain, show, startApp } from '../../../test/app';
import { at, library } from '../../../test/routes';

describe('setRedirect', () => {
  const P = at('p/{id:number}').build();
  const start = (old, ...args) =>
    startApp(
      [P, old],
      [
        old
          .toAngularRoute()
          .setRedirect(...args)
          .build(),
        show(P, 'p'),
        plain('**', '404'),
      ],
    );

  it('carries params, query, fragment and state', async () => {
    const app = start(at('old/{id:number}').build(), P);
    await app.visit('/old/1?x=1&x=2#f', { state: { a: 1 } });
    expect([app.router.url, app.location.getState()]).toEqual([
      '/p/1?x=1&x=2#f',
      expect.objectContaining({ a: 1 }),
    ]);
  });

  it('reads a param as the target types it, and does not match one that the target refuses', async () => {
    const app = start(at('old/:id').build(), P);
    expect([
      await app.visit('/old/1'),
      await app.visit('/old/abc'),
      await app.visit('/old/1/more'),
    ]).toEqual(['[p]', '[404]', '[404]']);
  });

  it('takes a mapping, and lets what the target has fixed win', async () => {
    const app = start(at('old/{n:integer}').build(), P.withFragment('new'), ({ n }) => ({
      id: n + 100,
    }));
    await app.visit('/old/1#old');
    expect(app.router.url).toBe('/p/101#new');
  });

  it('rejects with the param that the target lacks', async () => {
    await expect(start(at('old').build(), P).visit('/old')).rejects.toMatchObject({
      code: 'MISSING_PARAM',
      param: 'id',
    });
  });

  it("sends a parent's own URL to a default child", async () => {
    const { SHELF, SLOT } = library();
    const app = startApp(
      [SHELF],
      [
        SHELF.toAngularRoute()
          .setRedirect(SLOT.withStaticParams({ slot: 1 }))
          .setChildren(show(SLOT, 'slot'))
          .build(),
      ],
    );
    await app.visit('/shelves/4');
    expect(app.router.url).toBe('/shelves/4/1');
    await app.visit('/shelves/4/2');
    expect(app.router.url).toBe('/shelves/4/2');
  });

  it('redirects the root when the page loads', async () => {
    const app = start(at('').build(), P.withStaticParams({ id: 1 }));
    expect([await app.load('/'), app.location.path(), app.rdt.previousUrl]).toEqual([
      '[p]',
      '/p/1',
      null,
    ]);
  });

  it('reports a loop, and the router lives on', async () => {
    const [A, B, N] = ['a', 'b', 'n/{n:integer}'].map((path) => at(path).build());
    const app = startApp(
      [A, B, N, P],
      [
        A.toAngularRoute().setRedirect(B).build(),
        B.toAngularRoute().setRedirect(A).build(),
        N.toAngularRoute()
          .setRedirect(N, ({ n }) => ({ n: n + 1 }))
          .build(),
        show(P, 'p'),
      ],
    );
    expect([await app.rdt.navigate(A), await app.rdt.navigate(N, { n: 1 })]).toEqual([
      false,
      false,
    ]);
    expect(app.errors.map((error) => error.code)).toEqual(['REDIRECT_LOOP', 'REDIRECT_LOOP']);
    expect(app.errors[0].message).toContain('/a → /b → /a');
    expect(await app.visit('/p/1')).toBe('[p]');
  });
});
