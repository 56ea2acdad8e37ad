import { expectEdges } from './support/app';
import { expect, test } from './support/test';

test('a prediction is marked right or wrong, and a wrong one points at its line', async ({ app, page }) => {
  await page.getByRole('switch', { name: 'Predict' }).click();
  await expect(app.explanation).toContainText('A hears from B. Which node is the minimum?');
  await app.press('A', 'It emits nothing');
  await expect(app.explanation).toContainText('Right.');

  await app.next();
  await expect(app.explanation).toContainText('B hears from A, C and D. Which');
  expect(await app.drawing.nodes('minimum')).toEqual([]);
  await app.drawing.click('C');
  await expect(app.explanation).toContainText('Not quite.');
  await expect(app.region('Pseudocode').locator('.deciding')).toHaveText('min ← least(min, value)');
  await app.press('(B, A)', '(C, A)', '(D, A)', 'Check these');
  await expect(app.explanation).toContainText('Right.');
  await expect(page.getByText('Score: 3 of 4 right')).toBeVisible();
});

test('a run is predicted by keyboard, and a score closes it', async ({ app, page }) => {
  await app.upload('one.txt', 'a b\n');
  await app.algorithm('Hash-Min');
  await page.getByRole('switch', { name: 'Predict' }).click();
  await expect(app.explanation.getByRole('group')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(app.explanation).toContainText('Right.');
  await expect(async () => {
    await page.keyboard.press('ArrowRight');
    await expect(app.button('Yes, it stops')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await app.press('Yes, it stops');
  await expect(app.explanation).toContainText('Not quite.');
  await app.press('Go to end');
  await expect(app.explanation).toContainText('Score: 1 of 2 right');
});

test('a remote asks both halves of a question, and every value heard is marked', async ({ app, page }) => {
  await app.next(2);
  await app.findNode('D');
  await expect(app.trail).toContainText('Reduce D');
  await page.getByRole('switch', { name: 'Predict' }).click();
  await page.keyboard.press('PageDown');
  await expect(app.explanation).toContainText('E hears from B and D. Which node is the minimum?');
  await expectEdges(app.drawing, 'B-E D-E', 'heard');
  await page.keyboard.press('PageDown');
  await expect(app.explanation).toContainText(/The minimum is .*: B\..*Which pairs does it emit/);
});

test('Present fills the screen with large type, and a remote drives it', async ({ app, page }) => {
  await app.press('Present');
  await expect(page.getByRole('banner')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(app.counter('NewPair')).toHaveText('4');
  for (const name of ['Graph', 'Pseudocode', 'Explanation'])
    await expect(app.region(name)).toBeInViewport({ ratio: 1 });
  const size = await app.explanation
    .locator('.sentence')
    .evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  expect(size).toBeGreaterThanOrEqual(24);
  await app.press('Stop presenting');
  await expect(page.getByRole('banner')).toBeVisible();
});
