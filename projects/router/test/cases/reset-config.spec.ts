import { inject } from '@angular/core';
import { NavigationStart, Router } from '@angular/router';
import { notFound, withDeniedRedirect, withMiddleware } from 'rdt-router';
import { deferred, plain, show, startApp, tick } from '../app';
import { at } from '../routes';
import { attempt, B, bind, expectOfBoth, P } from './sketch';

const addRoute = (router = inject(Router)) => {
  router.resetConfig([...router.config, plain('x/y', 'added')]);
  return true;
};

describe('resetConfig during a navigation', () => {
  const shop = (rest = {}) => B('shop', 'shop', { children: [B('cart', 'cart')], ...rest });

  it("in a parent's canMatch lets a bound child open, and the new route next", () =>
    expectOfBoth(
      [shop({ canMatch: [() => addRoute()] })],
      async (app) => [await attempt(app, '/shop/cart'), await attempt(app, '/x/y')],
      ['[shop][cart]', '[added]'],
    ));

  it('in a listener does too', () =>
    expectOfBoth(
      [shop()],
      async (app) => {
        app.router.events.subscribe((e) => e instanceof NavigationStart && addRoute(app.router));
        await tick();
        return attempt(app, '/shop/cart');
      },
      '[shop][cart]',
    ));

  it('in a middleware does too', async () => {
    const { declared, routes } = bind([shop()]);
    const app = startApp(declared, routes, { features: [withMiddleware(() => addRoute())] });
    expect(await attempt(app, '/shop/cart')).toBe('[shop][cart]');
  });

  it('does not let a refused URL fall through', async () => {
    const answer = deferred<boolean>();
    const ADMIN = at('admin')
      .setCanBeEntered(() => answer)
      .build();
    const LOGIN = at('login').build();
    const routes = [show(LOGIN, 'login'), show(ADMIN, 'admin'), plain(':slug', 'slug')];
    const app = startApp([ADMIN, LOGIN], routes, { features: [withDeniedRedirect(LOGIN)] });

    const text = attempt(app, '/admin');
    await tick();
    addRoute(app.router);
    answer.resolve(false);
    expect(await text).toBe('[login]');
  });

  it('leaves notFound() its nearest **', async () => {
    const book = B(':id/view', 'book', { canActivate: [() => addRoute() && notFound()] });
    const { declared, routes } = bind([
      B('shop', 'shop', { children: [book, P('**', 'inner')] }),
      P('**', 'outer'),
    ]);
    const app = startApp(declared, routes);
    expect(await attempt(app, '/shop/1/view')).toBe('[shop][inner]');
    expect(await attempt(app, '/x/y')).toBe('[outer]');
  });

  it('leaves a route open that the navigation was being led past', async () => {
    const { declared, routes } = bind([
      B(':a/:b', 'any'),
      { path: '', canMatch: [() => addRoute()], children: [B('u/:id', 'user'), B('u/new', 'new')] },
    ]);
    const app = startApp(declared, routes);
    expect(await attempt(app, '/u/new')).toBe('[new]');
    expect(await attempt(app, '/u/7')).toBe('[user]');
  });

  it('does not warn of the routes that a guard binds', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const LATE = at('late').build();
    const bindLate = (router = inject(Router)) =>
      void router.resetConfig([...router.config, show(LATE, 'late')]);
    const app = startApp([LATE], [plain('', 'home', { resolve: { late: () => bindLate() } })]);

    expect([await attempt(app, '/'), await attempt(app, '/late')]).toEqual(['[home]', '[late]']);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });
});

describe('resetConfig in the canMatch of the ** that notFound() leads to', () => {
  const book = B('b/:id', 'book', { canActivate: [() => notFound()] });
  const any = P('**', '404', { canMatch: [() => addRoute()] });
  const pages = [P('about', 'about'), book, any];

  it.each([
    ['at the top', '', pages],
    ['in a layout', '', [{ path: '', children: pages }]],
    ['in a bound parent', '/shop', [{ path: 'shop', bound: true, children: pages }]],
  ])('leaves the other pages open, %s', async (_, prefix, sketches) => {
    const { declared, routes } = bind(sketches);
    const app = startApp(declared, routes);
    expect(await attempt(app, prefix + '/b/9')).toBe('[404]');
    expect(await attempt(app, prefix + '/about')).toBe('[about]');
  });
});
