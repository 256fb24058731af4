import { Component, computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterOutlet } from '@angular/router';
import { injectRdtMenu } from 'rdt-router/menu';
import { plain, show, startApp } from '../app';
import { at } from '../routes';
import { attempt } from './sketch';

const menuOf = (items) => TestBed.runInInjectionContext(() => injectRdtMenu(items));
const lang = () => at(':lang').setParam('lang', ['en', 'de'], { sticky: true, default: 'en' });

describe('preserveOutlets on a link that leaves the layout', () => {
  @Component({
    imports: [RouterOutlet],
    template: '<router-outlet /><router-outlet name="side" />',
  })
  class Layout {}
  const [BOOKS, LOGIN] = [at('books').build(), at('login').build()];

  it.each([
    ['not bound yet', () => plain('login', 'login')],
    ['bound in a lazy file', () => ({ path: '', loadChildren: () => [show(LOGIN, 'login')] })],
  ])('closes the panel if the target is %s', async (_, login) => {
    const children = [show(BOOKS, 'books'), plain('help', 'help', { outlet: 'side' })];
    const app = startApp([BOOKS, LOGIN], [{ path: '', component: Layout, children }, login()]);
    expect(await app.visit('/books(side:help)')).toBe('[books][help]');
    const href = app.rdt.href(LOGIN, {}, { preserveOutlets: true });
    expect([href, await attempt(app, href)]).toEqual(['/login', '[login]']);
  });
});

it('preserveOutlets keeps the panel for a target in the layout that is not bound yet', async () => {
  const [BOOKS, NEWS] = [at('books').build(), at('news').build()];
  const children = [show(BOOKS, ''), plain('news', ''), plain('help', '', { outlet: 'side' })];
  const app = startApp([BOOKS, NEWS], [{ path: '', children }]);
  await app.visit('/books(side:help)');
  expect(app.rdt.href(NEWS, {}, { preserveOutlets: true })).toBe('/news(side:help)');
});

describe('the menu', () => {
  it('marks the page under a sticky query value in another spelling', async () => {
    const SHOP = at('shop').setQueryParam('currency', ['EUR', 'USD'], { sticky: true }).build();
    const CART = at('cart').setName('Cart').setParent(SHOP).build();
    const app = startApp([SHOP], [show(SHOP, 'shop', show(CART, 'cart'))]);
    const menu = menuOf([CART]);
    await app.visit('/shop/cart?currency=USD');
    expect(menu()[0].active).toBe(true);
    await app.visit('/shop/cart?currency=usd');
    expect(menu()[0].active).toBe(true);
  });

  it.each([
    ['?page=02', true],
    ['?page=2.0&other=1', true],
    ['?page=20', false],
  ])('tells by value whether %s is page 2', async (search, active) => {
    const BOOKS = at('books').setQueryParam('page', 'integer').build();
    const app = startApp([BOOKS], [show(BOOKS, 'books')]);
    await app.visit('/books' + search);
    expect(menuOf([BOOKS.withQuery({ page: 2 })])()[0].active).toBe(active);
  });

  it('marks a saved filter that the URL spells in another way', async () => {
    const BOOKS = at('books').setQueryParam('genre', ['novel', 'poetry']).build();
    const app = startApp([BOOKS], [show(BOOKS, 'books')]);
    const menu = menuOf([{ label: 'Novels', routerLink: BOOKS.withQuery({ genre: 'novel' }) }]);
    await app.visit('/books?genre=Novel');
    expect([app.rdt.currentMatch().query, menu()[0].active]).toEqual([{ genre: 'novel' }, true]);
  });
});

describe('a sticky :lang', () => {
  const LANG = lang().build();
  const BOOKS = at('books').setParent(LANG).build();

  it('is followed by a computed createUrlTree that was first read during a navigation', async () => {
    const app = startApp([LANG], [show(LANG, 'home', show(BOOKS, 'books'))]);
    const url = computed(() => String(app.rdt.createUrlTree(BOOKS)));
    const first = app.visit('/en');
    url();
    await first;
    await app.visit('/de');
    expect(url()).toBe('/de/books');
  });
});

it.each([
  [{ tab: undefined }, '/settings'],
  [{ tab: null }, '/settings'],
  [{}, '/settings/mail'],
])('currentWith takes %j for an optional param to %s', async (params, href) => {
  const TAB = at('settings/:tab?').build();
  const app = startApp([TAB], [show(TAB, 'settings')]);
  await app.visit('/settings/mail');
  expect(app.rdt.href(app.rdt.currentWith(TAB, params))).toBe(href);
});
