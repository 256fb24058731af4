import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  bindRoute,
  defineLoader,
  injectRdtData,
  injectRdtParams,
  RDT_LINK_DIRECTIVES,
  withPreloadOnIntent,
} from 'rdt-router';
import { plain, startApp, tick } from '../app';
import { at } from '../routes';
import type { App } from './sketch';

const options = { features: [withPreloadOnIntent()] };

/** Rests the pointer on the link until a loader has started, and has had time to end. */
async function hover(app: App, hasStarted: () => boolean) {
  await app.settle();
  const link = app.fixture.nativeElement.querySelector('a');
  link.dispatchEvent(new Event('mouseover', { bubbles: true }));
  while (!hasStarted()) await tick();
  await app.settle();
}

describe('injectRdtParams in a loader that starts on hover', () => {
  const DOC = at('doc/{id:integer}').build();

  async function start(read: (id: number) => unknown) {
    const runs = [];
    const load = defineLoader(DOC, ({ params }) => (runs.push(params.id), read(params.id)), {
      preload: true,
    });
    @Component({
      imports: [RDT_LINK_DIRECTIVES],
      template: '{{ doc() }}<a [rdtRouterLink]="DOC" [params]="{ id: 2 }">+</a>',
    })
    class DocPage {
      DOC = DOC;
      doc = injectRdtData(load);
    }
    const app = startApp(
      [DOC],
      [bindRoute(DOC, { component: DocPage, resolve: { load } })],
      options,
    );
    await app.visit('/doc/1');
    await hover(app, () => runs.length > 1);
    return { app, runs };
  }

  it.each([
    ['at once', () => injectRdtParams(DOC)().id],
    ['after a wait', (_, params = injectRdtParams(DOC)) => tick().then(() => params().id)],
  ])("gives the link's params %s", async (_, read) => {
    const { app, runs } = await start(read);
    expect([await app.visit('/doc/2'), runs]).toEqual(['2+', [1, 2]]);
  });

  it('leaves a service that it has created with the params on screen', async () => {
    @Injectable({ providedIn: 'root' })
    class Docs {
      params = injectRdtParams(DOC);
    }
    await start((id) => id === 2 && inject(Docs));
    expect(TestBed.inject(Docs).params()).toEqual({ id: 1 });
  });
});

it("a hover that creates a route's providers leaves its lazy children to the click", async () => {
  let [user, hasLoaded] = ['guest', false];
  const AREA = at('area').build();
  @Component({ imports: [RDT_LINK_DIRECTIVES], template: '<a [rdtRouterLink]="AREA">Area</a>' })
  class Home {
    AREA = AREA;
  }
  const area = bindRoute(AREA, {
    providers: [],
    resolve: { data: defineLoader(AREA, () => (hasLoaded = true), { preload: true }) },
    loadChildren: () => [plain('', user)],
  });
  const app = startApp([AREA], [{ path: '', component: Home }, area], options);

  await app.visit('/');
  await hover(app, () => hasLoaded);
  user = 'admin';
  expect(await app.visit('/area')).toBe('[admin]');
});
