/** @jest-environment node */

import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { join } from 'node:path';
import { read, standalone } from '../test/fixture';
import { renderMap } from './render';

const MARKUP = '</script><img src=x>';
const app = read(
  standalone({
    'routes.ts': `@Component({ template: '<a routerLink="/users/new"></a><a routerLink="/usrs"></a>\\n<a routerLink="/users/{{ id }}"></a>' }) class UserPage {}
      export const routes = [
        { path: 'users', canActivate: [signedIn], loadChildren: () => [
          { path: 'new', canMatch: [mayAdd], title: '${MARKUP}' },
          { path: ':id', component: UserPage },
        ] },
        { path: 'people', redirectTo: 'users' },
      ];`,
  }),
);
const [{ text: script }] = buildSync({
  entryPoints: [join(__dirname, 'page/main.ts')],
  bundle: true,
  write: false,
}).outputFiles;

function open() {
  const { window } = new JSDOM(renderMap([app], '/', { script, styles: '' }), {
    runScripts: 'dangerously',
  });
  const { document } = window;
  window.Element.prototype.scrollIntoView = () => undefined;
  const rows = () => [...document.querySelectorAll<HTMLElement>('[role=treeitem]')];
  return {
    document,
    rows,
    paths: () => rows().map((row) => row.querySelector('.path')!.textContent),
    panel: () => document.querySelector('.panel')!.textContent,
    press: (key: string) =>
      document.activeElement!.dispatchEvent(
        new window.KeyboardEvent('keydown', { key, bubbles: true }),
      ),
    type(field: 0 | 1, value: string) {
      Object.assign(document.querySelectorAll('input')[field], { value }).dispatchEvent(
        new window.Event('input'),
      );
    },
  };
}

describe('the map', () => {
  it('opens with the tree and the problems', () => {
    const { rows, paths, panel } = open();
    expect(paths()).toEqual(['/users', '/new', '/:id', '/people']);
    expect(rows()[0].textContent).toMatch(/guard.*lazy routes/);
    expect(rows().map((row) => row.querySelector('.inbound')!.textContent)).toEqual([
      '',
      '1 link',
      '1 link',
      '',
    ]);
    expect(panel()).toMatch(/The link to \/usrs leads to no route.*src\/app\/routes.ts:1/);
  });

  it("shows a route's source, guards and links, and keeps the app's text as text", () => {
    const { rows, panel, document } = open();
    rows()[1].click();
    expect(panel()).toMatch(/routes.ts:4.*signedIn on \/users.*mayAdd.*Links into it.*routes.ts:1/);
    expect(panel()).toContain(MARKUP);
    expect(document.querySelector('img')).toBeNull();
  });

  it('folds and moves by the keyboard', () => {
    const { rows, paths, press, panel } = open();
    rows()[0].focus();
    press('ArrowLeft');
    expect(paths()).toEqual(['/users', '/people']);
    press('ArrowDown');
    expect(panel()).toContain('redirects tousers');
  });

  it('finds routes, with their ancestors', () => {
    const { type, paths } = open();
    type(0, 'userpage');
    expect(paths()).toEqual(['/users', '/:id']);
  });

  it.each([
    [
      'https://shop.example/#/people/7?tab=1',
      /This URL opens\/users\/:id.*redirects to users.*id = 7 · shows UserPage/,
    ],
    ['/users/new', /This URL may open\/users\/new.*\/users\/:idtakes it if the first does not/],
    ['/users/7/x', /No route takes \/users\/7\/x/],
  ])('explains %s', (url, expected) => {
    const { type, panel } = open();
    type(1, url);
    expect(panel()).toMatch(expected);
  });
});
