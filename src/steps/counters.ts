import type { JobSummary, Stage } from '../algorithms/run';
import { shuffledBefore } from '../mapreduce/replay';
import { reached } from './cursor';
import { stageMetrics } from './metrics';
import type { Place } from './place';

/** The running job's totals as they stand at the cursor. */
function soFar({ cursor, jobs, map, snapshot }: Place, job: JobSummary): JobSummary {
  if (reached(cursor, 'output')) return job;
  const unreduced = { ...job, pairsOut: 0, held: 0, counts: job.counters.map(({ start = 0 }) => start) };
  if (cursor.phase === 'start') return { ...unreduced, shuffled: 0 };
  if (!snapshot) return unreduced;
  const { emitted, held, counts } = snapshot.tally;
  if (!map) return { ...job, pairsOut: emitted, held, counts };
  const shuffled = shuffledBefore(jobs[cursor.job].result, cursor.task) + emitted;
  return { ...unreduced, pairsIn: cursor.task + 1, shuffled };
}

/** Counters keep their values through an iteration. Pairs are the running job's, or at its end the iteration's. */
export function countersAt(place: Place, stage: Stage): (number | undefined)[] {
  const { job, phase } = place.cursor;
  const running = soFar(place, stage.jobs[job]);
  const begun = [...stage.jobs.slice(0, job), running];
  return stageMetrics(stage).map((metric) =>
    metric.of(phase === 'test' || metric.isCounter ? begun : [running]),
  );
}
