import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ALGORITHM_NAMES } from '../algorithms';
import { listPairs } from '../common/pairs';
import { generated, graphs } from '../../testing/graphs';
import { EVERY_SETTING, runOn } from '../../testing/runs';
import { SEED } from '../../testing/seed';
import type { JobResult } from './job';
import { JobReplay, replayMap, shuffledBefore, type ReduceReplay } from './replay';
import { TASKS_PER_BOOKMARK } from './runner';

function replayOf(result: JobResult, nodeCount: number): JobReplay {
  // Short stretches, so that these small jobs have several.
  return new JobReplay(result, nodeCount, 1);
}

function emittedBy(replay: JobReplay, tasks: ReduceReplay[]): number[][] {
  return tasks.flatMap((task) => listPairs(replay.emittedBy(task)));
}

it.each(EVERY_SETTING)(
  "the replayed tasks of %s together give each job's pairs and totals",
  (_, settings) => {
    const property = fc.property(graphs(10, 12), (graph) => {
      for (const result of runOn(graph, settings).jobs) {
        const { keys, counts, held, shuffled, pairsIn, pairsOut } = result.totals;
        const replay = replayOf(result, graph.ids.length);
        const tasks = [...replay.tasks(0)];
        const pairs = emittedBy(replay, tasks).map(String);
        expect(pairs.join()).toBe(result.emitted.join());
        expect(tasks.length).toBe(keys);
        if (keys > 0) expect(tasks.at(-1).recorder.tally).toMatchObject({ counts, held });

        expect(result.job.distinct ? new Set(pairs).size : pairs.length).toBe(pairsOut);
        const mapped = Array.from({ length: pairsIn }, (_, task) => replayMap(result, task).tally.emitted);
        const records = mapped.reduce((sum, count) => sum + count, 0);
        expect([records, shuffledBefore(result, pairsIn)]).toEqual([shuffled, shuffled]);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 25 });
  },
);

describe.each(ALGORITHM_NAMES)('%s, on more keys than one bookmark covers', (algorithm) => {
  const graph = generated('preferential', 2 * TASKS_PER_BOOKMARK + 40);
  const replays = () =>
    runOn(graph, { algorithm })
      .jobs.slice(0, 3)
      .map((job) => replayOf(job, graph.ids.length));

  it('replays any task from its bookmark as from the start', () => {
    for (const replay of replays()) {
      const all = [...replay.tasks(0)];
      expect(emittedBy(replay, all).join()).toBe(replay.result.emitted.join());
      const indexes = [0, 1, 2].flatMap((mark) => [-1, 0, 1].map((off) => mark * TASKS_PER_BOOKMARK + off));
      for (const index of [...indexes, all.length - 1].filter((at) => at in all)) {
        const task = replay.task(index);
        expect([task.key, task.recorder.tally]).toEqual([all[index].key, all[index].recorder.tally]);
        expect(emittedBy(replay, [task])).toEqual(emittedBy(replay, [all[index]]));
      }
      expect(() => replay.task(all.length)).toThrow(RangeError);
    }
  });

  it("finds each node's task, and the first that counts", () => {
    for (const replay of replays()) {
      const all = [...replay.tasks(0)];
      const keys = all.map(({ key }) => key);
      expect(graph.ids.map((_, node) => replay.taskOf(node) ?? -1)).toEqual(
        graph.ids.map((_, node) => keys.indexOf(node)),
      );
      const counting = all.find(({ recorder }) => recorder.tally.counts[0] > 0);
      expect(replay.firstCountingTask()?.before.tasks).toBe(counting?.before.tasks);
    }
  });
});
