import { withRouterConfig, type Route } from '@angular/router';
import { redirectTo, toAngularRoute, withDeniedRedirect, withMiddleware } from 'rdt-router';
import { plain, show, startApp } from '../app';
import { at } from '../routes';

/** Visits `/a`, `/b` and then the URL, and gives the page there and after each of two steps back. */
async function trail(declared, routes: Route[], url: string, features = []) {
  const app = startApp(declared, [plain('a', 'a'), plain('b', 'b'), ...routes], {
    features,
    routerFeatures: [withRouterConfig({ urlUpdateStrategy: 'eager' })],
  });
  await app.load('/a');
  await app.visit('/b');
  const pages = [await app.visit(url)];
  while (pages.length < 3) {
    app.location.back();
    await app.settle();
    pages.push(app.text());
  }
  return pages;
}

describe('with eager URL updates, Back returns to the page before', () => {
  const NEW = at('new').build();
  const TRAIL = ['[new]', '[b]', '[a]'];

  it("after Angular's redirectTo", async () => {
    const routes = [{ path: 'old', redirectTo: 'new' }, plain('new', 'new')];
    expect(await trail(null, routes, '/old')).toEqual(TRAIL);
  });

  it('after setRedirect', async () => {
    const OLD = at('old').build();
    const routes = [toAngularRoute(OLD).setRedirect(NEW).build(), show(NEW, 'new')];
    expect(await trail([OLD, NEW], routes, '/old')).toEqual(TRAIL);
  });

  it('after a refusal that leads to the login', async () => {
    const CLOSED = at('closed')
      .setCanBeEntered(() => false)
      .build();
    const routes = [show(CLOSED, 'closed'), show(NEW, 'new')];
    expect(await trail([CLOSED, NEW], routes, '/closed', [withDeniedRedirect(NEW)])).toEqual(TRAIL);
  });

  it("after a middleware's redirect", async () => {
    const feature = withMiddleware(({ to }) => to.url !== '/old' || redirectTo(NEW));
    expect(await trail([NEW], [show(NEW, 'new')], '/old', [feature])).toEqual(TRAIL);
  });

  it('after a trailing slash is dropped', async () => {
    expect(await trail([NEW], [show(NEW, 'new')], '/new/')).toEqual(TRAIL);
  });
});
