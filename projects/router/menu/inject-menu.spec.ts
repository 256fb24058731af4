import { APP_BASE_HREF } from '@angular/common';
import {
  createEnvironmentInjector,
  EnvironmentInjector,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { defineRoutes } from 'rdt-router';
import { injectRdtMenu, type RdtResolvedMenuItem } from 'rdt-router/menu';
import { Subject } from 'rxjs';
import { deferred, plain, show, startApp, tick } from '../test/app';
import { at, library } from '../test/routes';

/** Draws items as `Group(Item*)`, with a star for each that is active. */
const draw = (items: readonly RdtResolvedMenuItem[]) =>
  items
    .map(
      (item) =>
        `${item.label}${item.active ? '*' : ''}${item.items[0] ? `(${draw(item.items)})` : ''}`,
    )
    .join(' ');

/** Runs an app in which every URL opens. */
function start(declared, entries, { routes = [], providers = [] } = {}) {
  const app = startApp(declared, [...routes, plain('**', 'any')], { providers });
  return { ...app, items: TestBed.runInInjectionContext(() => injectRdtMenu(entries)) };
}

const named = (name: string) => at(name.toLowerCase()).setName(name);

describe('injectRdtMenu', () => {
  describe('items', () => {
    it('takes a bare route, a route with params and an id, and labels them by name', () => {
      const { AUTHORS, AUTHOR } = library();
      const HELP = named('Help').setId('help').build();
      const woolf = AUTHOR.withStaticParams({ authorId: 3, slug: 'woolf' });
      const { items } = start(
        [AUTHORS, HELP],
        [AUTHORS, { label: 'Woolf', routerLink: woolf }, { routerLink: 'help' }],
      );
      expect(items()).toMatchObject([
        { label: 'Authors', href: '/authors', route: AUTHORS },
        { label: 'Woolf', href: '/authors/3/woolf' },
        { label: 'Help', href: '/help', route: HELP },
      ]);
    });

    it('takes tree nodes, even with a child called like a field of an item', () => {
      const tree = defineRoutes({
        shop: {
          name: 'Shop',
          children: { items: { name: 'Items' }, one: { name: 'One', path: '{id:integer}' } },
        },
      });
      const { items } = start(tree, [
        tree.shop,
        tree.shop.items,
        { routerLink: tree.shop.one(3) },
        { routerLink: 'shop.items' },
      ]);
      expect(items().map(({ label, href }) => `${label} ${href}`)).toEqual([
        'Shop /shop',
        'Items /shop/items',
        'One /shop/3',
        'Items /shop/items',
      ]);
    });

    it('writes the base href', () => {
      const HELP = named('Help').build();
      const { items } = start([HELP], [HELP], {
        providers: [{ provide: APP_BASE_HREF, useValue: '/app/' }],
      });
      expect(items()[0].href).toBe('/app/help');
    });

    it('follows a signal of items, and hands each back as it was given', () => {
      const entries = signal([]);
      const { items } = start([], entries);
      expect(items()).toEqual([]);
      const item = { label: 'Inbox', href: '/inbox', badge: 3 };
      entries.set([item]);
      expect(items()[0].source).toBe(item);
    });

    it('follows `visible` and `disabled`, and keeps the keys of the others', () => {
      const flag = signal(false);
      const command = () => undefined;
      const { items } = start(
        [],
        [
          { label: 'A', href: '/a', visible: flag },
          { label: 'B', disabled: () => flag(), items: [{ label: 'C', href: '/c', command }] },
        ],
      );
      const [before] = items();
      expect(before).toMatchObject({
        label: 'B',
        items: [{ disabled: false, href: '/c', command }],
      });
      flag.set(true);
      expect(items()).toMatchObject([
        { label: 'A' },
        {
          key: before.key,
          disabled: true,
          items: [{ disabled: true, href: undefined, command: undefined }],
        },
      ]);
    });

    it.each([
      'javascript:alert(1)',
      ' JaVa\nScript:alert(1)',
      'data:text/html,x',
      'vbscript:x',
      'http://[',
    ])('disables the href %j', (href) => {
      expect(start([], [{ label: 'A', href }]).items()).toMatchObject([
        { disabled: true, href: undefined },
      ]);
    });

    it.each(['https://example.org/a', 'mailto:desk@example.org', '/a.pdf', '#top'])(
      'keeps the href %j',
      (href) => {
        expect(start([], [{ label: 'A', href }]).items()).toMatchObject([
          { disabled: false, href },
        ]);
      },
    );

    it('reads a link of `null`, as JSON gives it, as no link', () => {
      const json = '[{ "label": "A", "routerLink": null, "href": null, "items": null }]';
      expect(start([], JSON.parse(json)).items()).toMatchObject([
        { disabled: false, href: undefined },
      ]);
    });
  });

  describe('broken links', () => {
    it('disables an unknown id and a missing param, and reports each once', async () => {
      const { AUTHORS, AUTHOR } = library();
      const app = start([AUTHORS], [{ routerLink: 'nope' }, AUTHOR, AUTHORS]);
      for (const url of ['/a', '/b']) {
        await app.visit(url);
        expect(app.items()).toMatchObject([
          { label: 'nope', disabled: true, href: undefined },
          { label: 'Author', disabled: true, href: undefined },
          { label: 'Authors', disabled: false },
        ]);
      }
      expect(app.errors).toMatchObject([
        { name: 'RdtError', message: expect.stringContaining('nope') },
        { name: 'RdtError', message: expect.stringContaining('authorId') },
      ]);
    });

    it('keeps the items of a group whose own link is broken', () => {
      const HELP = named('Help').build();
      const { items } = start([HELP], [{ routerLink: 'nope', items: [HELP] }]);
      expect(items()).toMatchObject([
        { disabled: false, href: undefined, items: [{ href: '/help' }] },
      ]);
    });
  });

  describe('the active item', () => {
    it.each([
      ['/', 'Home* Group(P Pp)'],
      ['/p', 'Home Group*(P* Pp)'],
      ['/p?x=1#f', 'Home Group*(P* Pp)'],
      ['/p/deep/link', 'Home Group*(P* Pp)'],
      ['/pp', 'Home Group*(P Pp*)'],
      ['/other', 'Home Group(P Pp)'],
    ])('at %s is %s', async (url, picture) => {
      const [HOME, P, PP] = [at('').setName('Home'), named('P'), named('Pp')].map((route) =>
        route.build(),
      );
      const app = start([HOME, P, PP], [HOME, { label: 'Group', items: [P, PP] }]);
      expect(draw(app.items())).toBe('Home Group(P Pp)');
      await app.visit(url);
      expect(draw(app.items())).toBe(picture);
    });

    it('is current on its own page only', async () => {
      const P = named('P').build();
      const app = start([P], [P]);
      await app.visit('/p?x=1');
      expect(app.items()[0].current).toBe(true);
      await app.visit('/p/1');
      expect(app.items()[0]).toMatchObject({ current: false, active: true });
    });

    it.each([
      ['/shelves/1', 'All* A AB'],
      ['/shelves/1?tag=a&page=2', 'All* A* AB'],
      ['/shelves/1?tag=b&tag=a', 'All* A* AB*'],
      ['/shelves/2?tag=a', 'All A AB'],
    ])('needs the query that it sets: at %s, %s', async (url, picture) => {
      const { SHELF } = library();
      const shelf = SHELF.withStaticParams({ shelfId: 1 });
      const app = start(
        [SHELF],
        [
          { label: 'All', routerLink: shelf },
          { label: 'A', routerLink: shelf.withQuery({ tag: ['a'] }) },
          { label: 'AB', routerLink: shelf.withQuery({ tag: ['a', 'b'] }) },
        ],
      );
      await app.visit(url);
      expect(draw(app.items())).toBe(picture);
    });
  });

  describe('permissions', () => {
    it('hides an item under a refused ancestor, and the groups that are then empty', () => {
      const allowed = signal(false);
      const USERS = named('Users').build();
      const ADMIN = named('Admin').setCanBeEntered(allowed).setChildren(USERS).build();
      const { items } = start(
        [ADMIN],
        [{ label: 'Outer', items: [{ label: 'Inner', items: [USERS] }] }],
      );
      expect(items()).toEqual([]);
      allowed.set(true);
      expect(draw(items())).toBe('Outer(Inner(Users))');
      allowed.set(false);
      expect(items()).toEqual([]);
    });

    it('keeps an empty group only if its own route is a page', () => {
      const [A, B] = ['A', 'B'].map((name) =>
        named(name)
          .setCanBeEntered(() => false)
          .build(),
      );
      const PAGE = named('Page').setChildren(A).build();
      const FOLDER = named('Folder').setChildren(B).build();
      const { items } = start(
        [PAGE, FOLDER],
        [
          { routerLink: PAGE, items: [A] },
          { routerLink: FOLDER, items: [B] },
        ],
        {
          routes: [
            show(PAGE, 'page', show(A, 'a')),
            FOLDER.toAngularRoute().setChildren(show(B, 'b')).build(),
          ],
        },
      );
      expect(draw(items())).toBe('Page');
    });

    it('hides an item while its check is pending', async () => {
      const answer = deferred<boolean>();
      const ADMIN = named('Admin')
        .setCanBeEntered(() => answer)
        .build();
      const { items } = start([ADMIN], [ADMIN]);
      expect(items()).toEqual([]);
      answer.resolve(true);
      await tick();
      expect(draw(items())).toBe('Admin');
    });

    it('follows an observable until it is destroyed', () => {
      const answers = new Subject<boolean>();
      const ADMIN = named('Admin')
        .setCanBeEntered(() => answers)
        .build();
      startApp([ADMIN], []);
      const owner = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
      const items = runInInjectionContext(owner, () => injectRdtMenu([ADMIN]));
      expect(items()).toEqual([]);
      answers.next(true);
      expect(draw(items())).toBe('Admin');
      owner.destroy();
      expect(answers.observed).toBe(false);
    });

    it('hides an item whose check throws, and reports that', () => {
      const error = new Error('down');
      const ADMIN = named('Admin')
        .setCanBeEntered(() => {
          throw error;
        })
        .build();
      const { items, errors } = start([ADMIN], [ADMIN]);
      expect(items()).toEqual([]);
      expect(errors).toEqual([error]);
    });
  });

  it('says so when it is called outside an injection context', () => {
    expect(() => injectRdtMenu([])).toThrow(
      /injectRdtMenu\(\) can only be used within an injection context/,
    );
  });
});
