import { expectEdges, PAPER_EDGES } from './support/app';
import { expect, test } from './support/test';

const COUNTED = '6 4\n1 2\n2 3\n4 5\n';

test('a doubt stands beside the graph in every view, until one click answers it', async ({ app, page }) => {
  const doubt = page.getByRole('region', { name: 'Doubt' });
  await app.upload('contest.txt', COUNTED);
  await expectEdges(app.drawing, '1-2 2-3 4-5 4-6');
  await expect(app.dialog).toBeHidden();
  await expect(doubt).toContainText('Is line 1, "6 4", an edge, or the counts of nodes and edges?');
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  expect(JSON.parse(await app.exported('Report as JSON')).doubts).toMatchObject([
    { kind: 'counts', line: 1 },
  ]);

  for (const view of ['Compare', 'Results', 'Step']) {
    await app.press(view);
    await expect(doubt).toBeVisible();
  }
  await app.press('Present');
  await expect(page.getByText('This may not be the graph that you meant')).toBeVisible();
  await page.keyboard.press('Escape');

  await doubt.getByRole('button', { name: 'Skip the line' }).click();
  await expectEdges(app.drawing, '1-2 2-3 4-5');
  await expect(doubt).toBeHidden();
});

test('an answer comes back with the graph, and can be taken back', async ({ app, page }) => {
  const doubt = page.getByRole('region', { name: 'Doubt' });
  await app.upload('ratings.csv', 'user_id,film_id\n1,2\n2,2\n');
  await doubt.getByRole('button', { name: 'Keep the columns apart' }).click();
  await expectEdges(app.drawing, 'film:2-user:1 film:2-user:2');
  await page.reload();
  await expect(app.summary).toContainText('two kinds of node');
  await expect(doubt).toBeHidden();

  await app.press('Read as…');
  await app.press('Undo all choices');
  await expect(app.dialog.getByRole('region', { name: 'Doubt' })).toBeVisible();
});

test('the lines of a refused file are edited or skipped, however far down', async ({ app }) => {
  await app.offer('bad.csv', `source,target\n${'a,b\n'.repeat(1500)}b,c,d\nc,d\nDoe, J,e\n`);
  await app.alert.getByRole('button', { name: 'Read as…' }).click();
  await expect(app.dialog).toContainText('Line 1,502 has 3 fields');
  await expectEdges(app.drawing, PAPER_EDGES);
  await app.dialog.getByLabel('Line 1,502', { exact: true }).fill('b,c');
  await app.press('Use this text');
  await expect(app.dialog.getByLabel('Line 1,504', { exact: true })).toHaveValue('Doe, J,e');
  await app.press('Skip line');
  await expectEdges(app.drawing, 'a-b b-c c-d');
  await app.press('Restore');
  await expect(app.dialog).toContainText('Line 1,504 has 3 fields');
  await app.dialog.getByLabel('Skip bad lines').check();
  await expect(app.dialog).toContainText('Skipped 1 bad line');
});

test('Done uses a line that was typed, and stays open on the next fault', async ({ app }) => {
  await app.offer('bad.csv', 'source,target\na,b\nb,c,d\nc,d\nd,e,f\ne,f\n');
  await app.alert.getByRole('button', { name: 'Read as…' }).click();
  await app.dialog.getByLabel('Line 3', { exact: true }).fill('b,c');
  await app.press('Done');
  await app.dialog.getByLabel('Line 5', { exact: true }).fill('d,e');
  await app.press('Done');
  await expect(app.dialog).toBeHidden();
  await expectEdges(app.drawing, 'a-b b-c c-d d-e e-f');
});

test('a refusal that comes late leaves the line that was chosen meanwhile', async ({ app }) => {
  await app.upload('odd.txt', 'a:b\nb:c\nPart 1\nd:e\n');
  await app.press('Read as…');
  await app.button('Mend line 2').waitFor();
  // In one task, so that the refusal cannot come between the two.
  await app.dialog.getByLabel('Separator').evaluate((select: HTMLSelectElement) => {
    select.value = ':';
    select.dispatchEvent(new Event('change', { bubbles: true }));
    document.querySelector<HTMLElement>('[aria-label="Mend line 2"]').click();
  });
  await expect(app.button('Read it without line 3')).toBeVisible();
  await expect(app.button('Mend line 2')).toHaveAttribute('aria-pressed', 'true');
});

test('the separator, the lines around the data and all lines like one are chosen', async ({ app, page }) => {
  await app.upload('odd.txt', 'survey\na:b\nPart 1\nb:c\nPart 2\nd:e\nthanks\n');
  await app.press('Read as…');
  await app.dialog.getByLabel('Separator').selectOption('Colon');
  await app.dialog.getByLabel('Skip at top').fill('1');
  await app.dialog.getByLabel('Skip at bottom').fill('1');
  await app.press('Mend line 2');
  await page.keyboard.press('ArrowDown');
  await expect(app.button('Mend line 3')).toBeFocused();
  await app.press('Skip all like it');
  await expect(app.dialog).toContainText('5 nodes, 3 edges');
  await expectEdges(app.drawing, 'a-b b-c d-e');
});
