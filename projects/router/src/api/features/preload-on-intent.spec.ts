// What a browser then fetches is tested in `apps/demo-e2e`.

import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { RdtRouterLink, withPreloadOnIntent } from 'rdt-router';
import { Page, page, plain, startApp } from '../../../test/app';
import { at } from '../../../test/routes';

async function start({ allowed = true, canMatch = [], failing = false } = {}) {
  const loaded = [];
  const loader = (name, result) => async () => {
    loaded.push(name);
    if (failing && loaded.length === 1) throw new Error('offline');
    return result();
  };
  const [USERS, OTHER] = ['users', 'other'].map((path) => at(path).build());
  const ADMIN = at('admin')
    .setCanBeEntered(() => allowed)
    .setChildren(USERS, OTHER)
    .build();
  const lazy = (route) =>
    route
      .toAngularRoute()
      .setLoadComponent(loader(route.path, () => Page))
      .setOptions({ data: { label: route.path } })
      .build();

  @Component({
    imports: [RdtRouterLink, RouterOutlet],
    template: '<button [rdtRouterLink]="USERS"><b></b></button><router-outlet />',
  })
  class Host {
    USERS = USERS;
  }
  const admin = page(ADMIN, 'admin')
    .addCanMatch(...canMatch)
    .setLoadChildren(loader('admin', () => [lazy(USERS), lazy(OTHER)]))
    .build();
  const app = startApp([ADMIN], [plain('', 'home'), admin], {
    root: Host,
    features: [withPreloadOnIntent()],
  });
  await app.visit('/');
  const fire = async (type) => {
    app.fixture.nativeElement
      .querySelector('b')
      .dispatchEvent(new MouseEvent(type, { bubbles: true }));
    await app.settle();
  };
  return Object.assign(app, { loaded, fire });
}

describe('withPreloadOnIntent', () => {
  it.each(['mouseover', 'focusin', 'touchstart'])(
    'loads the code on the way to the route on %s, once',
    async (type) => {
      const app = await start();
      expect(app.loaded).toEqual([]);
      await app.fire(type);
      await app.fire(type);
      expect([app.loaded, app.router.url]).toEqual([['admin', 'users'], '/']);
    },
  );

  it.each([{ allowed: false }, { canMatch: [() => true] }])(
    'loads nothing for a route that is or may be refused: %#',
    async (options) => {
      const app = await start(options);
      await app.fire('mouseover');
      expect(app.loaded).toEqual([]);
    },
  );

  it('waits until the browser is online', async () => {
    const app = await start();
    const onLine = jest.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    await app.fire('mouseover');
    onLine.mockRestore();
    expect(app.loaded).toEqual([]);
    await app.fire('mouseover');
    expect(app.loaded).toEqual(['admin', 'users']);
  });

  it('keeps a failure quiet, and the click works', async () => {
    const app = await start({ failing: true });
    await app.fire('mouseover');
    expect([app.loaded, app.errors]).toEqual([['admin'], []]);
    await app.fire('click');
    expect(app.text()).toBe('[admin][users]');
  });
});
