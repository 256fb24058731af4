import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  BaseRouteReuseStrategy,
  NavigationStart,
  RouteReuseStrategy,
  RouterOutlet,
} from '@angular/router';
import { injectRdtQuery, RdtRouterLink } from 'rdt-router';
import { plain, show, startApp } from '../../../test/app';
import { errorOf } from '../../../test/errors';
import { at } from '../../../test/routes';
import { LOGIN, NOTE, PROJECT, PROJECTS, startTracker, TASK } from '../../../test/tracker';

@Component({
  imports: [RdtRouterLink, RouterOutlet],
  template: `
    <a
      aria-label="Link"
      id="task"
      [rdtRouterLink]="TASK"
      [relativeTo]="PROJECT"
      [params]="{ taskId: 5 }"
    ></a>
    <a
      aria-label="Link"
      id="note"
      [rdtRouterLink]="NOTE"
      [relativeTo]="PROJECT"
      [params]="{ id: 7 }"
    ></a>
    <a
      aria-label="Link"
      id="self"
      [rdtRouterLink]="PROJECT"
      [relativeTo]="PROJECT"
      browserUrl="/masked"
      scroll="manual"
    ></a>
    <router-outlet /><router-outlet name="info" />
  `,
})
class Project {
  NOTE = NOTE;
  PROJECT = PROJECT;
  TASK = TASK;
}

describe('a link that keeps the query', () => {
  it('has the writes that the URL does not hold yet', async () => {
    const app = startTracker();
    await app.visit('/de/projects/1/tasks/2?view=list&currency=EUR&other=1');
    const query = TestBed.runInInjectionContext(() => injectRdtQuery(PROJECT));
    query.view.set('grid');
    query.currency.set(null);

    expect(app.router.url).toContain('view=list');
    expect([
      app.href('#switch'),
      app.href('#link'),
      app.root.crumbs().at(-2).href,
      app.rdt.href(LOGIN, {}, { queryParamsHandling: 'preserve' }),
      app.rdt.href(LOGIN, {}, { queryParamsHandling: 'merge', queryParams: { other: 2 } }),
    ]).toEqual([
      '/en/projects/1/tasks/2?view=grid&other=1',
      '/de/projects',
      '/de/projects/1?view=grid',
      '/de/login?view=grid&other=1',
      '/de/login?view=grid&other=2',
    ]);

    app.find('#switch').click();
    await app.settle();
    expect(app.router.url).toBe('/en/projects/1/tasks/2?view=grid&other=1');
  });
});

describe('relativeTo', () => {
  it("reaches children, siblings and ancestors, and tells a parent's id from its child's", async () => {
    const app = startTracker({ project: Project });
    await app.visit('/de/projects/1/notes/2');
    expect(['#task', '#note', '#self'].map(app.href)).toEqual([
      '/de/projects/1/tasks/5',
      '/de/projects/1/notes/7',
      '/de/projects/1',
    ]);
    const from = { relativeTo: NOTE };
    expect([
      app.rdt.href(PROJECT, {}, from),
      app.rdt.href(NOTE, {}, from),
      app.rdt.href(NOTE, { id: 3 }, from),
      String(app.rdt.createUrlTree(TASK, { taskId: 4 }, from)),
    ]).toEqual(['', '/notes/2', '/notes/3', '/tasks/4'].map((end) => '/de/projects/1' + end));

    await app.rdt.navigate(PROJECT, { id: 9 }, from);
    expect(app.href('#task')).toBe('/de/projects/9/tasks/5');
  });

  it('shares the params of a pattern that two separate routes start with, and no others', async () => {
    const VIEW = at('users/{id:integer}/view/:tab').build();
    const EDIT = at('users/{id:integer}/edit/:tab').build();
    const TEAM = at('teams/{id:integer}').build();
    const app = startApp([VIEW, EDIT, TEAM], [show(VIEW, 'view')]);
    await app.visit('/users/3/view/notes');
    const from = { relativeTo: VIEW };

    expect(app.rdt.href(EDIT, { tab: 'name' }, from)).toBe('/users/3/edit/name');
    expect(errorOf(() => app.rdt.href(EDIT, {} as never, from))).toMatchObject({ param: 'tab' });
    expect(errorOf(() => app.rdt.href(TEAM, {} as never, from))).toMatchObject({ param: 'id' });
  });

  it('names both routes where its route is not on screen', async () => {
    const app = startTracker();
    await app.visit('/de/projects');
    const error = errorOf(() => app.rdt.href(TASK, { taskId: 1 }, { relativeTo: PROJECT }));
    expect(error.message).toMatch(/^NOT_ON_SCREEN: .*\(Task\) relative to .*\(Project\)/);
  });

  it('keeps the links of a page that is left or kept alive, and reports nothing', async () => {
    class KeepAlive extends BaseRouteReuseStrategy {
      handles = [];
      override shouldReuseRoute = (a, b) =>
        a.routeConfig === b.routeConfig && `${a.url}` === `${b.url}`;
      override shouldDetach = ({ component }) => component === Project;
      override store = (_, handle) => void this.handles.push(handle);
    }
    const strategy = new KeepAlive();
    const app = startTracker({
      project: Project,
      providers: [{ provide: RouteReuseStrategy, useValue: strategy }],
    });
    await app.visit('/de/projects/1');
    const link = app.find('#task');
    for (const url of ['/de/projects/2', '/about']) {
      await app.visit(url);
      strategy.handles[0].componentRef.changeDetectorRef.detectChanges();
      expect([link.getAttribute('href'), app.errors]).toEqual(['/de/projects/1/tasks/5', []]);
    }
  });

  it('is off, without an error, until the first page shows', async () => {
    const app = startTracker();
    const outside = startApp([PROJECT], app.router.config, { root: Project });
    outside.text();
    expect([outside.fixture.nativeElement.querySelector('[href]'), outside.errors]).toEqual([
      null,
      [],
    ]);
  });
});

describe('a link', () => {
  it('passes on browserUrl and scroll', async () => {
    const app = startTracker({ project: Project });
    await app.visit('/de/projects/1/tasks/2');
    let extras;
    app.router.events.subscribe(
      (event) => event instanceof NavigationStart && ({ extras } = app.router.currentNavigation()),
    );
    app.find('#self').click();
    await app.settle();
    expect([app.router.url, app.location.path(), extras.scroll]).toEqual([
      '/de/projects/1',
      '/masked',
      'manual',
    ]);
  });
});

describe('preserveOutlets', () => {
  const start = async () => {
    const app = startTracker({
      project: Project,
      beside: [plain('chat', 'chat', { outlet: 'side' })],
      besideTask: [plain('facts/:n', 'facts', { outlet: 'info' })],
    });
    await app.visit('/de/projects/1/(tasks/2//info:facts/3;m=1)(side:chat)');
    return app;
  };

  it.each([
    [
      TASK,
      { id: 1, taskId: 5 },
      '/de/projects/1/(tasks/5//info:facts/3;m=1)(side:chat)',
      '[lang][projects][task][facts][chat]',
    ],
    [
      PROJECT,
      { id: 2 },
      '/de/projects/2/(info:facts/3;m=1)(side:chat)',
      '[lang][projects][facts][chat]',
    ],
    [PROJECTS, {}, '/de/projects(side:chat)', '[lang][projects][chat]'],
    [LOGIN, {}, '/de/login(side:chat)', '[lang][login][chat]'],
  ])('keeps what the target has a place for: %#', async (route, params, url, text) => {
    const app = await start();
    expect(app.rdt.href(route as never, params, { preserveOutlets: true })).toBe(url);
    await app.rdt.navigate(route as never, params, { preserveOutlets: true });
    expect([app.router.url, app.text()]).toEqual([url, text]);
  });

  it('is off by default', async () => {
    expect((await start()).href()).toBe('/de/projects');
  });

  it("closes a layout's outlet on the way to a page outside that layout, and follows the URL", async () => {
    const [INSIDE, ALSO, OUTSIDE] = ['in', 'also', 'out'].map((path) => at(path).build());
    @Component({
      imports: [RdtRouterLink, RouterOutlet],
      template:
        '<a aria-label="Link" [rdtRouterLink]="ALSO" preserveOutlets></a><router-outlet /><router-outlet name="side" />',
    })
    class Layout {
      ALSO = ALSO;
    }
    const children = [
      show(INSIDE, 'in'),
      show(ALSO, 'also'),
      plain('chat', 'chat', { outlet: 'side' }),
    ];
    const app = startApp(
      [INSIDE, ALSO, OUTSIDE],
      [show(OUTSIDE, 'out'), { path: '', component: Layout, children }],
    );
    const href = async (url) => (
      await app.visit(url),
      app.fixture.nativeElement.querySelector('a').getAttribute('href')
    );
    expect([await href('/in'), await href('/in(side:chat)')]).toEqual([
      '/also',
      '/also(side:chat)',
    ]);
    expect(app.rdt.href(OUTSIDE, {}, { preserveOutlets: true })).toBe('/out');
  });
});
