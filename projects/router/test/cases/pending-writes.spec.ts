import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationEnd, Router, withRouterConfig } from '@angular/router';
import { bindRoute, injectRdtQuery } from 'rdt-router';
import { Page, plain, show, startApp, tick } from '../app';
import { at } from '../routes';
import type { App } from './sketch';

const LIST = at('list/:id').setQueryParam('q', 'string').build();
const q = () => TestBed.runInInjectionContext(() => injectRdtQuery(LIST)).q;
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const go = async (app: App, delta: number) => {
  app.location.historyGo(delta);
  await wait(30);
  await app.settle();
};

describe('a write that the URL does not hold yet, when the next page navigates again', () => {
  const stripUtm = ({ router }: App) =>
    router.events.subscribe((event) => {
      if (event instanceof NavigationEnd && event.url.endsWith('?utm=x'))
        router.navigateByUrl(event.url.replace('?utm=x', ''), { replaceUrl: true });
    });
  async function typeAndOpen(app: App, url: string) {
    await app.load('/list/1');
    q().set('sea');
    await app.visit(url);
    await app.settle();
  }

  it('does not land on another id', async () => {
    const app = startApp([LIST], [show(LIST, 'list')]);
    stripUtm(app);
    await typeAndOpen(app, '/list/2?utm=x');
    expect(app.location.path()).toBe('/list/2');
  });

  it('is there after Back, if a listener has navigated', async () => {
    const app = startApp([LIST], [show(LIST, 'list'), plain('away', 'away')]);
    stripUtm(app);
    await typeAndOpen(app, '/away?utm=x');
    await go(app, -1);
    expect(app.location.path()).toBe('/list/1?q=sea');
  });

  it("is there after Back, if the page's constructor has navigated", async () => {
    @Component({ template: '' })
    class Away {
      constructor() {
        inject(Router).navigateByUrl('/away?tab=1', { replaceUrl: true });
      }
    }
    const app = startApp([LIST], [show(LIST, 'list'), { path: 'away', component: Away }]);
    await typeAndOpen(app, '/away');
    await go(app, -1);
    expect(app.location.path()).toBe('/list/1?q=sea');
  });
});

it.each(['computed', 'replace'] as const)(
  'the last keys outlast a Back that canDeactivate refuses: %s',
  async (canceledNavigationResolution) => {
    const list = bindRoute(LIST, { component: Page, canDeactivate: [() => false] });
    const app = startApp([LIST], [plain('away', 'away'), list], {
      routerFeatures: [withRouterConfig({ canceledNavigationResolution })],
    });
    await app.load('/away');
    await app.visit('/list/1');
    const key = q();
    for (let i = 1; i <= 13; i++) {
      key.text.set('x' + i);
      await tick();
    }
    await go(app, -1);
    expect([app.location.path(), key(), key.text()]).toEqual(['/list/1?q=x13', 'x13', 'x13']);
  },
);
