import type { Locator } from '@playwright/test';
import { App, sortedPath } from './support/app';
import { violationsIn } from './support/axe';
import { expect, test } from './support/test';

const pictureIn = (panel: Locator) => panel.locator('.machines').getByRole('img');
const machinesIn = (panel: Locator) =>
  panel.getByRole('list', { name: 'The machines' }).getByRole('listitem');

/** Counts the different pictures that are drawn from now on. */
async function countPictures(picture: Locator) {
  const seen = await picture.evaluateHandle((svg) => {
    const pictures = new Set();
    const changes = { subtree: true, attributes: true, childList: true };
    new MutationObserver(() => pictures.add(svg.innerHTML)).observe(svg, changes);
    return pictures;
  });
  return () => seen.evaluate(({ size }) => size);
}

test('Alternating’s machines start from the pairs that its counters show', async ({ app }) => {
  await app.algorithm('Alternating');
  await app.press('Machines');
  await expect(pictureIn(app.graph)).toHaveAccessibleName(/^3 machines share 6 pairs/);
});

test('the machines follow a job key by key, backwards too, and a link keeps them', async ({ app, page }) => {
  const picture = pictureIn(app.graph);
  await app.press('Machines');
  await expect(picture).toHaveAccessibleName('3 machines share 6 pairs. None holds more than 2.');
  await expect(machinesIn(app.graph).nth(2)).toHaveText('Machine 2 holds 2 pairs: (G,F), (H,G).');
  await app.press('Key');
  await app.next(4);
  await expect(picture).toHaveAccessibleName('CCF-Iterate: machine 0 reduces key B.');
  await app.press('Previous step', 'Previous step');
  await expect(picture).toHaveAccessibleName('CCF-Iterate: 8 of 12 records cross the network.');

  await app.press('Fewer machines');
  await expect(machinesIn(app.graph)).toHaveCount(2);
  await expect(app.button('Fewer machines')).toBeDisabled();
  const told = await machinesIn(app.graph).allTextContents();
  const other = await App.open(await page.context().newPage(), await app.link());
  await expect(machinesIn(other.graph)).toHaveText(told);
});

for (const reducedMotion of ['no-preference', 'reduce'] as const) {
  test(`records ${reducedMotion === 'reduce' ? 'jump' : 'travel'} when motion is set to ${reducedMotion}`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.press('Machines');
    const picture = pictureIn(app.graph);
    const pictures = await countPictures(picture);
    await app.next();
    await expect(picture).toHaveAccessibleName(/8 of 12/);
    await expect(app.graph.locator('[data-moving]')).toHaveCount(0);
    expect((await pictures()) > 1).toBe(reducedMotion === 'no-preference');
  });
}

test('Compare shows both runs on the machines, and axe finds nothing', async ({ app, page }) => {
  await app.upload('path.txt', sortedPath(100));
  await app.press('Machines', 'Compare');
  await app.next(5);
  await expect(pictureIn(app.region('Left'))).toHaveAccessibleName(/^CCF-Iterate: 1,899 of 2,840 records/);
  await expect(pictureIn(app.region('Right'))).toHaveAccessibleName(/-Star: \d+ of \d{2,3} records/);
  expect(await violationsIn(page, '.compare-side')).toEqual([]);
});

test('ids that look like markup stay text, and the picture fits a phone', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.upload('odd.csv', 'source,target\n<b>,&\n');
  await app.press('Machines');
  await expect(pictureIn(app.graph).getByText('<b>, &')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
