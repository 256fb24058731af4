import { inject, Injectable, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Title } from '@angular/platform-browser';
import { TitleStrategy } from '@angular/router';
import { Subject } from 'rxjs';
import { deferred, Page, page, plain, show, startApp } from '../../../test/app';
import { at } from '../../../test/routes';

function start(title, options?) {
  const BOOK = at('book/{id:integer}')
    .setName('Book')
    .setQueryParam('page', 'integer', { default: 1 })
    .setTitle(title)
    .build();
  const app = startApp(
    [BOOK],
    [page(BOOK, 'book').setIndexComponent(Page).build(), plain('away', 'away', { title: 'Away' })],
    options,
  );
  return Object.assign(app, { title: async () => (await app.settle(), document.title) });
}

describe("the document's title", () => {
  it("is the route's title, else its name, else an ancestor's; one on the Angular route wins", async () => {
    const [TITLED, NAMED, BARE, SET] = [
      at('titled').setName('Name').setTitle('Title'),
      at('named').setName('Name'),
      at('bare'),
      at('set').setTitle(() => 'Title'),
    ].map((builder) => builder.build());
    const TOP = at('')
      .setTitle(() => 'Top')
      .setChildren(TITLED, NAMED, BARE, SET)
      .build();
    const app = startApp(
      [TOP],
      [
        show(
          TOP,
          '',
          show(TITLED, ''),
          show(NAMED, ''),
          show(BARE, ''),
          page(SET, '').setOptions({ title: 'Angular' }).build(),
        ),
      ],
    );
    const titles = [];
    for (const url of ['/titled', '/named', '/bare', '/set', '/']) {
      await app.visit(url);
      titles.push(document.title);
      await app.settle();
      expect(document.title).toBe(titles.at(-1));
    }
    expect(titles).toEqual(['Title', 'Name', 'Top', 'Angular', 'Top']);
  });

  it("follows later through the app's TitleStrategy, and never holds up the page", async () => {
    @Injectable()
    class Suffix extends TitleStrategy {
      readonly #title = inject(Title);
      updateTitle(snapshot) {
        this.#title.setTitle(`${this.buildTitle(snapshot)} | Shop`);
      }
    }
    const loaded = deferred<string>();
    const app = start(() => loaded, { providers: [{ provide: TitleStrategy, useClass: Suffix }] });
    expect([await app.visit('/book/1'), await app.title()]).toEqual([
      '[book][book]',
      'Book | Shop',
    ]);
    loaded.resolve('Orlando');
    expect(await app.title()).toBe('Orlando | Shop');
  });

  it('is not overwritten by a stale one', async () => {
    const loads = [deferred<string>(), deferred<string>(), deferred<string>()];
    const app = start(({ params }) => loads[params.id]);
    await app.visit('/book/0');
    await app.visit('/book/1');
    loads[1].resolve('Second');
    loads[0].resolve('First');
    expect(await app.title()).toBe('Second');
    await app.visit('/book/2');
    expect(await app.title()).toBe('Book');
    await app.visit('/away');
    loads[2].resolve('Third');
    expect(await app.title()).toBe('Away');
  });

  it.each([
    ['an observable', (texts) => texts],
    ['a signal that it makes', (texts) => toSignal(texts)],
  ])('follows %s until the page is left', async (_, answer) => {
    const texts = new Subject<string>();
    const app = start(() => answer(texts));
    await app.visit('/book/1');
    for (const text of ['Draft', 'Final']) {
      texts.next(text);
      expect(await app.title()).toBe(text);
    }
    await app.visit('/away');
    expect([texts.observed, app.errors]).toEqual([false, []]);
  });

  it('follows a signal that it reads', async () => {
    const unread = signal(0);
    const app = start(() => `Inbox (${unread()})`);
    await app.visit('/book/1');
    unread.set(2);
    expect(await app.title()).toBe('Inbox (2)');
  });

  it('is loaded again for a new query only if it uses the query', async () => {
    const load = jest.fn(async ({ params }) => `Book ${params.id}`);
    for (const [title, expected] of [
      [load, 'Book 1'],
      [async ({ query }) => `Page ${query.page}`, 'Page 2'],
    ]) {
      const app = start(title);
      await app.visit('/book/1');
      await app.settle();
      await app.visit('/book/1?page=2');
      expect(await app.title()).toBe(expected);
    }
    expect(load).toHaveBeenCalledTimes(1);
  });

  it('falls back to the name when it fails, and reports that', async () => {
    const failure = new Error('offline');
    const app = start(() => Promise.reject(failure));
    await app.visit('/book/1');
    expect([await app.title(), app.errors]).toEqual(['Book', [failure]]);
  });
});
