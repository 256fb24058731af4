import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from '../../tools/find-browser.mjs';

export default defineConfig({
  globalSetup: './support/global-setup.ts',
  outputDir: '../../test-results',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  // Generous, as a busy machine is no failure. Nothing waits for these to pass.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    // The set-up picks a free port. Each worker reads this file anew after that.
    baseURL: process.env['E2E_ORIGIN'],
    launchOptions: { executablePath: findBrowser(), args: BROWSER_ARGS },
  },
});
