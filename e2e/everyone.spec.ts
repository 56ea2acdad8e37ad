import { App, expectEdges, PAPER_STARS, VIEWS } from './support/app';
import { expect, test } from './support/test';

test('each step’s sentence is announced', async ({ app }) => {
  await app.next();
  await expect(app.explanation.locator('[aria-live=polite]')).toContainText('NewPair is 4');
});

for (const [reducedMotion, swings] of [
  ['no-preference', true],
  ['reduce', false],
] as const) {
  test(`with motion set to ${reducedMotion}, new pairs ${swings ? 'swing' : 'do not swing'}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    const seen = await app.graph
      .locator('.canvas-layer > g')
      .first()
      .evaluateHandle((layer) => {
        const paths: Node[] = [];
        new MutationObserver((changes) =>
          paths.push(...changes.flatMap(({ addedNodes }) => [...addedNodes])),
        ).observe(layer, { childList: true });
        return paths;
      });
    await app.next();
    await expectEdges(app.drawing, 'A-C A-D B-E F-H', 'fresh');
    expect(await seen.evaluate((paths) => paths.length > 0)).toBe(swings);
    await expectEdges(app.drawing, '', 'swinging');
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test('a shared link plays, and no view scrolls sideways', async ({ app, page }) => {
    const link = await app.link();
    await page.goto('about:blank');
    await App.open(page, link);
    await expect(app.drawing.canvas).toBeInViewport({ ratio: 1 });
    await expect(app.button('Play')).toBeInViewport({ ratio: 1 });
    await app.button('Play').tap();
    await expect(app.trail).toHaveText('Iteration 4 of 4');
    await expectEdges(app.drawing, PAPER_STARS);
    await expect(page.getByRole('list', { name: 'Running line' })).toHaveText('until NewPair = 0');
    await expect(page.getByRole('list', { name: 'Running line' })).toBeInViewport({ ratio: 1 });
    await expect(page.getByText('2 components')).toBeInViewport({ ratio: 1 });
    await app.button('Compare').tap();
    await app.region('All algorithms').getByRole('row').last().scrollIntoViewIfNeeded();
    await expect(page.getByRole('columnheader', { name: 'Most held' })).toBeInViewport({ ratio: 0.9 });
    for (const [view, shown] of Object.entries(VIEWS)) {
      await app.button(view).tap();
      await expect(page.locator(shown)).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });

  test('a view that is opened from far down another starts at its top', async ({ app, page }) => {
    await app.button('Results').tap();
    await page.locator('summary').last().scrollIntoViewIfNeeded();
    await expect(app.button('Step')).not.toBeInViewport();
    await app.button('Step').dispatchEvent('click');
    await expect(app.drawing.canvas).toBeInViewport({ ratio: 1 });
  });
});
