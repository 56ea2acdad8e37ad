import { App, expectEdges } from './support/app';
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

test('a remote’s other buttons blank the screen, and start Present again without a reload', async ({
  app,
  page,
}) => {
  const blackout = page.locator('.blackout');
  await app.press('Present');
  await page.keyboard.press('.');
  await expect(blackout).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('PageDown');
  await expect(blackout).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await expect(app.trail).toHaveText('Iteration 1 of 4');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('banner')).toBeVisible();
  await page.evaluate(() =>
    addEventListener('keydown', (event) => (document.title = String(event.defaultPrevented))),
  );
  await page.keyboard.press('F5');
  await expect(page).toHaveTitle('true');
  await expect(page.getByRole('banner')).toHaveCount(0);
});

test('on a phone a wrong pair is shown the line that rules it out', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await page.getByRole('switch', { name: 'Predict' }).click();
  await app.press('A', 'It emits nothing');
  await expect(app.explanation).toContainText('so it emits nothing');
  await app.next();
  await expect(app.explanation).toContainText('B hears from');
  await app.press('A', '(B, A)', '(B, C)', '(C, A)', '(D, A)', 'Check these');
  await expect(app.explanation).toContainText('(B, C) is not emitted: every pair ends in A.');
  await expect(app.explanation.locator('.deciding')).toHaveText('emit(value, min)');
  await expect(app.explanation.locator('.deciding')).toBeInViewport();
});

test('the tour, Predict, Present and the editor never drop the keyboard’s focus', async ({ app, page }) => {
  const enter = async (name: string, thenFocused?: string) => {
    await page.getByRole(name === 'Predict' ? 'switch' : 'button', { name, exact: true }).press('Enter');
    if (thenFocused) await expect(app.button(thenFocused)).toBeFocused();
    await expect(page.locator(':focus:enabled, :focus[tabindex]')).toBeVisible();
  };
  await enter('Take the tour', 'Next');
  await enter('Present', 'Next');
  await enter('Stop presenting', 'Next');
  await enter('Leave and explore', 'Next step');
  await enter('Predict');
  await enter('A');
  await enter('It emits nothing', 'Next step');
  await page.keyboard.press('Enter');
  await expect(app.explanation.getByRole('group')).toBeFocused();
  await enter('Predict');
  await enter('Share');
  await enter('Close', 'Share');
  await enter('Export');
  await page.getByRole('menuitem', { name: 'Figure…' }).press('Enter');
  await enter('Close', 'Export');
  await enter('Edit');
  await expect(page.getByLabel('Edge list')).toBeFocused();
  await page.keyboard.type('x y\n');
  await enter('Undo');
  await enter('Done');
});

test('an embed’s opening words have the width of the page', async ({ app, page }) => {
  const link = await app.link();
  await page.setViewportSize({ width: 800, height: 560 });
  await page.goto('about:blank');
  const { explanation } = await App.open(page, `${link}&embed=1`);
  expect((await explanation.locator('.sentence').boundingBox()).width).toBeGreaterThan(600);
});

test('an example says what to watch only under an algorithm for which that is true', async ({ app }) => {
  await app.algorithm('Hash-Min');
  await expect(app.summary).not.toContainText('Watch E');
  await app.press('Use CCF');
  await expect(app.summary).toContainText('Watch E');
});

test('on a small projector, a verdict leaves room for the next question’s answers', async ({ app, page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await page.getByRole('switch').click();
  await app.press('Present', 'B');
  await expect(app.explanation.getByText('Not quite.')).toBeInViewport({ ratio: 1 });
  await expect(app.button('(B, A)')).toBeInViewport({ ratio: 1 });
});

test('a question stays in sight above more answers than fit', async ({ app, page }) => {
  await app.upload('hub.txt', Array.from({ length: 16 }, (_, i) => `a_customer customer_${i}\n`).join(''));
  await page.getByRole('switch').click();
  await app.press('Present', 'customer_1');
  await expect(app.button('It emits nothing')).not.toBeInViewport();
  await expect(page.getByText('Which pairs does it emit?')).toBeInViewport({ ratio: 0.9 });
  await expect(app.drawing.canvas).toBeInViewport({ ratio: 0.9 });
});
