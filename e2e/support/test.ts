import { test as base, expect, type BrowserContext } from '@playwright/test';
import { startServer } from '../../scripts/serve.js';
import { App } from './app';

/** A list that gathers console errors, and requests that leave this machine. */
export function faultsIn(context: BrowserContext) {
  const faults: string[] = [];
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (fault) => faults.push(String(fault.error())));
  context.on('request', (request) => {
    if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
  });
  return faults;
}

/** It names an icon, or a full Chromium would ask for /favicon.ico and log the 404. */
const BLANK_PAGE = { contentType: 'text/html', body: '<link rel="icon" href="data:,">' };

/** Every test also fails on such a fault. */
export const test = base.extend<{ app: App; watched: undefined }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { url, stop } = await startServer();
      await use(url);
      await stop();
    },
    { scope: 'worker' },
  ],
  // A tab that has run the app before keeps its compiled code, which is a third of a short test.
  reuseContext: [true, { scope: 'worker' }],
  page: async ({ page, context, site }, use) => {
    // Playwright clears routes, scripts and emulation between tests, but not all of this.
    await page.route(`${site}blank`, (route) => route.fulfill(BLANK_PAGE), { times: 1 });
    await page.goto(`${site}blank`);
    await page.evaluate(() => sessionStorage.clear());
    const session = await context.newCDPSession(page);
    await session.send('Storage.clearDataForOrigin', { origin: new URL(site).origin, storageTypes: 'all' });
    await session.send('Page.resetNavigationHistory');
    await session.detach();
    await context.clearPermissions();
    await use(page);
  },
  watched: [
    async ({ context }, use) => {
      const faults = faultsIn(context);
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  app: async ({ page, site }, use) => use(await App.open(page, site)),
});

export { expect };
