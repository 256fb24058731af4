import { Component, inject, signal } from '@angular/core';
import { RouterOutlet, type Route } from '@angular/router';
import { bindRoute, RdtRouterLink, RdtRouterService } from 'rdt-router';
import { injectRdtBreadcrumbs, injectRdtMenu, menuFromRoutes } from 'rdt-router/menu';
import { page, plain, show, startApp } from './app';
import { at } from './routes';

export const ROOT = at('').build();
export const LANG = at(':lang')
  .setName('Home')
  .setParam('lang', ['en', 'de'], { sticky: true, default: 'en' })
  .setQueryParam('currency', 'string', { sticky: true })
  .build();
export const LOGIN = at('login').setParent(LANG).build();
export const ADMIN = at('admin')
  .setParent(LANG)
  .setCanBeEntered(() => false)
  .build();
export const OLD = at('old').setParent(LANG).build();
export const PROJECTS = at('projects').setName('Projects').setParent(LANG).build();
export const PROJECT = at('{id:integer}')
  .setName('Project')
  .setQueryParam('view', ['list', 'grid'])
  .setParent(PROJECTS)
  .build();
export const TASK = at('tasks/{taskId:integer}').setName('Task').setParent(PROJECT).build();
export const NOTE = at('notes/{id:integer}').setParent(PROJECT).build();
export const REST = at('**').setParent(LANG).build();
export const ABOUT = at('about').build();

interface Tracker {
  /** The component of a project's page. */
  project?;
  besideTask?: Route[];
  beside?: Route[];
  items?;
  features?;
  providers?;
}

/** Projects and tasks below a sticky language, with a menu, breadcrumbs and a language switch. */
export function startTracker({
  project,
  besideTask = [],
  beside = [],
  items,
  ...options
}: Tracker = {}) {
  @Component({
    imports: [RdtRouterLink, RouterOutlet],
    template: `
      <a aria-label="Link" id="link" [rdtRouterLink]="target()" [query]="query()"></a>
      <a
        aria-label="Link"
        id="switch"
        [rdtRouterLink]="router.currentWith(LANG, { lang: 'en' })"
      ></a>
      <router-outlet /><router-outlet name="side" />
    `,
  })
  class Root {
    LANG = LANG;
    router = inject(RdtRouterService);
    target = signal<never>(PROJECTS as never);
    query = signal(undefined);
    menu = injectRdtMenu(items ?? menuFromRoutes([LANG]));
    crumbs = injectRdtBreadcrumbs();
  }
  const projectPage = page(
    PROJECT,
    'project',
    show(TASK, 'task'),
    show(NOTE, 'note'),
    ...besideTask,
  );
  const routes = [
    bindRoute(ROOT, { redirect: LANG }),
    show(ABOUT, 'about'),
    ...beside,
    show(
      LANG,
      'lang',
      show(LOGIN, 'login'),
      show(ADMIN, 'admin'),
      bindRoute(OLD, { redirect: PROJECTS }),
      show(
        PROJECTS,
        'projects',
        (project ? projectPage.setComponent(project) : projectPage).build(),
      ),
      plain('legacy/:n', 'legacy'),
      show(REST, '404'),
    ),
  ];
  const app = startApp([ROOT, LANG, ABOUT], routes, { ...options, root: Root });
  const find = (selector: string) => (
    app.text(),
    app.fixture.nativeElement.querySelector(selector)
  );
  return Object.assign(app, {
    root: app.fixture.componentInstance as Root,
    find,
    href: (selector = '#link') => find(selector).getAttribute('href'),
  });
}
