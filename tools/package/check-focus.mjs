import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';

// Compiled in the browser, as the Navigation API is an option of the whole app and so needs its own.
const MAIN = `
  import '@angular/compiler';
  import { Component } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { provideRouter, RouterOutlet, withExperimentalPlatformNavigation } from '@angular/router';
  import { bindRoute, injectRdtQuery, provideRdtRouter, RdtRouteBuilder } from 'rdt-router';

  const SEARCH = new RdtRouteBuilder().setPath('search').setQueryParam('q', 'string').build();
  const Search = Component({ template: '<input #field (input)="query.q.text.set(field.value)" />' })(
    class { query = injectRdtQuery(SEARCH); },
  );
  const Root = Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })(
    class {},
  );
  const routes = [bindRoute(SEARCH, { component: Search })];
  bootstrapApplication(Root, {
    providers: [provideRouter(routes, withExperimentalPlatformNavigation()), provideRdtRouter([SEARCH])],
  });
`;
const PAGE = '<base href="/"><app-root></app-root><script type="module" src="main.js"></script>';

/** The Navigation API moves the focus after each navigation, unless it is told not to. */
export function checkFocus(check, app, browser) {
  return check('a field keeps the focus under the Navigation API', async () => {
    const { outputFiles } = await build({
      stdin: { contents: MAIN, resolveDir: app.cwd },
      bundle: true,
      write: false,
      format: 'esm',
      tsconfigRaw: {},
    });
    const server = createServer(({ url }, response) => {
      const isScript = url === '/main.js';
      response.writeHead(200, { 'Content-Type': isScript ? 'text/javascript' : 'text/html' });
      response.end(isScript ? outputFiles[0].text : PAGE);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage({ baseURL: `http://127.0.0.1:${server.address().port}` });
    try {
      await page.goto('/search');
      await page.locator('input').click();
      for (const text of ['s', 'se', 'sea']) {
        await page.keyboard.press(text.at(-1));
        await expect(page).toHaveURL(`/search?q=${text}`);
        await page.waitForFunction(() => !globalThis.navigation.transition);
        await expect(page.locator('input')).toBeFocused();
      }
    } finally {
      await page.close();
      server.close();
    }
  });
}
