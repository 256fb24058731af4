import { JSDOM } from 'jsdom';

/** What the server sends, read without running any script. */
export async function render(origin, path, user = 'guest') {
  const response = await fetch(origin + path, {
    headers: { cookie: `user=${user}` },
    redirect: 'manual',
  });
  const { document } = new JSDOM(await response.text()).window;
  const texts = (selector) =>
    [...document.querySelectorAll(selector)].map((node) => node.textContent.trim());
  return {
    document,
    status: response.status,
    headers: response.headers,
    mode: document.querySelector('app-root')?.getAttribute('ng-server-context'),
    heading: texts('h1')[0],
    navigation: {
      title: document.title,
      menu: texts('rdt-menu a[href]'),
      crumbs: texts('rdt-breadcrumbs li'),
      links: ['author', 'user'].map((id) => document.getElementById(id)?.getAttribute('href')),
    },
  };
}
