import { basename } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { startServer } from '../scripts/serve.js';
import { COMMAND } from './paths';
import { peakResidentBytes } from './resident-memory';

/** Runs `measure` on the built app in a new Chromium, once its first step shows. `before` runs on the blank page. */
export async function inTab<Result>(
  measure: (page: Page) => Promise<Result>,
  before?: (page: Page) => void,
): Promise<Result> {
  const server = await startServer(COMMAND);
  const browser = await chromium.launch(await launchOptions());
  try {
    // Storing the offline copy would share the processor with what is measured.
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(90_000);
    before?.(page);
    await page.goto(server.url);
    await page.locator('.canvas').waitFor();
    return await measure(page);
  } finally {
    await browser.close();
    await server.stop();
  }
}

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name, exact: true }).click();
}

/** Opens a file, waits for its run, and goes to its last iteration. */
export async function openToEnd(page: Page, path: string): Promise<void> {
  await page.getByLabel('Open file').setInputFiles(path);
  await page.waitForFunction(
    (name) => document.querySelector<HTMLElement>('.picker')?.title === name,
    basename(path),
  );
  await page.waitForFunction(() => !document.querySelector('.graph-panel progress'));
  await page.keyboard.press('End');
  await page.waitForFunction(() => document.querySelector('.outcome, .run-stop'));
}

/** The milliseconds from a key's press to the end of the frame that draws the next step. */
export async function pressToPaint(page: Page, key: string): Promise<number> {
  const watch = await page.evaluateHandle(() => ({
    painted: new Promise<number>((resolve) => {
      let pressed = 0;
      addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { once: true, capture: true });
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
      });
      for (const panel of document.querySelectorAll('.explanation, .pseudocode'))
        observer.observe(panel, { subtree: true, childList: true, characterData: true, attributes: true });
    }),
  }));
  await page.keyboard.press(key);
  return watch.evaluate(({ painted }) => painted);
}

export async function isAtEnd(page: Page): Promise<boolean> {
  return (await page.locator('.next').getAttribute('aria-disabled')) === 'true';
}

/** The peak resident memory of the process that holds the page and its workers. Only Linux tells. */
export async function peakBytesOf(page: Page): Promise<number | undefined> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const peaks = processInfo.flatMap(({ type, id }) => (type === 'renderer' && peakResidentBytes(id)) || []);
  return peaks.length > 0 ? Math.max(...peaks) : undefined;
}
