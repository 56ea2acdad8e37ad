import type { App } from './support/app';
import { violationsIn } from './support/axe';
import { Overview } from './support/overview';
import { expect, test } from './support/test';

async function communities(app: App, iterations = 0) {
  await app.example('3,000 nodes in communities');
  const overview = new Overview(app.graph);
  await app.next(iterations);
  if (iterations > 0) await expect(app.trail).toContainText(`Iteration ${iterations} of`);
  await overview.picture();
  return overview;
}

test('each iteration has its own picture and its groups, in words too', async ({ app }) => {
  const overview = await communities(app);
  await expect(overview.facts).toHaveText('3,000 groups under 1% of nodes at their final minimum');
  const pictures = [await overview.picture()];
  for (const [i, groups] of [13, 12, 7, 6, 4, 3, 3, 3].entries()) {
    await app.next();
    await expect(app.trail).toContainText(`Iteration ${i + 1} of 8`);
    await expect(overview.facts).toContainText(new RegExp(`^${groups} groups`));
    pictures.push(await overview.picture());
  }
  expect(new Set(pictures).size).toBe(9);
  await expect(overview.facts).toContainText('100% of nodes');
  await expect(overview.map).toHaveAccessibleName(
    /2,997 pairs, in 3 groups.*1 leads 2,800 nodes; 11 leads 120/,
  );
  await expect(app.page.locator('.thumbnail canvas').first()).toBeVisible();

  await app.press('Previous step');
  await expect(overview.facts).toContainText('just dropped');
  expect(await overview.picture()).toBe(pictures[7]);
  await app.page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => overview.picture()).not.toBe(pictures[7]);
});

test('pointing names a node, and a click goes to its reducer and its close-up', async ({ app, page }) => {
  const overview = await communities(app, 2);
  const { x, y } = await overview.spotOf('3');
  await page.mouse.move(x, y);
  await expect(app.graph.getByRole('tooltip')).toHaveText(/^3 Its own leader · leads \d+ nodes$/);
  await page.mouse.click(x, y);
  await expect(app.trail).toContainText('Reduce 3');
  await expect(overview.mark('key', '3')).toBeVisible();
  await expect(overview.closeUp).toContainText('Close-up of 3');
  expect(await violationsIn(page, '.overview')).toEqual([]);
  await app.press('Close-up');
  await expect(overview.closeUp).toBeHidden();
});

test('a search shows the key with its neighbours', async ({ app }) => {
  await app.generate('Grid', 10_000);
  await app.findNode('5050');
  await expect(app.trail).toContainText('Reduce 5050');
  await expect.poll(() => app.drawing.nodes()).toEqual(['4950', '5049', '5050', '5051', '5150']);
  await expect(new Overview(app.graph).mark('minimum', '4950')).toBeVisible();
});

test('the wheel, a drag and the keys zoom and pan, and the view lasts through a step', async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const overview = await communities(app, 1);
  const [whole, home, apart] = [
    await overview.picture(),
    await overview.spotOf('9'),
    await overview.distance('9', '3'),
  ];
  const expectAt = (x: number, y: number) =>
    expect
      .poll(() => overview.spotOf('9'))
      .toEqual({ x: expect.closeTo(x, -0.5), y: expect.closeTo(y, -0.5) });
  await page.mouse.move(home.x, home.y);
  await page.mouse.wheel(0, -480);
  await expect.poll(() => overview.distance('9', '3')).toBeCloseTo(4 * apart, -0.5);
  expect(await overview.picture()).not.toBe(whole);
  const zoomed = await overview.spotOf('9');
  expect(Math.hypot(zoomed.x - home.x, zoomed.y - home.y)).toBeLessThan(5);

  await page.mouse.down();
  await page.mouse.move(home.x + 30, home.y - 20, { steps: 3 });
  await page.mouse.up();
  await expectAt(zoomed.x + 30, zoomed.y - 20);
  await page.keyboard.press('Shift+ArrowRight');
  await expectAt(zoomed.x - 50, zoomed.y - 20);
  await page.keyboard.press('ArrowRight');
  await expect(app.trail).toHaveText('Iteration 2 of 8');
  await expectAt(zoomed.x - 50, zoomed.y - 20);
  await page.keyboard.press('0');
  await expectAt(home.x, home.y);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('two fingers zoom, and a tap goes to a reducer', async ({ app, page }) => {
    const overview = await communities(app, 1);
    const [{ x, y }, apart] = [await overview.spotOf('9'), await overview.distance('9', '3')];
    const session = await page.context().newCDPSession(page);
    const fingers = (gap: number) => [-gap, gap].map((dx, id) => ({ id, x: x + dx, y }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(20) });
    for (const gap of [30, 40])
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(gap) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => overview.distance('9', '3')).toBeCloseTo(2 * apart, -0.5);
    const now = await overview.spotOf('9');
    await page.touchscreen.tap(now.x, now.y);
    await expect(app.trail).toContainText('Reduce 9');
  });
});

test('Compare draws two algorithms in one layout', async ({ app }) => {
  await communities(app);
  await app.press('Compare');
  const [left, right] = ['Left', 'Right'].map((name) => new Overview(app.region(name)));
  for (const algorithm of ['Hash-Min', 'CRACKER', 'Alternating']) {
    await app.choose('Right algorithm', algorithm);
    await expect(app.button(`Right algorithm: ${algorithm}`)).toBeVisible();
    await right.picture();
    await app.page.keyboard.press('End');
    for (const side of [left, right]) await expect(side.facts).toContainText('3 groups 100%');
    await right.picture();
  }
  const shape = async (side: Overview) =>
    (await side.distance('1', '11')) / (await side.distance('11', '12'));
  expect(await shape(right)).toBeCloseTo(await shape(left), 1);
});
