import { Component, inject } from '@angular/core';
import {
  PreloadAllModules,
  PreloadingStrategy,
  RouterOutlet,
  RouterPreloader,
  withPreloading,
  type ActivatedRouteSnapshot,
  type Route,
} from '@angular/router';
import { TestBed } from '@angular/core/testing';
import { RdtRouterLink, toAngularRoute, withPreloadOnIntent } from 'rdt-router';
import { injectRdtMenu } from 'rdt-router/menu';
import { lastValueFrom, map, of, timer } from 'rxjs';
import { Page, page, plain, show, startApp } from '../app';
import { at } from '../routes';

describe('a matrix param with the name of a path param', () => {
  async function open(url: string) {
    const seen = new Set<string>();
    const note = ({ paramMap }: ActivatedRouteSnapshot) => (seen.add(paramMap.get('id')), true);
    const watched = { canActivate: [note], resolve: { note } };
    const EDIT = at('edit').build();
    const DOC = at('doc/{id:integer}')
      .setCanBeEntered(({ params }) => params.id === 1)
      .setChildren(EDIT)
      .build();
    const doc = toAngularRoute(DOC)
      .setOptions(watched)
      .setChildren(
        plain('', 'doc', watched),
        page(EDIT, 'edit').setOptions(watched).build(),
        plain('print', 'print', watched),
        { path: 'pdf', redirectTo: 'print;id=2' },
        { path: 'change', redirectTo: ({ queryParams }) => `edit;id=${queryParams['id']}` },
        { path: 'old', redirectTo: 'notes;id=2' },
        { path: 'notes', ...watched, children: [plain('', 'notes', watched)] },
      );
    const app = startApp([DOC], [plain('', 'home'), doc.build()]);
    await app.visit('/');
    const text = await app.visit(url);
    let route = app.router.routerState.snapshot.root.firstChild;
    for (; route; route = route.firstChild) if (route.paramMap.has('id')) note(route);
    return { text, url: app.router.url, seen: [...seen] };
  }

  it.each([
    ['/doc/1;id=2', '/doc/1', '[doc]'],
    ['/doc/1;id=2;tab=notes?q=a#top', '/doc/1;tab=notes?q=a#top', '[doc]'],
    ['/doc/1/edit;id=2', '/doc/1/edit', '[edit]'],
    ['/doc/1/print;id=2', '/doc/1/print', '[print]'],
  ])('is dropped from %s, so that nothing gets an unchecked value', async (asked, url, text) => {
    expect(await open(asked)).toEqual({ text, url, seen: ['1'] });
  });

  it.each([
    ['/doc/1/pdf', '[print]'],
    ['/doc/1/change?id=2', '[edit]'],
    ['/doc/1/old', '[notes]'],
  ])('is kept out of the params when a redirectTo writes it for %s', async (asked, text) => {
    expect(await open(asked)).toMatchObject({ text, seen: ['1'] });
  });

  it('does not make a refused value pass', async () => {
    expect(await open('/doc/2;id=1')).toEqual({ text: '[home]', url: '/', seen: [] });
  });
});

describe('a permission behind a redirectTo that shortens the URL', () => {
  it.each([
    ['orders/:id?', 'orders/all', 'orders'],
    ['orders/:year/:id?', 'orders/:year/all', 'orders/:year'],
    ['orders/:id?', 'orders/all/open', 'orders'],
  ])('of %s sees no id after %s leads to %s', async (pattern, path, redirectTo) => {
    const seen = [];
    const ORDERS = at(pattern)
      .setCanBeEntered(({ params }) => (seen.push(params['id']), params['id'] !== undefined))
      .build();
    const app = startApp(
      [ORDERS],
      [plain('', 'home'), { path, redirectTo }, show(ORDERS, 'orders')],
    );
    await app.visit('/');

    expect(await app.visit('/' + path.replace(':year', '2026'))).toBe('[home]');
    expect(seen).toEqual([undefined]);
  });
});

describe.each([
  ['an index component', (binding) => binding.setIndexComponent(Page)],
  ['eager children', (binding) => binding.setChildren(plain('help', 'help'))],
])('lazy children beside %s', (_, addEager) => {
  function start(options: Route, appOptions?) {
    const ADMIN = at('admin').build();
    const load = jest.fn(() => [plain('users', 'users')]);
    const admin = addEager(toAngularRoute(ADMIN)).setLoadChildren(load).setOptions(options);
    return { load, app: startApp([ADMIN], [plain('', 'home'), admin.build()], appOptions) };
  }
  const preload = () =>
    lastValueFrom(TestBed.inject(RouterPreloader).preload(), { defaultValue: 0 });

  it('stay closed when canLoad says no', async () => {
    const { app, load } = start({ canLoad: [() => false] });
    await app.visit('/');
    expect(await app.visit('/admin/users')).toBe('[home]');
    expect(load).not.toHaveBeenCalled();
  });

  it('are not preloaded past canLoad', async () => {
    const routerFeatures = [withPreloading(PreloadAllModules)];
    const { load } = start({ canLoad: [() => false] }, { routerFeatures });
    await preload();
    expect(load).not.toHaveBeenCalled();
  });

  it("show the binding's data to a preloading strategy", async () => {
    const strategy = { preload: (route, load) => (route.data?.preload ? load() : of(null)) };
    const { load } = start(
      { data: { preload: true } },
      {
        routerFeatures: [withPreloading(PreloadAllModules)],
        providers: [{ provide: PreloadingStrategy, useValue: strategy }],
      },
    );
    await preload();
    expect(load).toHaveBeenCalledTimes(1);
  });
});

describe('a hover on a link below a plain wrapper', () => {
  async function loadsOnHover(wrapper: Route, where: string) {
    const load = jest.fn(() => Page);
    const LAB = at('lab').build();
    const BETA = (where === 'at the top' ? at('beta') : at('beta').setParent(LAB)).build();
    const beta = toAngularRoute(BETA);
    if (where === 'around lazy children')
      beta.setLoadChildren(() => [{ path: '', component: load() }]);
    else beta.setLoadComponent(load);
    const wrapped = { path: '', ...wrapper, children: [beta.build()] };

    @Component({
      imports: [RdtRouterLink, RouterOutlet],
      template: '<a [rdtRouterLink]="BETA">Beta</a><router-outlet />',
    })
    class Host {
      BETA = BETA;
    }
    const [top, route] =
      where === 'at the top' ? [BETA, wrapped] : [LAB, show(LAB, 'lab', wrapped)];
    const app = startApp([top], [plain('', 'home'), route], {
      root: Host,
      features: [withPreloadOnIntent()],
    });
    await app.visit('/');
    const link = app.fixture.nativeElement.querySelector('a');
    link.dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    await app.settle();
    return load.mock.calls.length > 0;
  }

  it.each(['at the top', 'within a bound route', 'around lazy children'])(
    '%s fetches code only if the wrapper has no canMatch',
    async (where) => {
      expect(await loadsOnHover({}, where)).toBe(true);
      expect(await loadsOnHover({ canMatch: [() => false] }, where)).toBe(false);
    },
  );
});

describe.each([
  ['a promise', (answer: () => boolean) => Promise.resolve(answer())],
  ['an observable that answers later', (answer: () => boolean) => timer(0).pipe(map(answer))],
])('a check that gives %s', (_, later) => {
  class Session {
    signedIn = false;
  }

  async function start(signedIn: boolean) {
    const ACCOUNT = at('account')
      .setName('Account')
      .setCanBeEntered(() => {
        const session = inject(Session);
        return later(() => session.signedIn);
      })
      .build();

    @Component({
      imports: [RdtRouterLink, RouterOutlet],
      template: '<a [rdtRouterLink]="ACCOUNT">{{ menu().length }}</a><router-outlet />',
    })
    class Host {
      ACCOUNT = ACCOUNT;
      menu = injectRdtMenu([ACCOUNT]);
    }
    const session = { signedIn };
    const app = startApp([ACCOUNT], [plain('', 'home'), show(ACCOUNT, 'account')], {
      root: Host,
      providers: [{ provide: Session, useValue: session }],
    });
    const offeredAfter = async (url: string) => {
      await app.visit(url);
      await app.settle();
      const link = app.fixture.nativeElement.querySelector('a');
      return { href: link.getAttribute('href'), menuItems: Number(link.textContent) };
    };
    return { session, offeredAfter };
  }
  const ON = { href: '/account', menuItems: 1 };
  const OFF = { href: null, menuItems: 0 };

  it('turns its link and menu item on once a navigation is let in', async () => {
    const { session, offeredAfter } = await start(false);
    expect(await offeredAfter('/')).toEqual(OFF);
    session.signedIn = true;
    expect(await offeredAfter('/account')).toEqual(ON);
  });

  it('turns them off once a navigation is refused', async () => {
    const { session, offeredAfter } = await start(true);
    expect(await offeredAfter('/')).toEqual(ON);
    session.signedIn = false;
    expect(await offeredAfter('/account')).toEqual(OFF);
  });
});
