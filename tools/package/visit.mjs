import assert from 'node:assert/strict';

/** Opens the app as a user, and fails if anything is logged as an error or a warning meanwhile. */
export async function visit({ browser, origin }, { path, user, beforeLoad }, act) {
  const context = await browser.newContext({ baseURL: origin });
  try {
    if (user) await context.addCookies([{ name: 'user', value: user, url: origin }]);
    const page = await context.newPage();
    const logged = [];
    page.on('pageerror', (error) => logged.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) logged.push(message.text());
    });
    await beforeLoad?.(page);
    await page.goto(path);
    await page.locator('app-shell.running').waitFor();
    await act(page);
    assert.deepEqual(logged, []);
  } finally {
    await context.close();
  }
}
