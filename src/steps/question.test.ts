import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../common/work';
import { example, generated, graphs, namePairs } from '../testing/graphs';
import { EVERY_SETTING, stepperOn, stopsOf } from '../testing/runs';
import { SEED } from '../testing/seed';
import { inJob, START } from './cursor';

it.each(EVERY_SETTING)('the answers for %s are what each reducer emitted', (_, settings) => {
  const property = fc.property(graphs(7, 8), (graph) => {
    const stepper = stepperOn(graph, settings);
    for (const cursor of stopsOf(stepper, 'key').filter(({ phase }) => phase === 'reduce')) {
      const question = finish(stepper.question(cursor));
      if (!question) continue;
      const replay = finish(stepper.replayOf(cursor));
      const emitted = namePairs(replay.emittedBy(replay.task(cursor.task)), stepper.run.graph.ids);
      const answers = question.pairs.filter((choice) => choice.emitted).map(({ pair }) => pair.join(' '));
      expect(answers.sort()).toEqual([...new Set(emitted)].sort());
      expect(question.pairs.every(({ line }) => line in replay.result.job.reduceCode)).toBe(true);
      if (question.minimum) expect(question.minimum.choices).toContain(question.minimum.answer);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 10 });
});

it('offers wrong choices beside the right ones', () => {
  const { key, minimum, pairs } = finish(stepperOn(example('ccf-paper')).question(inJob(START, 'reduce', 1)));
  expect([key, minimum.answer, minimum.choices]).toEqual(['B', 'A', ['A', 'B', 'C', 'D']]);
  expect(pairs.filter(({ emitted }) => !emitted).map(({ pair }) => pair.join(' '))).toEqual(['B C', 'B D']);
});

it('asks nothing of dedup, or of a reducer with too many values', () => {
  const stepper = stepperOn(generated('star', 40));
  expect(finish(stepper.question(inJob(START, 'reduce', 0)))).toBeUndefined();
  expect(finish(stepper.question(inJob({ stage: 0, job: 1 }, 'reduce', 0)))).toBeUndefined();
});
