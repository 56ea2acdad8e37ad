import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, inject, test as base } from 'vitest';
import type { App } from './app';
import { Browser } from './browser';

const SCREENSHOT_MS = 20_000;

const test = base.extend<{ browser: Browser }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = new Browser(inject('engine'));
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
});

/** Opens the built app as at a first visit, and walks it. An error in the page fails the journey too. */
export function journey(title: string, walk: (app: App) => Promise<void>) {
  test(title, async ({ browser, task, onTestFailed }) => {
    // It may have hung, which must not fail the next journey too.
    onTestFailed(() => browser.close());
    const app = await browser.open(basename(task.file.name, '.journey.ts'));
    try {
      await app.visit();
      await walk(app);
      expect(await app.faults()).toEqual([]);
    } catch (error) {
      // A browser that has hung gives no picture, and waiting for one would hide the error.
      const givenUp = setTimeout(SCREENSHOT_MS, 'no picture came', { ref: false });
      console.error(
        `The page at the failure: ${await Promise.race([app.screenshot('failure'), givenUp]).catch(String)}`,
      );
      throw error;
    }
  });
}

export { expect };
