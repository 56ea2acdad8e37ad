import { test as base, expect } from '@playwright/test';
import { startServer } from '../../scripts/serve.js';
import { App } from './app';

/** Every test also fails on a console error, or on a request that leaves this machine. */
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
  watched: [
    async ({ context }, use) => {
      const faults: string[] = [];
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (fault) => faults.push(String(fault.error())));
      context.on('request', (request) => {
        if (!/^(data:|(blob:)?http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
      });
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  app: async ({ page, site }, use) => use(await App.open(page, site)),
});

export { expect };
