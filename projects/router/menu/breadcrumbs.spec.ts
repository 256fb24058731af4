import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Title } from '@angular/platform-browser';
import { RouterOutlet } from '@angular/router';
import { defineRoutes } from 'rdt-router';
import { injectRdtBreadcrumbs, RdtBreadcrumbs } from 'rdt-router/menu';
import { deferred, page, plain, show, startApp } from '../test/app';
import { at, library } from '../test/routes';

@Component({
  imports: [RdtBreadcrumbs, RouterOutlet],
  template: '<rdt-breadcrumbs /><router-outlet />',
})
class Host {}

/** Binds routes and all their descendants, each as a page. */
const bind = (route) => show(route, 'page', ...route.children.map(bind));

function start(declared, routes = declared.map(bind)) {
  const app = startApp(declared, routes, { root: Host });
  const element: HTMLElement = app.fixture.nativeElement;
  /** Draws the crumbs as `Label(href) > Unlinked > [Current]`. */
  const trail = () => {
    app.fixture.detectChanges();
    return Array.from(element.querySelectorAll('li > *'), (crumb) => {
      const href = crumb.getAttribute('href');
      const text = href ? `${crumb.textContent}(${href})` : crumb.textContent;
      return crumb.getAttribute('aria-current') === 'page' ? `[${text}]` : text;
    }).join(' > ');
  };
  return { ...app, element, trail };
}

describe('RdtBreadcrumbs', () => {
  it('is a named list from the root to the page, whose links navigate', async () => {
    const app = start([library().AUTHORS]);
    await app.load('/authors/3/woolf/book/9?x=1');
    expect(app.trail()).toBe('Authors(/authors) > Author(/authors/3/woolf) > [Book]');
    app.element.querySelectorAll<HTMLElement>('nav[aria-label=Breadcrumb] > ol a')[1].click();
    await app.settle();
    expect(app.trail()).toBe('Authors(/authors) > [Author]');
  });

  it('renders no landmark outside the declared routes', async () => {
    const { AUTHORS } = library();
    const app = start([AUTHORS], [bind(AUTHORS), plain('other', 'other')]);
    await app.visit('/other');
    expect(app.element.querySelector('nav')).toBeNull();
  });

  it('shows one crumb for a route and its empty-path child', async () => {
    const app = start([
      at('a').setName('A').setChildren(at('').setName('Overview').build()).build(),
    ]);
    await app.visit('/a');
    expect(app.trail()).toBe('[Overview]');
  });

  it('leaves out a route without a label, and shows a label as text', async () => {
    const LEAF = at('c').setName('C').setTitle('<b>C</b>').build();
    const app = start([
      at('').setName('Home').setChildren(at('b').setChildren(LEAF).build()).build(),
    ]);
    await app.visit('/b/c');
    expect(app.trail()).toBe('Home(/) > [<b>C</b>]');
  });

  it('does not link a route that has no page', async () => {
    const B = at('b').setName('B').build();
    const A = at('a').setName('A').setChildren(B).build();
    const app = start([A], [A.toAngularRoute().setChildren(bind(B)).build()]);
    await app.visit('/a/b');
    expect(app.trail()).toBe('A > [B]');
  });

  it.each([
    ['a dialog', [plain('dialog', 'dialog')]],
    ['a named outlet', [plain('help', 'help', { outlet: 'side' })]],
  ])('links a route whose index page has %s within it, and goes up to it', async (_, children) => {
    const B = at('b').setName('B').build();
    const A = at('a').setName('A').setChildren(B).build();
    const list = plain('', 'list', { children });
    const app = start([A], [A.toAngularRoute().setChildren(list, bind(B)).build()]);
    await app.visit('/a/b');
    expect(app.trail()).toBe('A(/a) > [B]');

    await app.rdt.navigateBack();
    expect(app.text()).toContain('[list]');
  });

  it('unlinks a route for as long as it is refused', async () => {
    const allowed = signal(true);
    const app = start([
      at('a')
        .setName('A')
        .setCanBeEntered(allowed)
        .setChildren(at('b').setName('B').build())
        .build(),
    ]);
    await app.visit('/a/b');
    allowed.set(false);
    expect(app.trail()).toBe('A > [B]');
    allowed.set(true);
    expect(app.trail()).toBe('A(/a) > [B]');
  });

  it('tells apart a parent’s and a child’s param of one name', async () => {
    const titled = (path) => at(path).setTitle(({ params }) => `#${params['id']}`);
    const app = start([titled('u/:id').setChildren(titled('c/:id').build()).build()]);
    await app.visit('/u/1/c/2');
    expect(app.trail()).toBe('#1(/u/1) > [#2]');
  });

  it('shows the name until the title comes, and never a stale title', async () => {
    const titles = { 1: deferred<string>(), 2: deferred<string>() };
    const app = start([
      at('u/:id')
        .setName('User')
        .setTitle(({ params }) => titles[params.id])
        .build(),
    ]);
    await app.visit('/u/1');
    await app.visit('/u/2');
    expect(app.trail()).toBe('[User]');
    titles[2].resolve('Second');
    titles[1].resolve('First');
    await app.settle();
    expect(app.trail()).toBe('[Second]');
  });

  it('keeps the name where a title fails, and reports that once', async () => {
    const error = new Error('down');
    const app = start([
      at('a')
        .setName('A')
        .setTitle(() => Promise.reject(error))
        .build(),
    ]);
    await app.load('/a');
    expect([app.trail(), app.errors]).toEqual(['[A]', [error]]);
  });

  it('keeps the route’s own label where the Angular route titles the document', async () => {
    const A = at('a').setName('A').build();
    const app = start([A], [page(A, 'a').setOptions({ title: 'Tab' }).build()]);
    await app.load('/a');
    expect([app.trail(), TestBed.inject(Title).getTitle()]).toEqual(['[A]', 'Tab']);
  });

  it('works for tree nodes', async () => {
    const tree = defineRoutes({
      shop: {
        name: 'Shop',
        children: { item: { path: '{id:integer}', title: ({ params }) => `Item ${params['id']}` } },
      },
    });
    const app = start(tree, [show(tree.shop, 'shop', show(tree.shop.item, 'item'))]);
    await app.visit('/shop/7');
    expect(app.trail()).toBe('Shop(/shop) > [Item 7]');
  });
});

describe('injectRdtBreadcrumbs', () => {
  it('gives each step with its URL and a route whose params are fixed', async () => {
    const app = start([library().AUTHORS]);
    const crumbs = TestBed.runInInjectionContext(injectRdtBreadcrumbs);
    expect(crumbs()).toEqual([]);
    await app.visit('/authors/3/woolf');
    expect(
      crumbs().map(({ label, href, route, current }) => [label, href, route.url(), current]),
    ).toEqual([
      ['Authors', '/authors', '/authors', false],
      ['Author', '/authors/3/woolf', '/authors/3/woolf', true],
    ]);
  });
});
