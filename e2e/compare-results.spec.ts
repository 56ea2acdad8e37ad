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
  const costs = async () =>
    (await cellsOf(app.region('All algorithms'))).slice(1, 6).map((row) => row.slice(0, -1));
  await expect.poll(costs).toEqual([
    ['CCF', '4', '8', '101', '20', '4'],
    ['CCF, secondary sort', '4', '8', '101', '20', '1'],
    ['Alternating', '3', '6', '54', '12', '1'],
    ['Hash-Min', '4', '4', '80', '20', '1'],
    ['CRACKER', '4', '6', '46', '15', '3'],
  ]);
});

test('a chart, its table and its downloads give the same figures', async ({ app }) => {
  await app.press('Results');
  const chart = app.region('Counters by iteration');
  const button = (name: string) => chart.getByRole('button', { name });
  const rows = ['Iteration,NewPair,Removed', '1,4,0', '2,9,7', '3,4,4', '4,0,0'];
  expect(
    String(await app.download(() => button('CSV').click()))
      .trim()
      .split(/\r?\n/),
  ).toEqual(rows);
  const svg = String(await app.download(() => button('SVG').click()));
  expect(svg).toMatch(/^<svg.*<title>Counters by iteration<\/title>.*NewPair/s);
  expect(svg).not.toContain('var(');
  await button('Table').click();
  expect((await cellsOf(chart)).map(String)).toEqual(rows);
});

test('Results gives the sizes, the diameter and the load, and finds a component', async ({ app, page }) => {
  await app.press('Results');
  await expect(page.getByRole('heading', { name: '2 components in 4 iterations' })).toBeVisible();
  await expect(app.region('Component sizes')).toContainText('5 nodes (62.5%) and 4 edges (66.7%)');
  await expect(app.region('Iterations against the diameter')).toContainText(/d \+ 1 = 4.*d\/2 \+ 1 = 2\.5/);
  await app.region('Load by reducer').getByLabel('Hash partitions').selectOption('2');
  await app.region('Load by reducer').getByRole('button', { name: 'Table' }).click();
  const loads = async () =>
    (await cellsOf(app.region('Load by reducer'))).slice(1).map(([, pairs]) => Number(pairs));
  await expect.poll(async () => (await loads()).length).toBe(2);
  expect((await loads()).reduce((a, b) => a + b)).toBe(20);

  await page.getByLabel('Find a node’s component').fill('G');
  await expect
    .poll(async () => (await cellsOf(app.region('Components'))).slice(1))
    .toEqual([['F', '3', 'F, G, H']]);
  await app.press('F');
  await expect(app.graph).toContainText('Showing 3 of 8 nodes');
});

test('the growth experiment finds CCF quadratic on paths, and Alternating near linear', async ({
  app,
  page,
}) => {
  await app.press('Results');
  await page.getByLabel('Sizes in nodes').fill('256 1024');
  await app.press('Run');
  await expect(app.region('Growth of pairs shuffled')).toContainText(/CCF 2\.0;.*Alternating 1\.[0-2];/);
  await expect(app.button('Run')).toBeEnabled();
  await page.getByLabel('Sizes in nodes').fill('40000 50000');
  await app.press('Run', 'Cancel');
  await expect(app.button('Run')).toBeEnabled();
});

test('a report opens in Results without its graph', async ({ app, page }) => {
  await app.press('Results');
  await page.getByLabel('Open file').setInputFiles('src/saved/fixtures/v1-spark-report.json');
  await expect(page.getByText(/v1-spark-report\.json.*Spark/)).toBeVisible();
  await expect(app.region('Time by iteration')).toBeVisible();
  await app.press('Close report', 'Step');
  await expect(app.summary).toContainText('8 nodes, 6 edges');
});

test('Compare does not set an algorithm against itself unasked', async ({ app }) => {
  await app.algorithm('Alternating');
  await app.press('Compare');
  await expect(app.button('Right algorithm: CCF')).toBeVisible();
});
