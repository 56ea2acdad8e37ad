import { basename } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';
import { startServer } from '../scripts/serve.js';
import { COMMAND } from './paths';
import { peakResidentBytes } from './resident-memory';

/** Runs `measure` on the built app in a new Chromium, once its first step shows. `before` runs on the blank page. */
export async function inTab<Result>(
  measure: (page: Page) => Promise<Result>,
  { build = COMMAND, before }: { build?: string; before?: (page: Page) => void } = {},
): Promise<Result> {
  const server = await startServer(build);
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

export async function openFile(page: Page, path: string): Promise<void> {
  await page.getByLabel('Open file').setInputFiles(path);
  await page.waitForFunction(
    (name) => document.querySelector<HTMLElement>('.picker')?.title === name,
    basename(path),
  );
}

/** Waits for the overview, or for a small graph's canvas. */
export async function pictureDrawn(page: Page): Promise<void> {
  await page.waitForFunction(() =>
    document.querySelector('.overview-map[aria-busy=false], .graph-panel > .canvas-box'),
  );
}

export async function runEnded(page: Page): Promise<void> {
  // The run's progress stands in the picture, whose code may still be loading.
  await page.waitForFunction(
    () =>
      document.querySelector('.graph-panel .floating') &&
      !document.querySelector('.graph-panel .pill-note progress'),
  );
}

/** Opens a file, waits for its run, and goes to its last iteration. */
export async function openToEnd(page: Page, path: string): Promise<void> {
  await openFile(page, path);
  await runEnded(page);
  await page.keyboard.press('End');
  await page.waitForFunction(() => document.querySelector('.outcome, .run-stop'));
  await pictureDrawn(page);
}

/** Starts to watch the page's main thread. The result tells its longest task so far, in milliseconds. */
export async function watchTasks(page: Page): Promise<() => Promise<number>> {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0 };
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) seen.longest = Math.max(seen.longest, duration);
    }).observe({ type: 'longtask' });
    return seen;
  });
  return () => watch.evaluate(({ longest }) => longest);
}

/** The milliseconds from a key's press to the end of the frame that draws the next step, its picture included. */
export async function pressToPaint(page: Page, key: string): Promise<number> {
  const watch = await page.evaluateHandle(() => ({
    painted: new Promise<number>((resolve) => {
      let pressed = 0;
      addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { once: true, capture: true });
      const whenDrawn = (): void => {
        if (document.querySelector('[aria-busy=true]')) requestAnimationFrame(whenDrawn);
        else setTimeout(() => resolve(performance.now() - pressed));
      };
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(whenDrawn);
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
