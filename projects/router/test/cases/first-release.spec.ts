// Programs that worked with version 1.0, in corners that later features touch.

import { Component, inject, type OnDestroy } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  BaseRouteReuseStrategy,
  Router,
  RouteReuseStrategy,
  TitleStrategy,
} from '@angular/router';
import { injectRdtParams, injectRdtQuery, toAngularRoute, withMiddleware } from 'rdt-router';
import { page, plain, show, startApp } from '../app';
import { at } from '../routes';

const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const back = async (app) => (app.location.back(), await wait(50), app.settle());
const list = () =>
  at('list').setQueryParam('page', 'integer', { default: 1 }).setQueryParam('q', 'string').build();
const queryOf = (route) => TestBed.runInInjectionContext(() => injectRdtQuery(route));
function paramsPage(route) {
  @Component({ template: '{{ text() }}' })
  class ParamsPage {
    params = injectRdtParams(route);
    text = () => Object.values(this.params()).join();
  }
  return ParamsPage;
}
function queryPage(route, onDestroy?) {
  const made = [];
  @Component({ template: '' })
  class QueryPage implements OnDestroy {
    query = injectRdtQuery(route);
    constructor() {
      made.push(this.query);
    }
    ngOnDestroy() {
      onDestroy?.(this.query);
    }
  }
  return { QueryPage, made };
}

describe('Back after a write that a guard has turned away', () => {
  async function run(answer: (router: Router) => unknown, history: 'push' | 'replace') {
    const LIST = list();
    const guard = (route) => route.queryParams.page !== '9' || answer(inject(Router));
    const bound = page(LIST, 'list')
      .setOptions({ runGuardsAndResolvers: 'always' })
      .addCanActivate(guard as never)
      .build();
    const app = startApp([LIST], [plain('upgrade', 'upgrade'), bound]);
    await app.load('/list');
    queryOf(LIST).page.set(9, { history });
    await app.settle();
    await back(app);
    return app.router.url;
  }
  it('is no trap if the guard navigates', async () =>
    expect(await run((router) => (router.navigateByUrl('/upgrade'), false), 'replace')).toBe(
      '/list',
    ));
  it('returns to the list if the guard redirects', async () =>
    expect(await run((router) => router.parseUrl('/upgrade'), 'push')).toBe('/list'));
  it('undoes a push that the guard has clamped', async () =>
    expect(await run((router) => router.parseUrl('/list?page=5'), 'push')).toBe('/list'));
});

describe('a declared route that plain ones serve', () => {
  it('gives its params to a fixed path', async () => {
    const TAB = at('settings/:tab').build();
    const app = startApp([TAB], [{ path: 'settings/billing', component: paramsPage(TAB) }]);
    expect(await app.visit('/settings/billing')).toBe('billing');
  });

  it.each(['/users/me', '/users/:id'])('keeps its middleware rule at %s', async (url) => {
    const USER = at('users/:id').setTags('members').build();
    const app = startApp(
      [USER],
      [plain('', 'home'), plain('users/me', 'me'), plain('users/:id', 'user')],
      {
        features: [withMiddleware(({ to }) => !to.match?.route.tags.includes('members'))],
      },
    );
    await app.visit('/');
    expect(await app.visit(url)).toBe('[home]');
  });

  it('gives its params to a ** child', async () => {
    const DOC = at('docs/:slug').build();
    const app = startApp(
      [DOC],
      [{ path: 'docs', children: [{ path: '**', component: paramsPage(DOC) }] }],
    );
    expect(await app.visit('/docs/intro')).toBe('intro');
  });

  it('is matched as a ** that a matcher serves', async () => {
    const matcher = (segments) => (segments[0]?.path === 'files' ? { consumed: segments } : null);
    const app = startApp([at('files/**').build()], [plain(undefined, 'files', { matcher })]);
    await app.visit('/files/a/b');
    expect(app.rdt.currentMatch()?.route.pattern).toBe('/files/**');
  });
});

it("navigate takes Angular's NavigationExtras with relativeTo", async () => {
  const ABOUT = at('about').build();
  const app = startApp([ABOUT], [show(ABOUT, 'about')]);
  const extras = { relativeTo: TestBed.inject(ActivatedRoute), replaceUrl: true };
  expect(await app.rdt.navigate(ABOUT, {}, extras)).toBe(true);
});

describe('a write whose component goes while its route stays', () => {
  it('lands from ngOnDestroy of a child', async () => {
    const LIST = list();
    const EDIT = at('edit').setParent(LIST).build();
    const { QueryPage } = queryPage(LIST, (query) => query.q.set(null));
    const app = startApp(
      [LIST],
      [show(LIST, 'list', toAngularRoute(EDIT).setComponent(QueryPage).build())],
    );
    await app.load('/list/edit?q=x');
    await app.visit('/list?q=x');
    await app.settle();
    expect(app.router.url).toBe('/list');
  });

  it('lands from a side panel that applies and closes', async () => {
    const LIST = list();
    const { QueryPage, made } = queryPage(LIST);
    const app = startApp(
      [LIST],
      [show(LIST, 'list'), { path: 'filter', outlet: 'side', component: QueryPage }],
    );
    await app.load('/list(side:filter)');
    made[0].q.set('a');
    await app.router.navigate([{ outlets: { side: null } }], { queryParamsHandling: 'preserve' });
    await app.settle();
    expect(app.router.url).toBe('/list?q=a');
  });

  it('lands when a RouteReuseStrategy has made the page anew', async () => {
    class Never extends BaseRouteReuseStrategy {
      override shouldReuseRoute = () => false;
    }
    const LIST = list();
    const { QueryPage, made } = queryPage(LIST);
    const app = startApp([LIST], [toAngularRoute(LIST).setComponent(QueryPage).build()], {
      providers: [{ provide: RouteReuseStrategy, useClass: Never }],
    });
    await app.load('/list');
    made[0].q.set('a');
    await app.settle();
    made[0].page.set(2);
    await app.settle();
    expect(app.router.url).toBe('/list?q=a&page=2');
  });
});

it('a TitleStrategy with updateTitle alone lets the query be written', async () => {
  const LIST = list();
  const titles = [];
  const useValue = { updateTitle: ({ url }) => titles.push(url) };
  const app = startApp([LIST], [show(LIST, 'list')], {
    providers: [{ provide: TitleStrategy, useValue }],
  });
  await app.load('/list');
  queryOf(LIST).q.set('a');
  await app.settle();
  expect(titles).toEqual(['/list', '/list?q=a']);
});
