import { Component, signal } from '@angular/core';
import { RdtMenu } from 'rdt-router/menu';
import { show, startApp } from '../test/app';
import { at } from '../test/routes';

const allowed = signal(false);
const [HOME, A, B, C] = ['Home', 'A', 'B', 'C'].map((name) =>
  at(name === 'Home' ? '' : name.toLowerCase())
    .setName(name)
    .build(),
);
const ADMIN = at('admin').setName('Admin').setCanBeEntered(allowed).build();
const INNER = at('inner').setName('Inner').build();
const FOLDER = at('folder').setName('Folder').setChildren(INNER).build();

const NESTED = [
  HOME,
  { label: 'One', items: [A, { label: 'Deep', items: [B] }] },
  { label: 'Two', items: [C] },
];

async function render(items, template = '<rdt-menu [items]="items" />') {
  @Component({ imports: [RdtMenu], template: template + '<button>Outside</button>' })
  class Host {
    readonly items = items;
  }
  const pages = [HOME, A, B, C, ADMIN];
  const routes = [
    ...pages.map((route) => show(route, 'page')),
    FOLDER.toAngularRoute().setChildren(show(INNER, 'page')).build(),
  ];
  const app = startApp([...pages, FOLDER], routes, { root: Host });
  await app.load('/');

  const all = (selector: string): HTMLElement[] => [
    ...app.fixture.nativeElement.querySelectorAll(selector),
  ];
  const textOf = (element: Element) => element.textContent!.trim();
  const control = (label: string) => all('a, button').find((element) => textOf(element) === label)!;
  return {
    ...app,
    all,
    control,
    texts: (selector: string) => all(selector).map(textOf),
    open: () => all('[aria-expanded=true]').map(textOf),
    async click(...labels: string[]) {
      for (const label of labels) {
        control(label).click();
        await app.fixture.whenStable();
      }
    },
    /** Presses keys from a control on, and gives where the focus is after each. */
    async press(from: string, ...keys: string[]) {
      control(from).focus();
      const trail = [];
      for (const key of keys) {
        document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        await app.fixture.whenStable();
        trail.push(textOf(document.activeElement!));
      }
      return trail.join(' ');
    },
  };
}

beforeEach(() => allowed.set(false));

describe('RdtMenu', () => {
  describe('markup', () => {
    it('is a named landmark of real links, and of buttons that control their lists', async () => {
      const menu = await render(NESTED);
      expect(menu.all('nav')[0].getAttribute('aria-label')).toBe('Main');
      expect(menu.all('a').map((link) => link.getAttribute('href'))).toEqual([
        '/',
        '/a',
        '/b',
        '/c',
      ]);
      const list = document.getElementById(menu.control('Two').getAttribute('aria-controls')!)!;
      expect(list).toBe(menu.control('C').closest('ul'));
      expect(list.hidden).toBe(true);
      await menu.click('Two');
      expect(list.hidden).toBe(false);
    });

    it('gives two menus different ids', async () => {
      const menu = await render(
        NESTED,
        '<rdt-menu [items]="items" /><rdt-menu label="Foot" [items]="items" />',
      );
      expect(new Set(menu.all('ul[id]').map(({ id }) => id)).size).toBe(6);
    });

    it('is empty while its items are loading', async () => {
      const menu = await render(null);
      expect([menu.all('li'), menu.errors]).toEqual([[], []]);
    });

    it('marks the item of a deep link as current, and its groups', async () => {
      const menu = await render(NESTED);
      expect(menu.texts('[aria-current]')).toEqual(['Home']);
      await menu.visit('/b?x=1');
      expect(menu.texts('[aria-current=page]')).toEqual(['B']);
      expect(menu.texts('[aria-current=true]')).toEqual(['One', 'Deep']);
    });

    it('shows a label as text, and hides an icon from screen readers', async () => {
      const menu = await render([{ label: '<b>A</b>', icon: 'icon star', routerLink: A }]);
      expect(menu.texts('a')).toEqual(['<b>A</b>']);
      expect(menu.all('b')).toEqual([]);
      expect(menu.all('.icon.star[aria-hidden=true]')).toHaveLength(1);
    });

    it('passes a target on', async () => {
      const menu = await render([
        { routerLink: A, target: '_blank' },
        { label: 'Out', href: 'https://example.org/', target: '_blank' },
      ]);
      expect(menu.texts('a[href][target=_blank]')).toEqual(['A', 'Out']);
      expect(menu.control('Out').getAttribute('rel')).toBe('noopener');
    });

    it('lists a group’s own page first, unless it has none or an item leads there', async () => {
      const menu = await render([
        { routerLink: A, items: [B] },
        { routerLink: FOLDER, items: [INNER] },
        { routerLink: C, items: [{ label: 'Overview', routerLink: C }] },
      ]);
      expect(menu.texts('button[aria-expanded]')).toEqual(['A', 'Folder', 'C']);
      expect(menu.texts('a')).toEqual(['A', 'B', 'Inner', 'Overview']);
    });

    it.each([
      '<rdt-menu [items]="items"><ng-template let-item>{{ item.label }}:{{ item.source.badge }}</ng-template></rdt-menu>',
      '<rdt-menu [items]="items" [itemTemplate]="row" /><ng-template #row let-item>{{ item.label }}:{{ item.source.badge }}</ng-template>',
    ])('puts a template inside each control: %s', async (template) => {
      const menu = await render(
        [{ label: 'G', badge: 1, items: [{ routerLink: A, badge: 2 }] }],
        template,
      );
      await menu.click('G:1', 'A:2');
      expect(menu.router.url).toBe('/a');
    });
  });

  describe('choosing', () => {
    it('navigates, closes the popup and keeps the focus in the bar', async () => {
      const menu = await render(NESTED);
      await menu.click('One', 'Deep', 'B');
      expect(menu.router.url).toBe('/b');
      expect(menu.open()).toEqual([]);
      expect(document.activeElement).toBe(menu.control('One'));
    });

    it('runs a command, also beside a link', async () => {
      const ran = [];
      const menu = await render([
        { label: 'Run', command: (event) => ran.push(event.type) },
        { routerLink: A, command: () => ran.push('a') },
      ]);
      await menu.click('Run', 'A');
      expect(menu.control('Run').tagName).toBe('BUTTON');
      expect([ran, menu.router.url]).toEqual([['click', 'a'], '/a']);
    });

    it('does nothing for what is disabled, unknown or unsafe', async () => {
      const ran = [];
      const menu = await render([
        { routerLink: A, disabled: true },
        { routerLink: 'nope' },
        { label: 'Script', href: 'javascript:alert(1)' },
        { label: 'Run', command: () => ran.push(1), disabled: true },
        { label: 'Group', items: [B], disabled: true },
      ]);
      await menu.click('A', 'nope', 'Script', 'Run', 'Group');
      expect([menu.all('[href]'), menu.open(), ran, menu.router.url]).toEqual([[], [], [], '/']);
      expect(menu.texts('a[role=link][aria-disabled=true]')).toEqual(['A', 'nope', 'Script', 'B']);
      expect(menu.texts('button:disabled')).toEqual(['Run', 'Group']);
      expect(menu.errors).toMatchObject([{ message: expect.stringContaining('nope') }]);
    });
  });

  describe('permissions', () => {
    it('show and hide items while another group stays open', async () => {
      const menu = await render([
        { label: 'Staff', items: [ADMIN] },
        { label: 'Two', items: [C] },
      ]);
      await menu.click('Two');
      for (const labels of [
        ['Staff', 'Admin', 'Two', 'C'],
        ['Two', 'C'],
      ]) {
        allowed.update((value) => !value);
        await menu.fixture.whenStable();
        expect(menu.texts('.rdt-menu-item')).toEqual(labels);
        expect(menu.open()).toEqual(['Two']);
      }
    });
  });

  describe('popups', () => {
    it('open one at a time, and forget the groups within', async () => {
      const menu = await render(NESTED);
      await menu.click('One', 'Deep');
      expect(menu.open()).toEqual(['One', 'Deep']);
      await menu.click('Two');
      expect(menu.open()).toEqual(['Two']);
      await menu.click('One');
      expect(menu.open()).toEqual(['One']);
      await menu.click('One');
      expect(menu.open()).toEqual([]);
    });

    it.each(
      Object.entries({
        'a click outside that does not bubble': (menu) =>
          menu.control('Outside').dispatchEvent(new Event('click')),
        'the focus going elsewhere': (menu) => menu.control('Outside').focus(),
        'Escape while nothing has the focus': () =>
          document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' })),
        'a navigation': (menu) => menu.visit('/c'),
      }),
    )('close on %s', async (_, act) => {
      const menu = await render(NESTED);
      await menu.click('One', 'Deep');
      await act(menu);
      await menu.fixture.whenStable();
      expect(menu.open()).toEqual([]);
    });
  });

  describe('keys', () => {
    it('go round the bar, past what is disabled', async () => {
      const menu = await render([
        { routerLink: ADMIN, visible: false },
        { label: 'Off', routerLink: A, disabled: true },
        ...NESTED,
      ]);
      expect(
        await menu.press(
          'Home',
          'ArrowRight',
          'ArrowRight',
          'ArrowRight',
          'ArrowLeft',
          'Home',
          'End',
        ),
      ).toBe('One Two Home Two Home Two');
    });

    it('go into groups, and out of one at a time', async () => {
      const menu = await render(NESTED);
      expect(
        await menu.press(
          'One',
          'ArrowDown',
          'ArrowDown',
          'ArrowRight',
          'ArrowDown',
          'End',
          'Escape',
        ),
      ).toBe('A Deep B A B Deep');
      expect(menu.open()).toEqual(['One']);
      expect(await menu.press('Deep', 'ArrowLeft')).toBe('One');
      expect(menu.open()).toEqual([]);
    });

    it('are mirrored from right to left', async () => {
      const menu = await render(NESTED, '<rdt-menu style="direction: rtl" [items]="items" />');
      expect(
        await menu.press('Home', 'ArrowLeft', 'ArrowDown', 'End', 'ArrowLeft', 'ArrowRight'),
      ).toBe('One A Deep B Deep');
    });

    it('let Escape reach a dialog only when no group is open', async () => {
      const menu = await render(NESTED);
      const reached = [];
      menu.fixture.nativeElement.addEventListener('keydown', ({ key }) => reached.push(key));
      await menu.click('One');
      await menu.press('One', 'Escape', 'Escape');
      expect(reached).toEqual(['Escape']);
    });

    it('leave the browser’s shortcuts alone', async () => {
      const menu = await render(NESTED);
      const event = new KeyboardEvent('keydown', {
        key: 'ArrowLeft',
        altKey: true,
        bubbles: true,
        cancelable: true,
      });
      menu.control('One').dispatchEvent(event);
      expect(event.defaultPrevented).toBe(false);
    });
  });

  describe('vertical', () => {
    const VERTICAL = '<rdt-menu orientation="vertical" [items]="items" />';

    it('opens the groups of the current page, and keeps those that the user opened', async () => {
      const menu = await render(NESTED, VERTICAL);
      await menu.click('Two', 'Outside');
      await menu.visit('/b');
      expect(menu.open()).toEqual(['One', 'Deep', 'Two']);
    });

    it('keeps a closed group closed until the next page', async () => {
      const menu = await render(NESTED, VERTICAL);
      await menu.visit('/a');
      await menu.click('One');
      expect(menu.open()).toEqual([]);
      await menu.visit('/b');
      expect(menu.open()).toEqual(['One', 'Deep']);
    });

    it('moves through all visible rows', async () => {
      const menu = await render(NESTED, VERTICAL);
      expect(
        await menu.press(
          'Home',
          'ArrowDown',
          'ArrowRight',
          'ArrowDown',
          'ArrowDown',
          'ArrowUp',
          'ArrowLeft',
          'ArrowDown',
        ),
      ).toBe('One A Deep Two Deep One Two');
    });
  });
});
