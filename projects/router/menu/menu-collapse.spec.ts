import { APP_BASE_HREF } from '@angular/common';
import { Component, CSP_NONCE, destroyPlatform, type ApplicationRef } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideRdtRouter } from 'rdt-router';
import { RdtMenu } from 'rdt-router/menu';
import { show } from '../test/app';
import { at } from '../test/routes';

const LANG = at(':lang').setName('Home').setParam('lang', 'string', { sticky: true }).build();
const PROJECTS = at('projects').setName('Projects').setParent(LANG).build();
const PATH = '/de/projects';
const EMPTY_PAGE = '<head></head><body><app-root></app-root></body>';

@Component({
  selector: 'app-root',
  imports: [RdtMenu, RouterOutlet],
  template:
    '<rdt-menu collapseBelow="40rem" toggleLabel="Menü" [items]="items" /><router-outlet />',
})
class Root {
  items = [LANG, { label: 'Work', items: [PROJECTS] }];
}

const providers = () => [
  provideRouter([show(LANG, 'lang', show(PROJECTS, 'projects'))]),
  provideRdtRouter([LANG]),
  { provide: APP_BASE_HREF, useValue: '/' },
  { provide: CSP_NONCE, useValue: 'abc' },
];

async function renderOnServer(): Promise<string> {
  // Angular's server puts the classes of its own DOM in place of the browser's.
  const globals = Object.getOwnPropertyDescriptors(globalThis);
  const config = { providers: [provideServerRendering(), provideClientHydration(), providers()] };
  const html = await renderApplication((context) => bootstrapApplication(Root, config, context), {
    document: EMPTY_PAGE,
    url: PATH,
  });
  Object.defineProperties(globalThis, globals);
  Object.assign(globalThis, { ngServerMode: undefined });
  return html;
}

let app: ApplicationRef;

async function startInBrowser(...more): Promise<void> {
  history.replaceState(null, '', PATH);
  app = await bootstrapApplication(Root, { providers: [providers(), more] });
  await app.whenStable();
}

/** The menu's elements and its style sheet, without Angular's own comments and attributes. */
function markup() {
  const describe = (element: Element) => ({
    tag: element.localName,
    ...Object.fromEntries(
      [...element.attributes]
        .filter(({ name }) => !/^(_ng|ngh$|jsaction$)/.test(name))
        // The server's DOM writes `class=""` for a class binding that is false.
        .filter(({ name, value }) => name !== 'class' || value)
        .map(({ name, value }) => [name, value]),
    ),
    content: element.children.length ? [...element.children].map(describe) : element.textContent,
  });
  return [...document.querySelectorAll('style[media], rdt-menu')].map(describe);
}

beforeEach(() => {
  destroyPlatform();
  // Angular announces its development mode.
  jest.spyOn(console, 'log').mockImplementation();
});
afterEach(() => {
  app?.destroy();
  jest.restoreAllMocks();
});

describe("the server's HTML for a menu that collapses", () => {
  it("is the same as the browser's", async () => {
    document.documentElement.innerHTML = await renderOnServer();
    const fromServer = markup();
    expect(fromServer[0]).toMatchObject({ tag: 'style', media: '(width < 40rem)', nonce: 'abc' });
    expect(document.querySelector('.rdt-menu-toggle').textContent.trim()).toBe('Menü');
    expect(document.querySelector('[aria-current=page]').getAttribute('href')).toBe(PATH);

    document.documentElement.innerHTML = EMPTY_PAGE;
    await startInBrowser();
    expect(markup()).toEqual(fromServer);
  });

  it('is hydrated as it is, with its one style sheet, and then opens', async () => {
    document.documentElement.innerHTML = await renderOnServer();
    const fromServer = markup();
    const toggle = document.querySelector<HTMLElement>('.rdt-menu-toggle');

    await startInBrowser(provideClientHydration());
    expect(markup()).toEqual(fromServer);
    toggle.click();
    await app.whenStable();
    expect(document.querySelector('.rdt-menu-panel').id).toBe(toggle.getAttribute('aria-controls'));
  });
});
