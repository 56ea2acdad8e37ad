import type { FinishedJob } from '../algorithms/run';
import type { Snapshot } from '../mapreduce/recorder';
import { replayMap, type JobReplay, type ReduceReplay } from '../mapreduce/replay';
import { shownJob, WHOLE_TASK, type Cursor } from './cursor';

/** A cursor with all that was looked up or replayed to show it. */
export interface Place {
  cursor: Cursor;
  /** The stage's jobs. Empty when the run has none. */
  jobs: FinishedJob[];
  /** The shown job's reduce phase, from the shuffle on. */
  replay?: JobReplay;
  map?: { a: number; b: number };
  reduce?: ReduceReplay;
  /** The running task at the cursor's line. */
  snapshot?: Snapshot;
}

export function jobAt({ jobs, cursor }: Place): FinishedJob | undefined {
  return jobs[shownJob(cursor)];
}

export function placeAt(cursor: Cursor, jobs: FinishedJob[], replay?: JobReplay): Place {
  const place = { cursor, jobs, replay };
  if (cursor.phase === 'map') {
    const { result } = jobs[cursor.job];
    const [a, b] = result.input.subarray(2 * cursor.task);
    const recorder = replayMap(result, cursor.task, cursor.line);
    const line = Math.min(cursor.line, recorder.steps - 1);
    return { ...place, cursor: { ...cursor, line }, map: { a, b }, snapshot: recorder.snapshot };
  }
  if (cursor.phase !== 'reduce' || !replay) return place;
  const reduce = replay.task(cursor.task, cursor.line);
  const line = cursor.line < reduce.recorder.steps ? cursor.line : WHOLE_TASK;
  return { ...place, cursor: { ...cursor, line }, reduce, snapshot: reduce.recorder.snapshot };
}
