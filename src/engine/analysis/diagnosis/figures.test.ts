import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../../common/work';
import type { Graph } from '../../graph/graph';
import { example, generated, graphOf, graphs } from '../../../testing/graphs';
import { countsOf, EVERY_SETTING, runOn } from '../../../testing/runs';
import { SEED } from '../../../testing/seed';
import { diagnoseFigures } from './figures';
import type { Figures } from './log';

const PAPER = example('ccf-paper');

function diagnose(graph: Graph, ...readings: Figures[]) {
  return finish(diagnoseFigures(graph, readings));
}

it.each([
  [{ counts: [4, 9, 4, 0] }, 'exact'],
  [{ counts: [4, 9, 4] }, 'without-last'],
  [{ counts: [4, 13, 17, 17] }, 'cumulative'],
  [{ counts: [4, 13, 17, 17, 17, 17] }, 'cumulative'],
  [{ counts: [12, 27, 12, 0] }, 'recomputed'],
  [{ counts: [8, 22, 17, 4, 0] }, 'recomputed'],
  [{ counts: [8, 22, 17, 4] }, 'recomputed'],
  [{ counts: [8, 30, 47, 51, 51] }, 'recomputed'],
  [{ iterations: 4 }, 'exact'],
])('takes %j for CCF, read as %s', (figures, reading) => {
  const { matches, nearest } = diagnose(PAPER, figures);
  expect(matches[0]).toMatchObject({ title: 'CCF', reading });
  expect(nearest).toBeUndefined();
});

it('finds the settings that gave the counters, among its matches', () => {
  const settings = fc.constantFrom(
    ...EVERY_SETTING.map(([, each]) => each).filter(({ algorithm }) => /ccf|hash-min/.test(algorithm)),
  );
  const property = fc.property(
    graphs(9, 12),
    settings,
    fc.constantFrom('numeric', 'text'),
    (graph, each, idOrder) => {
      const run = runOn(graph, { ...each, idOrder });
      const { matches } = diagnose(graph, { counts: countsOf(run) });
      const exact = matches
        .flatMap((match) => [match, ...match.variants])
        .filter(({ reading }) => reading === 'exact');
      expect(exact.map((match) => match.settings)).toContainEqual(run.settings);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 40 });
});

it("takes Alternating's counters by job or summed by iteration", () => {
  const run = runOn(example('conte'), { algorithm: 'alternating' });
  const byJob = countsOf(run).map((large, i) => [large, countsOf(run, 1)[i]]);
  for (const counts of [byJob.flat(), byJob.map(([large, small]) => large + small)])
    expect(diagnose(run.graph, { counts }).matches[0]).toMatchObject({
      title: 'Alternating',
      reading: 'exact',
    });
});

it('says that ids were compared as text', () => {
  const path = generated('path', 30);
  const [match] = diagnose(path, { counts: countsOf(runOn(path, { idOrder: 'text' })) }).matches;
  expect([match.title, match.text]).toEqual([
    'CCF (ids as text)',
    expect.stringContaining('10 comes before 9'),
  ]);
});

it('names the iteration at which the nearest run parts from the figures', () => {
  const { matches, nearest } = diagnose(PAPER, { counts: [4, 9, 6, 0] });
  expect(matches).toEqual([]);
  expect(nearest).toMatchObject({
    title: 'CCF',
    iteration: 3,
    text: expect.stringMatching(/NewPair 4, where your job has 6/),
  });
});

it('says what the usual id order would take, and what tells the likeliest from the next', () => {
  const { matches } = diagnose(generated('path', 30), { iterations: 8 });
  expect(matches[0].text).toContain('With ids as numbers it takes 7 iterations, not 8.');
  expect(matches[0].apart).toContain(`where ${matches[1].title} has`);
});

it('tells runs apart within one iteration, though one logs two jobs in it', () => {
  const graph = graphOf('1 2, 2 3, 4 5, 5 6');
  const apartOf = (figures, title) =>
    diagnose(graph, figures).matches.find((match) => match.title === title).apart;
  expect(apartOf({ counts: [2, 4, 0] }, 'Alternating')).toContain(
    'pairs after iteration 1: this has 4, where CCF has 6',
  );
  expect(apartOf({ iterations: 2 }, 'Alternating')).toContain(
    'counter in iteration 1: this has 2 and 0, where CCF has 2',
  );
});

it('says how often the counting step was run', () => {
  const [{ text }] = diagnose(PAPER, { counts: [8, 30, 47, 51, 51] }).matches;
  expect(text).toMatch(/twice in its own round and once more in the next.*cache\(\).*never resets/);
});

it.each([{ counts: [8, 31, 40, 2] }, { counts: [500, 20, 0] }, { iterations: 40 }])(
  'names no nearest for %j, and asks for the program',
  (figures) => {
    const { matches, nearest, advice } = diagnose(PAPER, figures);
    expect([matches, nearest, advice]).toEqual([[], undefined, expect.stringContaining('program itself')]);
  },
);

it('takes the reading of a log that fits the graph', () => {
  const readings = [{ counts: [900, 700, 0] }, { iterations: 4 }, { counts: [4, 9, 4, 0] }];
  expect(diagnose(PAPER, ...readings)).toMatchObject({ read: readings[2], advice: undefined });
});

it('claims only that a number of iterations fits', () => {
  const { headline, advice } = diagnose(PAPER, { iterations: 4 });
  expect(`${headline}. ${advice}`).toMatch(/^\d explanations fit 4 iterations.*weak evidence/);
});
