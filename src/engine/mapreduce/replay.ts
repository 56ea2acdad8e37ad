import type { Pairs } from '../common/pairs';
import { Recent } from '../common/recent';
import { finish } from '../common/work';
import type { Grouping } from '../sorting/sorting';
import { mapEach, type Bookmark, type JobResult, type Tally } from './job';
import { Recorder } from './recorder';
import { emittedAgain, TASKS_PER_BOOKMARK } from './runner';
import { Group, shuffle } from './shuffle';

const NOTHING_YET: Tally = { tasks: 0, emitted: 0, aside: 0, held: 0, counts: [] };
const BOOKMARKS_PER_STRETCH = 32;

export interface ReduceReplay {
  key: number;
  values: Int32Array;
  /** The job's tally before this task. */
  before: Tally;
  recorder: Recorder;
}

export function replayMap({ job, input }: JobResult, task: number, keepStep?: number): Recorder {
  const recorder = new Recorder(NOTHING_YET, keepStep);
  job.map(input[2 * task], input[2 * task + 1], recorder);
  return recorder;
}

/** How many pairs the map tasks before `task` emitted. */
export function shuffledBefore({ job, input }: JobResult, task: number): number {
  let total = 0;
  mapEach(job, input.subarray(0, 2 * task), () => total++);
  return total;
}

/**
 * Runs any of a finished job's reduce tasks again, from the nearest bookmark. It shuffles only the keys of one
 * stretch of tasks at a time, since a step shows a few dozen of what may be millions.
 */
export class JobReplay {
  /** Bookmarks at the tasks lately replayed, so that a step among hubs does not run them all again. */
  private readonly recent = new Map<number, Bookmark>();
  /** Two, since a step may show tasks on both sides of a stretch's end. */
  private readonly stretches = new Recent<number, Grouping>(2);

  constructor(
    readonly result: JobResult,
    private readonly nodeCount: number,
    private readonly bookmarksPerStretch = BOOKMARKS_PER_STRETCH,
  ) {}

  /** Replays the tasks from `first` on. `keepStep` goes to each one's recorder. */
  *tasks(first: number, keepStep?: number): Generator<ReduceReplay> {
    const { job, bookmarks } = this.result;
    if (this.recent.size > 4 * TASKS_PER_BOOKMARK) this.recent.clear();
    const bookmark = this.recent.get(first) ?? bookmarks[Math.floor(first / TASKS_PER_BOOKMARK)];
    if (!bookmark) return;
    let before: Tally = bookmark;
    for (const group of this.groupsFrom(bookmark)) {
      const recorder = new Recorder(before, keepStep);
      recorder.hold(1);
      job.reduce(group.key, group, recorder);
      recorder.tally.tasks++;
      this.recent.set(recorder.tally.tasks, { ...recorder.tally, key: group.key, offset: group.offset });
      if (before.tasks >= first) yield { key: group.key, values: group.view(), before, recorder };
      before = recorder.tally;
    }
  }

  task(index: number, keepStep?: number): ReduceReplay {
    for (const replay of this.tasks(index, keepStep)) return replay;
    throw new RangeError(`${this.result.job.title} has no task ${index}`);
  }

  /** It does not read the job's own pairs, which a large run has let go. */
  emittedBy({ key, values, before, recorder }: ReduceReplay): Pairs {
    return emittedAgain(this.result.job, key, values, recorder.tally.emitted - before.emitted);
  }

  /** The first task whose key is, or starts with, `node`. */
  taskOf(node: number): number | undefined {
    const { bookmarks } = this.result;
    const bookmark = bookmarks.findLast(({ key }) => key < node) ?? bookmarks[0];
    let task = bookmark.tasks;
    for (const { key } of this.groupsFrom(bookmark)) {
      if (key >= node) return key === node ? task : undefined;
      task++;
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

  /** Each task's key and values, from a bookmark to the job's end. */
  private *groupsFrom({ tasks, key, offset }: Bookmark): Generator<Group> {
    const { job, totals } = this.result;
    // A job that reorders its values needs all of them at once.
    const length = job.reorder ? Infinity : this.bookmarksPerStretch * TASKS_PER_BOOKMARK;
    for (let task = tasks; task < totals.keys;) {
      const stretch = Math.floor(task / length);
      const group = new Group(job, this.shuffled(stretch), key, offset);
      for (const end = Math.min((stretch + 1) * length, totals.keys); task < end; task++) {
        group.advance();
        yield group;
      }
      ({ key, offset } = group);
    }
  }

  private shuffled(stretch: number): Grouping {
    const known = this.stretches.get(stretch);
    if (known) return known;
    const { job, input, bookmarks } = this.result;
    const [first, last] = [stretch, stretch + 1].map(
      (at) => bookmarks[at * this.bookmarksPerStretch]?.key ?? this.nodeCount,
    );
    const work = shuffle(job, input, this.nodeCount, undefined, job.reorder ? undefined : [first, last]);
    return this.stretches.set(stretch, finish(work));
  }
}
