import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import type { Input } from '../inputs';
import { median, runCommand } from '../measure';
import { ROOT } from '../paths';
import { seconds, times, verdict } from '../report';
import type { Context, Section } from '../section';
import { inTab, openToEnd } from '../tab';

const MOST_TIMES = 1.5;
const LONGEST_TASK_MS = 200;
const MOST_SCRIPT_BYTES = 350_000;

async function timeOpening(page: Page, path: string): Promise<{ tab: number; longestTask: number }> {
  const watch = await page.evaluateHandle(() => {
    const seen = { chosenAt: 0, longestTask: 0 };
    addEventListener('change', ({ timeStamp }) => (seen.chosenAt = timeStamp), { capture: true });
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) seen.longestTask = Math.max(seen.longestTask, duration);
    }).observe({ type: 'longtask' });
    return seen;
  });
  await openToEnd(page, path);
  return watch.evaluate(async (seen) => {
    await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    return { tab: (performance.now() - seen.chosenAt) / 1000, longestTask: seen.longestTask };
  });
}

async function rowOf(input: Input, { repeats, large }: Context): Promise<string[]> {
  const samples = [];
  for (let round = 0; round < repeats; round++) {
    const command = runCommand(input.path).seconds;
    samples.push({ command, ...(await inTab((page) => timeOpening(page, input.path))) });
  }
  const [tab, command] = [
    median(samples.map(({ tab }) => tab)),
    median(samples.map(({ command }) => command)),
  ];
  const longest = Math.max(...samples.map(({ longestTask }) => longestTask));
  const goals = [
    verdict(`at most ${MOST_TIMES}×`, tab / command <= MOST_TIMES),
    verdict(`no task over ${LONGEST_TASK_MS} ms`, longest <= LONGEST_TASK_MS),
  ];
  // The browser reports only the tasks of 50 ms or more.
  const task = longest > 0 ? `${longest} ms` : 'under 50 ms';
  return [
    input.name,
    seconds(tab),
    seconds(command),
    times(tab / command),
    task,
    input === large ? goals.join('; ') : '',
  ];
}

export const opening: Section = {
  name: 'opening',
  title: 'In Chromium, from choosing the file to its last iteration',
  async measure(context) {
    const table = [['graph', 'Chromium', 'starfold run', 'ratio', 'longest task', 'target']];
    for (const input of [context.large, context.tenth, ...context.named])
      table.push(await rowOf(input, context));
    return table;
  },
};

export const firstScript: Section = {
  name: 'script',
  title: 'JavaScript loaded for the first step',
  async measure() {
    const paths = new Set<string>();
    await inTab(
      async (page) => {
        await page.keyboard.press('ArrowRight');
        await page.getByRole('heading', { name: 'Iteration 1' }).waitFor();
      },
      (page) => page.on('request', (request) => paths.add(new URL(request.url()).pathname)),
    );
    const scripts = [...paths].filter((path) => path.endsWith('.js'));
    const bytes = scripts.reduce(
      (sum, path) => sum + gzipSync(readFileSync(join(ROOT, 'dist', 'app', path))).length,
      0,
    );
    return [
      ['files', 'gzipped', 'target'],
      [
        String(scripts.length),
        `${(bytes / 1000).toFixed(2)} kB`,
        verdict(`under ${MOST_SCRIPT_BYTES / 1000} kB`, bytes < MOST_SCRIPT_BYTES),
      ],
    ];
  },
};
