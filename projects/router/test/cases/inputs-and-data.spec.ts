import { Component, Input } from '@angular/core';
import { By } from '@angular/platform-browser';
import {
  RouterOutlet,
  withComponentInputBinding,
  withRouterConfig,
  type ActivatedRouteSnapshot,
  type Route,
} from '@angular/router';
import { bindRoute, defineLoader, injectRdtData, toAngularRoute } from 'rdt-router';
import { deferred, Page, startApp, tick } from '../app';
import { at } from '../routes';
import { B, expectAsAngular, type Sketch } from './sketch';

@Component({ template: '[id {{ id }}]' })
class IdPage {
  @Input() id: unknown;
}

@Component({ template: '' })
class DayPage {
  @Input() day: unknown;
}

const withInputs = { routerFeatures: [withComponentInputBinding()] };

/** The `data` of each route on screen, from the top down, without Angular's own symbol keys. */
function dataOf(app: ReturnType<typeof startApp>) {
  const data = [];
  let route: ActivatedRouteSnapshot | null = app.router.routerState.snapshot.root;
  while ((route = route.firstChild)) data.push(Object.fromEntries(Object.entries(route.data)));
  return data;
}

describe("a plain child's input is not taken over by a bound parent's param", () => {
  const user = { path: 'user/:id', component: IdPage };
  const team = (...children: Sketch[]) => ({ bound: true, path: 'team/:id', children });

  it('below a parent without a component', () =>
    expectAsAngular([team(user)], '/team/1/user/7', '[id 7]', withInputs));

  it('below a parent with a component, when params are always inherited', () =>
    expectAsAngular(
      [B('team/:id', 'team', { children: [user] })],
      '/team/1/user/7',
      '[team][id 7]',
      {
        routerFeatures: [
          withComponentInputBinding(),
          withRouterConfig({ paramsInheritanceStrategy: 'always' }),
        ],
      },
    ));

  it("when the input comes from the child's data", () =>
    expectAsAngular(
      [team({ path: 'me', component: IdPage, data: { id: 'me' } })],
      '/team/1/me',
      '[id me]',
      withInputs,
    ));
});

describe("the app's own data", () => {
  it.each<[string, Route, object]>([
    ['data', { data: { type: 'wizard' } }, {}],
    ['data, under input binding', { data: { type: 'wizard' } }, withInputs],
    ['a resolver', { resolve: { type: () => 'wizard' } }, withInputs],
  ])('keeps a key with the name of a param, from %s', async (_, options, appOptions) => {
    const NEW = at('new/:type').build();
    const route = toAngularRoute(NEW).setComponent(Page).setOptions(options).build();
    const app = startApp([NEW], [route], appOptions);
    await app.visit('/new/invoice');
    expect(dataOf(app)).toEqual([{ type: 'wizard' }]);
  });

  it('outranks a param for an input, as in Angular', () =>
    expectAsAngular(
      [{ bound: true, path: 'new/:id', component: IdPage, data: { id: 'draft' } }],
      '/new/7',
      '[id draft]',
      withInputs,
    ));
});

describe('a parsed param', () => {
  const DAY = at('{room:integer}/{day:date}').build();
  const PATH = '/4/2026-03-09';
  const { day } = DAY.parse(PATH).params;
  const dayInput = (app) =>
    app.fixture.debugElement.query(By.directive(DayPage)).componentInstance.day;

  async function open(route: Route, options?) {
    const app = startApp([DAY], [route], options);
    await app.visit(PATH);
    return app;
  }

  it('is not in data without input binding', async () => {
    const app = await open(toAngularRoute(DAY).setComponent(DayPage).build());
    expect(dataOf(app)).toEqual([{}]);
  });

  it('is not in data where the component has no such input', async () => {
    const app = await open(toAngularRoute(DAY).setComponent(Page).build(), withInputs);
    expect(dataOf(app)).toEqual([{}]);
  });

  it.each([
    ['a component', (binding) => binding.setComponent(DayPage)],
    ['a lazy component', (binding) => binding.setLoadComponent(async () => DayPage)],
    ['an index component', (binding) => binding.setIndexComponent(DayPage)],
  ])('reaches the input of %s, and data holds no more than that', async (_, setPage) => {
    const app = await open(setPage(toAngularRoute(DAY)).build(), withInputs);
    expect(dayInput(app)).toEqual(day);

    const data = dataOf(app);
    delete data.at(-1).day;
    expect(data.flatMap(Object.keys)).toEqual([]);

    await app.visit('/4/2026-03-10');
    expect(dayInput(app)).toEqual(DAY.parse('/4/2026-03-10').params.day);
  });
});

describe("a parent's data that is replaced during a navigation keeps its id from the child", () => {
  it.each(['a late title', 'a reload'])('by %s', async (cause) => {
    const [title, guard] = [deferred<string>(), deferred<boolean>()];
    const TEAM = at('team/{id:integer}')
      .setTitle(() => title)
      .build();
    const load = defineLoader(TEAM, () => ({}));
    let team;
    @Component({ imports: [RouterOutlet], template: '[team {{ id }}]<router-outlet />' })
    class TeamPage {
      @Input() id: unknown;
      data = (team = injectRdtData(load));
    }
    const children = [{ path: 'user/:id', component: IdPage, canActivate: [() => guard] }];
    const routes = [bindRoute(TEAM, { component: TeamPage, resolve: { load }, children })];
    const app = startApp([TEAM], routes, {
      routerFeatures: [
        withComponentInputBinding(),
        withRouterConfig({ paramsInheritanceStrategy: 'always' }),
      ],
    });

    await app.visit('/team/1');
    const text = app.visit('/team/1/user/7');
    await tick();
    if (cause === 'a reload') await team.reload();
    else title.resolve('Reds');
    await tick();
    app.text();
    guard.resolve(true);
    expect(await text).toBe('[team 1][id 7]');
  });
});
