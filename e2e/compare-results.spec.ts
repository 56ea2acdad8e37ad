import { cellsOf, expectEdges, PAPER_STARS } from './support/app';
import { Drawing } from './support/drawing';
import { expect, test } from './support/test';

test('Compare steps two algorithms on one timeline and one layout', async ({ app }) => {
  await app.press('Compare');
  const [left, right] = ['Left', 'Right'].map((name) => new Drawing(app.region(name)));
  await right.canvas.waitFor();
  await app.next();
  await expect(app.region('Left')).toContainText(/Iteration 1 of 4.*NewPair 4/);
  await expect(app.region('Right')).toContainText('Iteration 1 of 3');
  expect(await right.positions()).toEqual(await left.positions());
  await app.press('Go to end');
  await expectEdges(left, PAPER_STARS);
  await expectEdges(right, PAPER_STARS);
  await app.choose('Right algorithm', 'Hash-Min');
  await expect(app.region('Right')).toContainText(/Done in 4 iterations.*Updated 0/);
});

test('Compare’s table gives every algorithm’s cost', async ({ app }) => {
  await app.press('Compare');
  const costs = async () => (await cellsOf(app.region('All algorithms'))).slice(1, 6);
  await expect.poll(costs).toEqual([
    ['CCF', '4', '8', '101', '20', '4'],
    ['CCF, secondary sort', '4', '8', '101', '20', '1'],
    ['Alternating', '3', '6', '54', '12', '1'],
    ['Hash-Min', '4', '4', '80', '20', '1'],
    ['CRACKER', '4', '6', '46', '15', '3'],
  ]);
});

test('Compare does not set an algorithm against itself unasked', async ({ app }) => {
  await app.algorithm('Alternating');
  await app.press('Compare');
  await expect(app.button('Right algorithm: CCF')).toBeVisible();
});

test('Present keeps the comparison, at its iteration, for a remote', async ({ app, page }) => {
  await app.press('Compare');
  await expect(app.region('Right')).toContainText('Input');
  await app.next(2);
  await app.press('Present');
  await expect(page.getByRole('banner')).toHaveCount(0);
  await expect(app.region('Left')).toContainText('Iteration 2 of 4');
  await page.keyboard.press('PageDown');
  await expect(app.region('Right')).toContainText('Done in 3 iterations');
});
