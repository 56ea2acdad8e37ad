import { expect, test } from './support/test';

test('a log’s counters are read, explained and linked to their step', async ({ app, page }) => {
  await app.press('Check');
  const log = [4, 13, 17, 17].map((count, i) => `INFO Iteration ${i + 1}: NewPair = ${count}`);
  await page.getByLabel('Your job’s log').fill(log.join('\n'));
  await expect(page.getByLabel('Counter in each iteration')).toHaveValue(/^4\W+13\W+17\W+17$/);
  await app.press('Explain');
  const likeliest = app.region('Your figures').getByRole('listitem').first();
  await expect(likeliest).toContainText(/CCF.*reset/);
  await likeliest
    .getByRole('button', { name: /See iteration/ })
    .first()
    .click();
  await expect(app.trail).toContainText(/Iteration \d of 4/);
});

test('figures that nothing gives are held against the nearest', async ({ app, page }) => {
  await app.press('Check');
  await page.getByLabel('Counter in each iteration').fill('4 9 5 0');
  await app.press('Explain');
  await expect(app.region('Your figures')).toContainText(/No algorithm gives these figures.*Nearest: CCF/);
  await app.press('See iteration 3');
  await expect(app.trail).toHaveText('Iteration 3 of 4');
});

test('an output file’s wrong and missing nodes are named', async ({ app }) => {
  await app.press('Check');
  await app.offer('part-00000', 'B\tA\nC\tA\nD\tA\nE\tB\nG\tF\n', 'Output file');
  await app.press('Explain');
  await expect(app.region('Your output')).toContainText('1 node mislabelled, 1 missing');
  await expect(app.region('Your output').getByRole('row')).toContainText(['EBA', 'HmissingF']);
});

test('the output of a job that stopped early is recognised', async ({ app }) => {
  await app.next();
  await expect(app.trail).toHaveText('Iteration 1 of 4');
  const pairs = await app.exported('This step’s pairs as CSV');
  await app.press('Check');
  await app.offer('pairs.csv', pairs, 'Output file');
  await app.press('Explain');
  await expect(app.region('Your output')).toContainText(/Stopped early.*See iteration 1/);
});

test('what was guessed in a log is said', async ({ app, page }) => {
  await app.press('Check');
  const run = [4, 9, 4, 0].map((count, i) => `Iteration ${i + 1}: NewPair = ${count}\n`).join('');
  await page.getByLabel('Your job’s log').fill(run + run);
  await expect(page.getByRole('form', { name: 'Your job' }).getByRole('status')).toContainText(
    'several runs',
  );
});
