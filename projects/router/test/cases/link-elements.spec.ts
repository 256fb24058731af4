import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { RdtRouterLink } from 'rdt-router';
import { show, startApp } from '../app';
import { at } from '../routes';

const BOOKS = at('books').build();

/** Renders markup whose `LINK` stands for a link's attribute, and gives that element's `href`. */
async function hrefOf(markup: string, link: string) {
  const template = markup.replace('LINK', `id="link" ${link}`);
  const Host = Component({ imports: [RdtRouterLink, RouterLink], template })(
    class {
      BOOKS = BOOKS;
    },
  );
  const app = startApp([BOOKS], [show(BOOKS, 'books')], { root: Host });
  await app.settle();
  return app.fixture.nativeElement.querySelector('#link').getAttribute('href');
}

describe('a link treats href as routerLink does', () => {
  it.each([
    ['<svg><use href="#icon" LINK /></svg>', '#icon'],
    ['<svg><image href="cover.png" LINK /></svg>', 'cover.png'],
    ['<svg><a LINK><text>Books</text></a></svg>', '/books'],
    ['<map><area alt="Books" LINK /></map>', '/books'],
  ])('in %s', async (markup, href) => {
    expect(await hrefOf(markup, 'routerLink="/books"')).toBe(href);
    expect(await hrefOf(markup, '[rdtRouterLink]="BOOKS"')).toBe(href);
  });
});
