import type { Pairs } from '../common/pairs';
import type { Grouping } from '../sorting/sorting';
import type { Bookmark, JobResult, MapTask, Tally } from './job';
import { Recorder } from './recorder';
import { TASKS_PER_BOOKMARK } from './runner';
import { Group } from './shuffle';

const NOTHING_YET: Tally = { tasks: 0, emitted: 0, aside: 0, held: 0, counts: [] };
const MOST_PAIRS_OF_A_MAP = 8;

export interface ReduceReplay {
  key: number;
  values: Int32Array;
  /** The job's tally before this task. */
  before: Tally;
  recorder: Recorder;
}

export function replayMap({ job, input }: JobResult, task: number, keepStep?: number): Recorder {
  const recorder = new Recorder(NOTHING_YET, keepStep, MOST_PAIRS_OF_A_MAP);
  job.map(input[2 * task], input[2 * task + 1], recorder);
  return recorder;
}

/** How many pairs the map tasks before `task` emitted. */
export function shuffledBefore({ job, input }: JobResult, task: number): number {
  let total = 0;
  const counter: MapTask = { emit: () => void total++, at: () => {} };
  for (let i = 0; i < 2 * task; i += 2) job.map(input[i], input[i + 1], counter);
  return total;
}

/** Runs any of a finished job's reduce tasks again, from the nearest bookmark. */
export class JobReplay {
  /** Bookmarks at the tasks lately replayed, so that a step among hubs does not run them all again. */
  private readonly recent = new Map<number, Bookmark>();

  constructor(
    readonly result: JobResult,
    readonly grouping: Grouping,
  ) {}

  /** Replays the tasks from `first` on. `keepStep` and `mostPairs` go to each one's recorder. */
  *tasks(first: number, keepStep?: number, mostPairs?: number): Generator<ReduceReplay> {
    const { job, bookmarks } = this.result;
    if (this.recent.size > 4 * TASKS_PER_BOOKMARK) this.recent.clear();
    const bookmark = this.recent.get(first) ?? bookmarks[Math.floor(first / TASKS_PER_BOOKMARK)];
    if (!bookmark) return;
    const group = this.groupAt(bookmark);
    for (let before: Tally = bookmark; group.advance();) {
      const recorder = new Recorder(before, keepStep, mostPairs);
      recorder.hold(1);
      job.reduce(group.key, group, recorder);
      recorder.tally.tasks++;
      this.recent.set(recorder.tally.tasks, { ...recorder.tally, key: group.key, offset: group.end });
      if (before.tasks >= first) yield { key: group.key, values: group.view(), before, recorder };
      before = recorder.tally;
    }
  }

  task(index: number, keepStep?: number, mostPairs?: number): ReduceReplay {
    for (const replay of this.tasks(index, keepStep, mostPairs)) return replay;
    throw new RangeError(`${this.result.job.title} has no task ${index}`);
  }

  emittedBy({ before, recorder }: ReduceReplay): Pairs {
    return this.result.emitted.subarray(2 * before.emitted, 2 * recorder.tally.emitted);
  }

  /** The first task whose key is, or starts with, `node`. */
  taskOf(node: number): number | undefined {
    const { bookmarks } = this.result;
    const bookmark = bookmarks.findLast(({ key }) => key < node) ?? bookmarks[0];
    const group = this.groupAt(bookmark);
    for (let task = bookmark.tasks; group.advance() && group.key <= node; task++) {
      if (group.key === node) return task;
    }
    return undefined;
  }

  /** The first task that adds to the job's first counter. */
  firstCountingTask(): ReduceReplay | undefined {
    if (this.result.totals.counts[0] === 0) return undefined;
    const start = this.result.bookmarks.findLast(({ counts }) => counts[0] === 0);
    for (const replay of this.tasks(start?.tasks ?? 0))
      if (replay.recorder.tally.counts[0] > 0) return replay;
    return undefined;
  }

  private groupAt({ key, offset }: Bookmark): Group {
    return new Group(this.result.job, this.grouping, key, offset);
  }
}
