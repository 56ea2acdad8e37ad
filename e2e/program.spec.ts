import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { App, expectEdges } from './support/app';
import { NOTEBOOK, RIGHT_CCF } from './support/programs';
import { expect, test } from './support/test';

const editorOf = (page: Page) => page.getByRole('textbox', { name: 'Your program' });

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

test('a student drops a notebook, finds the line, mends it and sees it pass', async ({ app, page }) => {
  await drop(page, 'homework.ipynb', NOTEBOOK);
  const verdict = app.region('Verdict');
  await expect(verdict).toContainText('The counting step runs more than once');
  await expect(app.region('What it printed')).toContainText(/12.*27.*12.*0/s);
  await expect(page.locator('.line-fault')).toContainText('sortByKey');
  for (const shown of [page.locator('.line-fault'), verdict.getByRole('table'), app.button('Run')])
    await expect(shown).toBeInViewport({ ratio: 1 });

  await verdict.getByRole('button', { name: /^Line \d+, in cell 2/ }).click();
  for (const key of ['Shift+Home', 'Delete']) await page.keyboard.press(key);
  await page.keyboard.insertText('pairs = linked.distinct().cache()');
  await expect(verdict).toContainText('you have changed the code');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(verdict).toContainText('Your program is right');
  await expect(app.region('What it printed')).toContainText(/4.*9.*4.*0/s);

  await page.reload();
  // The editor holds only the lines that are in sight.
  await editorOf(page).press('ControlOrMeta+End');
  await expect(editorOf(page)).toContainText('pairs = linked.distinct().cache()');
  await expect(verdict).toContainText('Your program is right');
});

test('a wrong pair leads to its round and key, in the program’s own lines', async ({ app, page }) => {
  await app.press('My job');
  await app.choose('A usual slip', 'Loses nodes');
  await app.press('Run', 'See round 1, key 2');
  await expect(app.explanation).toContainText(/2 arrives with .* your function gives/);
  await expect(app.region('Pseudocode')).toContainText('CCF also emits (2, 1)');
  await expect(app.runningLine).toContainText('yield (value, smallest)');
  await app.press('Line', 'Previous step');
  await expect(app.explanation).toContainText(/Line \d+ /);
  await app.press('Go to end');
  await expect(page.getByRole('group', { name: 'Printed output' })).toContainText('node and label: []');

  await app.press('Back to your job', 'Set it beside CCF', 'Go to end');
  await expect(app.region('All algorithms').getByRole('row').nth(1)).toContainText(/^My job\s*2/);
  await expect(page).toHaveURL(await app.link());
  await page.reload();
  await expect(editorOf(page)).toContainText('def reducer');
});

test('the key of a wrong pair is in sight, however far down its table', async ({ app, page }) => {
  await app.upload('pairs.txt', Array.from({ length: 10 }, (_, i) => `${i + 1} ${i + 21}\n`).join(''));
  await app.press('My job');
  await app.choose('A usual slip', 'Loses nodes');
  await app.press('Run', 'See round 1, key 21');
  await expect(app.runningLine).toBeVisible();
  await expect(page.locator('.task-row.running')).toBeInViewport();
});

test('a program is judged on its own file, and on what it saves', async ({ app, page }) => {
  const verdict = app.region('Verdict');
  const checks = verdict.getByRole('list', { name: 'What was checked' }).getByRole('listitem');
  await app.offer('edges.csv', 'src,dst\n1,2\n2,3\n5,6\n');
  await app.button('Examples: edges.csv').waitFor();
  await drop(
    page,
    'mine.py',
    `import sys\n${RIGHT_CCF}pairs.mapValues(lambda label: label + 1).saveAsTextFile(sys.argv[1])`,
  );
  await expect(verdict).toContainText(/ended with an error.*'src,dst'/s);
  await app.press('Run it with that');
  await expect(verdict).toContainText('It wants arguments');
  await page.getByLabel('Arguments').fill('labels');
  await page.keyboard.press('Enter');
  await expect(verdict).toContainText(/wrong on this graph.*The graph has 2 components/s);
  await expect(checks).toHaveText([/finished: yes/, /components: yes/, /right: no.*saves to labels/]);
});

test('a module’s line is found in its own file', async ({ app, page }) => {
  await drop(page, 'main.py', 'import steps\nprint(1 + int(steps.two()))');
  await expect(app.region('Verdict')).toContainText(/cannot tell.*steps, which is not available/s);
  await drop(page, 'steps.py', 'def two():\n    return tow');
  await app.press('Line 2 of steps.py');
  await expect(page.locator('.line-fault')).toHaveText('    return tow');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.insertText('return 2');
  await app.press('Run');
  await expect(app.region('What it printed')).toContainText('3');
});

test('a DataFrame program shows a key’s rows, and stands beside its RDD version', async ({ app, page }) => {
  await drop(page, 'rdds.py', RIGHT_CCF);
  await expect(app.region('Verdict')).toContainText('Your program is right');
  await drop(page, 'frames.py', readFileSync('src/testing/programs/frame-joins.py', 'utf8'));
  await expect(app.region('Verdict')).toContainText('Your program’s loop is right');
  await app.press('Step through it', 'Key');
  const rows = page.getByRole('group', { name: 'Rows of this key' });
  await expect(async () => {
    await app.press('Next step');
    await expect(rows).toBeVisible({ timeout: 500 });
  }).toPass();
  await expect(rows.getByRole('columnheader')).toHaveText(['a', 'b', 'a', 'least']);

  await app.press('Back to your job');
  await app.choose('Set it beside another of yours', 'rdds.py');
  await expect(app.button('Right algorithm: My other job (rdds.py)')).toBeVisible();
  await app.press('Go to end');
  for (const side of ['Left', 'Right']) await expect(app.region(side)).toContainText('Done in 4 iterations');
});

test('a link brings its code, and runs it only at Run', async ({ app, page, context }) => {
  await app.press('My job', 'A right CCF');
  const other = await context.newPage();
  await expect(editorOf(page)).toBeVisible();
  const link = await app.link();
  // Left open, this page would go on starting a Python of its own.
  await page.goto('about:blank');
  const reader = await App.open(other, link);
  await expect(editorOf(other)).toContainText('def reducer');
  await expect(reader.region('Verdict')).toContainText('Run it, and Starfold tells you');
  await reader.press('Run', 'Step through it', 'Go to end');
  await expectEdges(reader.drawing, '1-2 1-3 1-4 1-5 6-7 6-8');
});

test('Stop, endless printing and exhausted memory each leave the graph and the code', async ({
  app,
  page,
}) => {
  const verdict = app.region('Verdict');
  await app.offer('chatty.py', 'while True: print("more" * 1000)');
  await expect(verdict).toContainText(/had to be stopped.*print/is);
  await app.offer('greedy.py', 'hoard = bytearray(1_900_000_000)');
  await expect(verdict).toContainText(/had to be stopped.*memory/is);

  await app.offer('endless.py', 'print("begun")\nwhile True: pass');
  await expect(app.region('What it printed')).toContainText('begun');
  await app.press('Stop');
  await expect(verdict).toContainText('You stopped it');
  await expect(editorOf(page)).toContainText('while True');
  await app.button('Examples: CCF paper example').waitFor();
});

test('a log is read, explained and linked to its step', async ({ app, page }) => {
  await app.press('My job', 'Log');
  const run = (counts: number[]) =>
    counts.map((count, i) => `Iteration ${i + 1}: NewPair = ${count}\n`).join('');
  await page.getByLabel('Your job’s log').fill(run([4, 13, 17, 17]) + run([900, 20, 0]));
  await app.press('Explain');
  await expect(app.region('Verdict')).toContainText(/4, 13, 17, 17.*several runs.*CCF.*never resets/s);

  await page.getByLabel('Your job’s log').fill('4 9 5 0');
  await app.press('Explain');
  await expect(app.region('Verdict')).toContainText(/No algorithm gives these figures.*Nearest: CCF/s);
  await app.press('See iteration 3');
  await expect(app.trail).toHaveText('Iteration 3 of 4');
});

test('an output’s wrong nodes are named, and a job that stopped early is recognised', async ({ app }) => {
  await app.next();
  await expect(app.trail).toHaveText('Iteration 1 of 4');
  const pairs = await app.exported('This step’s pairs as CSV');
  await app.press('My job', 'Saved output');
  await app.offer('part-00000', 'B\tA\nC\tA\nD\tA\nE\tB\nG\tF\n', 'Output files');
  await expect(app.region('Verdict')).toContainText('1 node mislabelled, 1 missing');
  await expect(app.region('Verdict').getByRole('row')).toContainText(['EBA', 'HmissingF']);
  await app.offer('pairs.csv', pairs, 'Output files');
  await expect(app.region('Verdict')).toContainText(/Stopped early.*See iteration 1/);
});
