import type { Page } from '@playwright/test';
import { EXAMPLES } from '../../src/graph/examples';
import type { Input } from '../inputs';
import { median, percentile } from '../measure';
import { longestTask, milliseconds } from '../report';
import type { Section } from '../section';
import { inTab, isAtEnd, openToEnd, press, pressToPaint, watchTasks } from '../tab';

const GRAINS = ['Key', 'Line'];
const STEPS = { example: 6, file: 20, iterations: 20, turns: 4 };
/** About as fast as a finger taps. */
const PAUSE_MS = 120;
/** About as soon as one has taken in an iteration's picture. */
const LOOK_MS = 800;

function spreadOf(samples: number[]): string[] {
  return [median(samples), percentile(samples, 0.95)].map(milliseconds);
}

/** Steps on from the first reducer of the second iteration. */
async function timeSteps(page: Page, grain: string, count: number): Promise<number[]> {
  await page.keyboard.press('Home');
  for (const name of ['Iteration', 'Next step', 'Key', 'Next step', 'Next step', grain])
    await press(page, name);
  await page.getByRole('heading', { name: 'Shuffle' }).waitFor();
  const samples: number[] = [];
  while (samples.length < count && !(await isAtEnd(page))) {
    await page.waitForTimeout(PAUSE_MS);
    samples.push(await pressToPaint(page, 'ArrowRight'));
  }
  return samples;
}

async function onExamples(page: Page): Promise<string[]> {
  const byGrain: number[][] = GRAINS.map(() => []);
  for (const { title } of EXAMPLES.filter(({ generate }) => !generate)) {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('menu').getByText(title, { exact: true }).click();
    await page.getByRole('button', { name: `Examples: ${title}` }).waitFor();
    for (const [place, grain] of GRAINS.entries())
      byGrain[place].push(...(await timeSteps(page, grain, STEPS.example)));
  }
  return ['the small examples', ...byGrain.flatMap(spreadOf)];
}

async function onFile(page: Page, { name, path }: Input): Promise<string[]> {
  await openToEnd(page, path);
  const row = [name];
  for (const grain of GRAINS) row.push(...spreadOf(await timeSteps(page, grain, STEPS.file)));
  return row;
}

export const smallSteps: Section = {
  name: 'key-steps',
  title: 'A key or line step, from press to paint',
  async measure({ web, others }) {
    const table = [
      ['graph', 'by key, median', '95th percentile', 'by line, median', '95th percentile'],
      await inTab(onExamples),
    ];
    for (const input of [...others, web]) table.push(await inTab((page) => onFile(page, input)));
    return table;
  },
};

/** Steps through the iterations from the input to the end, again and again. Then turns back now and then. */
async function timeIterations(page: Page, { name, path }: Input): Promise<string[]> {
  await openToEnd(page, path);
  const longestSoFar = await watchTasks(page);
  const after = async (key: string): Promise<number> => {
    await page.waitForTimeout(LOOK_MS);
    return pressToPaint(page, key);
  };
  const onwards: number[] = [];
  while (onwards.length < STEPS.iterations) {
    if (await isAtEnd(page)) await pressToPaint(page, 'Home');
    onwards.push(await after('ArrowRight'));
  }
  await pressToPaint(page, 'Home');
  const turning: number[] = [];
  for (let turn = 0; turn < STEPS.turns && !(await isAtEnd(page)); turn++) {
    for (let step = 0; step < 2 && !(await isAtEnd(page)); step++) await pressToPaint(page, 'ArrowRight');
    if (await isAtEnd(page)) break;
    turning.push(await after('ArrowLeft'));
  }
  const slowestTurn = turning.length > 0 ? milliseconds(Math.max(...turning)) : '';
  return [name, ...spreadOf(onwards), slowestTurn, longestTask(await longestSoFar())];
}

export const iterationSteps: Section = {
  name: 'iteration-steps',
  title: 'An iteration step, from press to painted picture',
  async measure({ web, others }) {
    const table = [['graph', 'median', '95th percentile', 'slowest turn back', 'longest task']];
    for (const input of [...others, web]) table.push(await inTab((page) => timeIterations(page, input)));
    return table;
  },
};
