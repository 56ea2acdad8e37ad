import { once } from 'node:events';
import { appendFileSync, cpSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { App, expectEdges, PAPER_STARS } from './support/app';
import { expect, test as base } from './support/test';

/** A static host with a copy of the site two folders down. */
const test = base.extend<{ host: { url: string; folder: string; stop: () => void } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use, info) => {
    const folder = info.outputPath('host/course/starfold');
    cpSync('dist/app', folder, { recursive: true });
    const server = createServer(sirv(info.outputPath('host'), { dev: true })).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const stop = () => server.close().closeAllConnections();
    await use({
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/course/starfold/`,
      folder,
      stop,
    });
    stop();
  },
});

function storedForOffline(page: Page) {
  return expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

test('after one visit to a sub-path, everything works with the server stopped', async ({ page, host }) => {
  const app = await App.open(page, host.url);
  await storedForOffline(page);
  host.stop();
  await expect(fetch(host.url)).rejects.toThrow();
  await page.reload();
  await app.press('Go to end');
  await expectEdges(app.drawing, PAPER_STARS);
  await app.upload('lazy.dot', 'graph { a -- b }');
  await app.press('Results');
  await expect(app.region('Component sizes')).toContainText('2 nodes');
  await app.choose('Export', 'Spark job…');
  const job = await app.download(() => app.press('starfold_spark.py'));
  expect(String(job)).toContain('repartitionAndSortWithinPartitions');
});

test('a new release is offered, and keeps the draft', async ({ page, host }) => {
  const app = await App.open(page, host.url);
  await storedForOffline(page);
  await page.reload();
  await app.press('Edit');
  await page.getByRole('textbox', { name: 'Edge list' }).fill('p q');
  await expectEdges(app.drawing, 'p-q');
  appendFileSync(`${host.folder}/sw.js`, '\n// The next release.');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([page.waitForEvent('load'), app.press('Reload')]);
  await expectEdges(app.drawing, 'p-q');
});

base('the page may not contact another origin', async ({ site, browser }) => {
  const page = await browser.newPage();
  await App.open(page, site);
  const sameServerByAnotherName = site.replace('127.0.0.1', 'localhost');
  const violated = await page.evaluate(
    (url) =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective));
        fetch(url, { mode: 'no-cors' }).then(
          () => resolve('nothing'),
          () => {},
        );
      }),
    sameServerByAnotherName,
  );
  expect(violated).toBe('connect-src');
  await page.close();
});
