import type { Route } from '@playwright/test';
import { expectEdges, PAPER_EDGES, PAPER_STARS, sortedPath, VIEWS } from './support/app';
import { expect, test } from './support/test';

test('switching algorithm, graph and view during playback ends on the last choice', async ({ app }) => {
  await app.press('Play');
  await app.choose('Algorithm', 'CRACKER');
  await app.press('Play', 'Compare', 'Play');
  await app.choose('Examples', 'Record linkage');
  await app.press('Results');
  await app.choose('Algorithm', 'Alternating');
  await app.example('CCF paper example');
  await app.press('Step');
  await expect(app.trail).toHaveText('Input');
  await app.press('Go to end');
  await expectEdges(app.drawing, PAPER_STARS);
  await expect(app.region('Pseudocode')).toContainText('Large-Star');
});

test('a graph opened during a long load wins, and the first worker is ended', async ({ app, page }) => {
  await app.offer('long.txt', sortedPath(1_000_000));
  await app.upload('short.txt', 'x y\n');
  await app.press('Go to end');
  await expect(app.explanation).toContainText('1 component');
  await expect.poll(() => page.workers().length).toBe(1);
  await expectEdges(app.drawing, 'x-y');
});

test('of files chosen while the code that takes them loads, the last is opened', async ({ app, page }) => {
  const held: Route[] = [];
  await page.route('**/door-*.js', (route) => void held.push(route));
  for (const name of 'abcdefgh') await app.offer(`${name}.txt`, `${name} z\n`);
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expectEdges(app.drawing, 'h-z');
});

test('a held arrow key reaches either end', async ({ app, page }) => {
  await app.press('Job');
  for (const [key, end] of [
    ['ArrowRight', 'Next step'],
    ['ArrowLeft', 'Previous step'],
  ]) {
    const holdOn = async () => {
      for (let repeat = 0; repeat < 20; repeat++) await page.keyboard.down(key);
      return app.button(end).getAttribute('aria-disabled');
    };
    await expect.poll(holdOn).toBe('true');
    await page.keyboard.up(key);
    await expectEdges(app.drawing, key === 'ArrowRight' ? PAPER_STARS : PAPER_EDGES);
  }
});

test('a dead worker is replaced at the same step', async ({ app, page }) => {
  await app.next(2);
  await expect(app.trail).toHaveText('Iteration 2 of 4');
  await Promise.all(page.workers().map((worker) => worker.evaluate(() => void setTimeout(close))));
  await expect(app.alert).toContainText('restarted at the same step');
  await app.next();
  await expect(app.trail).toHaveText('Iteration 3 of 4');
});

const LONG = 'x'.repeat(59);
const ODD_GRAPHS = {
  'an empty graph': ['', '0 nodes'],
  'one lone node': ['A', '1 node'],
  '60-character ids': [`${LONG}1 ${LONG}2\n${LONG}2 ${LONG}3`, '3 nodes'],
};

for (const [name, [text, size]] of Object.entries(ODD_GRAPHS)) {
  test(`${name}: every view opens and fits the window`, async ({ app, page }) => {
    await app.press('Edit');
    await page.getByRole('textbox', { name: 'Edge list' }).fill(text);
    await expect(app.summary).toContainText(size);
    await app.press('Done');
    await page.keyboard.press('End');
    for (const [view, shown] of Object.entries(VIEWS)) {
      await app.press(view);
      await expect(page.locator(shown)).toBeVisible();
      await expect(app.alert).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
    }
  });
}
