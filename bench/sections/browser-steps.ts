import type { Page } from '@playwright/test';
import type { Core } from 'cytoscape';
import { EXAMPLES } from '../../src/graph/examples';
import { MOST_DRAWN_NODES } from '../../src/steps/lens';
import { writeEdgeList, type Input } from '../inputs';
import { median, percentile } from '../measure';
import { times, verdict } from '../report';
import type { Section, Table } from '../section';
import { inTab, isAtEnd, openToEnd, press, pressToPaint } from '../tab';
import { webGraph } from '../web-graph';

const GRAINS = ['Key', 'Line'];
const STEPS = { example: 25, file: 100 };
const MOST_MS = { example: 50, file: 100 };
/** About as fast as a finger taps. */
const PAUSE_MS = 120;
const REST_MS = 600;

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

function stepRows(name: string, byGrain: number[][], mostMs: number): Table {
  return byGrain.map((samples, place) => {
    const slow = percentile(samples, 0.95);
    const figures = [median(samples), slow].map((ms) => `${Math.round(ms)} ms`);
    return [
      name,
      GRAINS[place],
      String(samples.length),
      ...figures,
      verdict(`under ${mostMs} ms`, slow < mostMs),
    ];
  });
}

async function onExamples(page: Page): Promise<Table> {
  const byGrain: number[][] = GRAINS.map(() => []);
  for (const { title } of EXAMPLES) {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('menu').getByText(title, { exact: true }).click();
    await page.getByRole('button', { name: `Examples: ${title}` }).waitFor();
    for (const [place, grain] of GRAINS.entries())
      byGrain[place].push(...(await timeSteps(page, grain, STEPS.example)));
  }
  return stepRows('the examples', byGrain, MOST_MS.example);
}

async function onFile(page: Page, { name, path }: Input): Promise<Table> {
  await openToEnd(page, path);
  const byGrain = [];
  for (const grain of GRAINS) byGrain.push(await timeSteps(page, grain, STEPS.file));
  return stepRows(name, byGrain, MOST_MS.file);
}

export const smallSteps: Section = {
  name: 'steps',
  title: 'A key or line step, from press to paint',
  async measure({ large, named }) {
    const table = [
      ['graph', 'step by', 'steps', 'median', '95th percentile', 'target'],
      ...(await inTab(onExamples)),
    ];
    for (const input of [...named, large]) table.push(...(await inTab((page) => onFile(page, input))));
    return table;
  },
};

function replaceAllEdges(page: Page): Promise<number> {
  return page.locator('.canvas').evaluate(async (holder) => {
    const { cy } = (holder as unknown as { _cyreg: { cy: Core } })._cyreg;
    const edges = cy.edges().map((edge) => ({ data: { ...edge.data() }, classes: edge.classes() }));
    const began = performance.now();
    cy.batch(() => {
      cy.edges().remove();
      cy.add(edges);
    });
    await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    return performance.now() - began;
  });
}

function mean(values: number[]): number {
  return values.reduce((a, b) => a + b) / values.length;
}

async function raceIterations(page: Page, { name, path }: Input, repeats: number): Promise<Table> {
  await openToEnd(page, path);
  const [steps, ofInput, ofStep]: number[][] = [[], [], []];
  const rested = (measure: () => Promise<number>): Promise<number> =>
    page.waitForTimeout(REST_MS).then(measure);
  for (let round = 0; round < repeats; round++) {
    await pressToPaint(page, 'Home');
    ofInput.push(await rested(() => replaceAllEdges(page)));
    while (!(await isAtEnd(page))) {
      steps.push(await rested(() => pressToPaint(page, 'ArrowRight')));
      ofStep.push(await rested(() => replaceAllEdges(page)));
    }
  }
  const ours = mean(steps);
  const step = `${Math.round(ours)} ms (at most ${Math.round(Math.max(...steps))})`;
  return Object.entries({ 'the graph’s': mean(ofInput), 'that step’s': mean(ofStep) }).map(
    ([edges, theirs]) => [
      ...[name, step, edges, `${Math.round(theirs)} ms`],
      ...[times(theirs / ours), verdict('faster', ours < theirs)],
    ],
  );
}

export const iterationSteps: Section = {
  name: 'redraw',
  title: 'A whole iteration step against removing and adding again Cytoscape’s edges (means)',
  async measure({ named, repeats }) {
    const drawn = named.filter(({ nodes }) => nodes <= MOST_DRAWN_NODES);
    const table = [['graph', 'the step', 'edges', 'replacing them', 'speed-up', 'target']];
    for (const input of drawn.length > 0 ? drawn : [writeEdgeList('web-1k', webGraph(1000, 3000))])
      table.push(...(await inTab((page) => raceIterations(page, input, repeats))));
    return table;
  },
};
