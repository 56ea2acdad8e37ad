import fc from 'fast-check';
import { expect, it } from 'vitest';
import { finish } from '../common/work';
import { generated, graphs, namePairs } from '../testing/graphs';
import { EVERY_SETTING, stepperOn } from '../testing/runs';
import { SEED } from '../testing/seed';
import { MOST_SHEET_PAIRS, worksheetOf } from './worksheet';

it.each(EVERY_SETTING)('lists all that each job of %s reads and emits', (_, settings) => {
  const property = fc.property(graphs(6, 7), (graph) => {
    const stepper = stepperOn(graph, settings);
    const { stages, graph: ranked } = stepper.run;
    for (const [stage, { iteration, jobs }] of stages.entries()) {
      if (!iteration || jobs.some(({ pairsIn }) => pairsIn > MOST_SHEET_PAIRS)) continue;
      finish(worksheetOf(stepper, stage)).forEach(({ map, reduce, counter, distinct }, job) => {
        const { input, output, totals } = finish(stepper.resultOf({ stage, job }));
        expect(map.map((row) => row.input.join(' '))).toEqual(namePairs(input, ranked.ids));
        expect(map.flatMap((row) => row.emitted)).toHaveLength(totals.shuffled);
        const emitted = reduce.flatMap((row) => row.emitted.map((pair) => pair.join(' ')));
        expect([...(distinct ? new Set(emitted) : emitted)].sort()).toEqual(
          namePairs(output, ranked.ids).sort(),
        );
        expect(counter.value).toBe(totals.counts[0]);
      });
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 15 });
});

it('lists every value of the largest reducer that fits', () => {
  const [{ reduce }] = finish(worksheetOf(stepperOn(generated('star', MOST_SHEET_PAIRS + 1)), 0));
  expect(reduce[0].values).toHaveLength(MOST_SHEET_PAIRS);
});

it('refuses one pair more', () => {
  const stepper = stepperOn(generated('star', MOST_SHEET_PAIRS + 2));
  expect(() => finish(worksheetOf(stepper, 0))).toThrow(/up to 40 pairs/);
});
