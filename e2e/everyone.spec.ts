import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { App, expectEdges, PAPER_STARS, VIEWS } from './support/app';
import { expect, test } from './support/test';

async function violationsIn(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Each way to a screen, with words that show it has come. */
const SCREENS: Record<string, [go: (app: App) => Promise<unknown>, shown: string][]> = {
  Step: [
    [(app) => app.findNode('B'), 'Reduce B'],
    [(app) => app.press('Go to end'), 'Agrees with'],
    [(app) => app.offer('bad.csv', 'a,b\n"c'), 'was not opened'],
    [(app) => app.press('Dismiss', 'Edit'), 'Shuffle ids'],
  ],
  'the tour and the glossary': [
    [(app) => app.explanation.getByText('MapReduce').hover(), 'many machines'],
    [(app) => app.press('Take the tour'), 'Which nodes belong together?'],
    [(app) => app.press('Next', 'Next', 'Next'), 'the records travel'],
    [(app) => app.press('Next', 'Next', 'Next'), 'Which node is the minimum?'],
    [(app) => app.choose('Help', 'Glossary'), 'Union-find'],
  ],
  'Predict and Present': [
    [(app) => app.page.getByRole('switch').click(), 'Which node'],
    [(app) => app.press('B'), 'Not quite.'],
    [(app) => app.press('Present'), 'Which pairs'],
  ],
  'Compare, Machines and Results': [
    [(app) => app.press('Compare', 'Next step'), 'Iteration 1 of 3'],
    [(app) => app.press('Machines'), 'record that crossed'],
    [(app) => app.press('Results'), 'Groups by iteration'],
    [
      (app) =>
        app.page
          .locator('summary')
          .last()
          .click()
          .then(() => app.press('Run')),
      'times the nodes',
    ],
  ],
  'a large graph': [
    [(app) => app.example('3,000 nodes in communities').then(() => app.next(2)), '12 groups'],
    [(app) => app.findNode('40'), 'Reduce 40'],
    [(app) => app.press('Machines'), 'Machine 2'],
  ],
  'My job': [
    [(app) => app.press('My job'), 'Drop your PySpark program'],
    [(app) => app.press('Log'), 'Explain'],
    [(app) => app.press('Program').then(() => app.choose('A usual slip', 'Loses nodes')), 'def reducer'],
    [(app) => app.press('Run'), 'The pairs go wrong'],
    [(app) => app.press('See round 1, key 2'), 'your function gives'],
  ],
  'menus and dialogs': [
    [(app) => app.press('Options'), 'Id order'],
    [(app) => app.press('Examples: CCF paper example'), 'Record linkage'],
    [(app) => app.page.getByText('Generate…').click(), 'Generate a graph'],
    [(app) => app.press('Close', 'Share'), 'Embed in a page'],
    [(app) => app.press('Close').then(() => app.choose('Export', 'Figure…')), 'TikZ'],
    [(app) => app.press('Close').then(() => app.choose('Export', 'Spark job…')), 'spark-submit'],
    [
      (app) =>
        app
          .press('Close')
          .then(() => app.upload('a.txt', 'a b\n'))
          .then(() => app.press('Read as…')),
      'Source column',
    ],
  ],
};

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });

    for (const [name, stops] of Object.entries(SCREENS)) {
      test(`axe finds nothing in ${name}`, async ({ app, page }) => {
        for (const [go, shown] of stops) {
          await go(app);
          await expect(page.getByText(shown).first()).toBeVisible();
          await app.idle();
          expect.soft(await violationsIn(page), shown).toEqual([]);
        }
      });
    }
  });
}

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
});
