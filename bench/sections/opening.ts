import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import type { Input } from '../inputs';
import { median, runCommand } from '../measure';
import { ROOT } from '../paths';
import { longestTask, megabytes, seconds, times } from '../report';
import type { Section } from '../section';
import {
  inTab,
  openFile,
  openToEnd,
  peakBytesOf,
  pictureDrawn,
  pressToPaint,
  runEnded,
  watchTasks,
} from '../tab';

interface Opening {
  picture: number;
  run: number;
  longest: number;
}

async function timeOpening(page: Page, path: string): Promise<Opening> {
  const longestSoFar = await watchTasks(page);
  const clock = await page.evaluateHandle(() => {
    const chosen = { at: 0 };
    addEventListener('change', ({ timeStamp }) => (chosen.at = timeStamp), { capture: true });
    return chosen;
  });
  const elapsed = (): Promise<number> => clock.evaluate(({ at }) => (performance.now() - at) / 1000);
  await openFile(page, path);
  const [picture, run] = await Promise.all([pictureDrawn(page).then(elapsed), runEnded(page).then(elapsed)]);
  return { picture, run, longest: await longestSoFar() };
}

async function rowOf({ name, path }: Input, repeats: number): Promise<string[]> {
  const samples: (Opening & { command: number })[] = [];
  for (let round = 0; round < repeats; round++)
    samples.push({ command: runCommand(path).seconds, ...(await inTab((page) => timeOpening(page, path))) });
  const [picture, run, command] = (['picture', 'run', 'command'] as const).map((of) =>
    median(samples.map((sample) => sample[of])),
  );
  const longest = Math.max(...samples.map((sample) => sample.longest));
  return [
    name,
    seconds(picture),
    seconds(run),
    seconds(command),
    times(picture / command),
    longestTask(longest),
  ];
}

export const opening: Section = {
  name: 'opening',
  title: 'In Chromium, from choosing the file',
  async measure({ web, others, repeats }) {
    const table = [
      [
        'graph',
        'first whole picture',
        'run finished',
        'starfold run',
        'picture against command',
        'longest task',
      ],
    ];
    for (const input of [...others, web]) table.push(await rowOf(input, repeats));
    return table;
  },
};

const STEPS_BACK = 4;

async function peakAfterStepping(page: Page, path: string): Promise<number | undefined> {
  await openToEnd(page, path);
  for (let step = 0; step < STEPS_BACK; step++) await pressToPaint(page, 'ArrowLeft');
  return peakBytesOf(page);
}

export const memory: Section = {
  name: 'memory',
  title: 'The tab’s peak memory on web, after the run and a few iteration steps',
  async measure({ web, builds }) {
    const table = [['build', 'peak memory']];
    for (const [place, build] of builds.entries()) {
      const bytes = await inTab((page) => peakAfterStepping(page, web.path), { build });
      table.push([place === 0 ? 'this one' : 'baseline', bytes ? megabytes(bytes) : 'unknown']);
    }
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
      { before: (page) => page.on('request', (request) => paths.add(new URL(request.url()).pathname)) },
    );
    const scripts = [...paths].filter((path) => path.endsWith('.js'));
    const bytes = scripts.reduce(
      (sum, path) => sum + gzipSync(readFileSync(join(ROOT, 'dist', 'app', path))).length,
      0,
    );
    return [
      ['files', 'gzipped'],
      [String(scripts.length), `${(bytes / 1000).toFixed(1)} kB`],
    ];
  },
};
