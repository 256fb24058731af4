import { bindRoute, withDeniedRedirect, withUrlRepair } from 'rdt-router';
import { plain, show, startApp } from '../app';
import { at } from '../routes';
import { attempt } from './sketch';

it.each(['/books//3', '/books/3)', '/Books/3'])('repairs %s beside a stray %%', async (path) => {
  const BOOK = at('books/{id:integer}').build();
  const routes = [plain('books', 'list'), show(BOOK, 'book'), plain('**', '404')];
  const app = startApp([BOOK], routes, { features: [withUrlRepair()] });
  await app.load(path + '?utm_campaign=50%_off');
  expect(app.location.path()).toBe('/books/3?utm_campaign=50%25_off');
});

describe.each(['/admin/users/3.', '/admin/Users/3', '/admin/users/003'])(
  'a pasted link to %s, which is refused,',
  (typed) => {
    it.each(['eager', 'lazy'])('opens its %s page after signing in', async (kind) => {
      let isSignedIn = false;
      const ADMIN = at('admin')
        .setCanBeEntered(() => isSignedIn)
        .build();
      const USER = at('users/{id:integer}').setParent(ADMIN).build();
      const LOGIN = at('login').build();
      const children = [show(USER, 'user')];
      const below = kind === 'lazy' ? { loadChildren: () => children } : { children };
      const routes = [bindRoute(ADMIN, below), show(LOGIN, 'login'), plain('**', '404')];
      const app = startApp([ADMIN, LOGIN], routes, {
        features: [withUrlRepair(), withDeniedRedirect(LOGIN)],
      });
      expect(await app.load(typed)).toBe('[login]');

      isSignedIn = true;
      const { returnUrl } = app.router.parseUrl(app.router.url).queryParams;
      expect(await attempt(app, returnUrl)).toBe('[user]');
      expect(app.location.path()).toBe('/admin/users/3');
      app.location.back();
      await app.settle();
      expect(app.text()).toBe('[login]');
    });
  },
);
