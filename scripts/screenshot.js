// Takes the README's picture from the built app.
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.js';
import { startServer } from './serve.js';

const PICTURE = 'docs/screenshot.png';

const server = await startServer();
const browser = await chromium.launch(await launchOptions());
try {
  const screen = { viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 };
  const page = await browser.newPage({ ...screen, reducedMotion: 'reduce' });
  await page.goto(server.url);
  await page.getByLabel('Find node').fill('B');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Reduce B' }).waitFor();
  await page.getByLabel('Find node').fill('');
  await page.getByLabel('Find node').blur();
  await page.waitForLoadState('networkidle');
  await page.screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  await server.stop();
}
