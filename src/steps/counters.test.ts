import { expect, it } from 'vitest';
import { ALGORITHMS } from '../algorithms';
import { finish } from '../common/work';
import { example } from '../testing/graphs';
import { stepperOn, stopsOf } from '../testing/runs';
import { stageMetrics } from './metrics';

it.each(ALGORITHMS)("the live counters of $title rise to each job's totals", (algorithm) => {
  const stepper = stepperOn(example(algorithm.example), { algorithm: algorithm.name });
  const frames = stopsOf(stepper, 'line').map((cursor) => finish(stepper.frame(cursor)));
  stepper.run.stages.forEach((stage, index) =>
    stage.jobs.forEach((job, place) => {
      const metrics = stageMetrics(stage).map(({ id }) => id);
      const valuesOf = (id: string, phase: string) =>
        frames
          .filter(({ cursor }) => cursor.stage === index && cursor.job === place && cursor.phase === phase)
          .map(({ counters }) => counters[metrics.indexOf(id)]);
      const expectRise = (id: string, phase: string, total: number) => {
        const values = valuesOf(id, phase);
        expect(values, id).toEqual(values.toSorted((a, b) => a - b));
        expect(values.at(-1) ?? 0, id).toBe(total);
      };
      expectRise('in', 'map', job.pairsIn);
      expectRise('shuffled', 'map', job.shuffled);
      expectRise('held', 'reduce', job.held);
      job.counts.forEach((count, i) => expectRise(`${job.name}/${i}`, 'reduce', count));
      expectRise('out', 'reduce', finish(stepper.resultOf({ stage: index, job: place })).emitted.length / 2);
      expect(valuesOf('out', 'output')).toEqual([job.pairsOut]);
    }),
  );
});
