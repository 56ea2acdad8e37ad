import { PairBuffer, pairCount, release, trimmed, type Pairs } from '../common/pairs';
import { Partitions, type SortHelper } from '../sorting/partitions';
import { sortPairs, type Grouping } from '../sorting/sorting';
import { formatNumber } from '../common/wording';
import type { Work } from '../common/work';
import { LimitError, MAX_JOB_PAIRS } from '../graph/limits';
import { startingCounts, type Bookmark, type Job, type JobResult, type ReduceTask } from './job';
import { Group, inlinable, shuffle } from './shuffle';

export const TASKS_PER_BOOKMARK = 256;
const VALUES_PER_PAUSE = 2 ** 18;

/** Gathers what a job's reducers emit and count. */
class Collector implements ReduceTask {
  used = 0;
  tasks = 0;
  held = 0;
  largestGroup = 0;
  readonly aside = new PairBuffer();
  declare readonly counts: number[];
  declare cells: Int32Array;

  constructor(
    private readonly job: Job,
    cells: Int32Array,
    private readonly mostPairs: number,
  ) {
    this.cells = cells;
    this.counts = startingCounts(job.counters);
  }

  emit(a: number, b: number): void {
    const { used } = this;
    if (used >= this.cells.length) this.grow();
    const { cells } = this;
    cells[used] = a;
    cells[used + 1] = b;
    this.used = used + 2;
  }

  emitAside(a: number, b: number): void {
    this.aside.add(a, b);
  }

  count(amount: number, counter = 0): void {
    this.counts[counter] += amount;
  }

  hold(count: number): void {
    if (count > this.held) this.held = count;
  }

  at(): void {}

  bookmark({ key, offset }: Group): Bookmark {
    const { tasks, used, aside, counts } = this;
    const held = Math.max(this.held, Math.min(tasks, 1));
    return { key, offset, tasks, emitted: used / 2, aside: aside.count, held, counts: [...counts] };
  }

  private grow(): void {
    if (this.used >= 2 * this.mostPairs) {
      throw new LimitError(
        'pairs',
        `${this.job.title} would emit more than ${formatNumber(this.mostPairs)} pairs`,
      );
    }
    const larger = new Int32Array(Math.min(2 * this.used + 1024, 2 * this.mostPairs));
    larger.set(this.cells);
    this.cells = larger;
  }
}

/** Runs the tasks up to the next bookmark, and says whether any may be left. */
function reduceSome({ reduce }: Job, group: Group, collector: Collector): boolean {
  for (let i = 0; i < TASKS_PER_BOOKMARK; i++) {
    if (!group.advance()) return false;
    if (group.length > collector.largestGroup) collector.largestGroup = group.length;
    reduce(group.key, group, collector);
    collector.tasks++;
  }
  return true;
}

/**
 * Runs some later tasks and discards what they emit. The first keys are the smallest and seldom emit,
 * so a compiler that learnt from them alone would take the reducer's busiest lines for rare ones.
 */
function rehearse(job: Job, grouping: Grouping, cells: Int32Array): void {
  const place = grouping.values.length >> 2;
  grouping.awaitValue?.(place);
  const group = new Group(job, grouping, grouping.starts.findIndex((start) => start > place) - 1);
  reduceSome(job, group, new Collector(job, cells, 2 * grouping.values.length));
}

/** Runs one reduce task again, for the pairs that it emits. Knowing their `count` saves memory. */
export function emittedAgain(job: Job, key: number, values: Int32Array, count = 0): Pairs {
  const group = new Group(job, { starts: Int32Array.of(0, values.length), values });
  const collector = new Collector(job, new Int32Array(2 * count), MAX_JOB_PAIRS);
  group.advance();
  job.reduce(key, group, collector);
  return collector.cells.subarray(0, collector.used);
}

/** Runs one graph's jobs, one at a time. */
export class JobRunner {
  // Fresh memory is slow to touch, so the buffers serve one job after another.
  private readonly partitions: Partitions;
  private spare: Int32Array = new Int32Array(0);
  private readonly rehearsed = new Set<Job>();

  constructor(
    private readonly nodeCount: number,
    private readonly mostPairs: number,
    helper?: SortHelper,
  ) {
    this.partitions = new Partitions(nodeCount, helper);
  }

  /** @param lendsFrom An output of this many pairs or more is only lent, until the next job has mapped it. */
  *run(job: Job, input: Pairs, lendsFrom = Infinity): Work<JobResult> {
    const grouping = yield* shuffle(job, input, this.nodeCount, this.partitions);
    const shuffled = grouping.values.length;
    // Reducers emit about one pair a value at most, and memory that is never written to costs nothing.
    const room = Math.min(shuffled + this.nodeCount, this.mostPairs);
    const wasLent = input.buffer === this.spare.buffer;
    if (this.spare.length < 2 * room)
      this.spare = new Int32Array(2 * Math.min(room + (room >> 3), this.mostPairs));
    const reducer = inlinable(job);
    if (shuffled > VALUES_PER_PAUSE && !this.rehearsed.has(job)) {
      this.rehearsed.add(job);
      rehearse(reducer, grouping, this.spare);
    }
    const collector = new Collector(job, this.spare, this.mostPairs);
    const group = new Group(job, grouping);
    const bookmarks: Bookmark[] = [];
    let paused = 0;
    do {
      bookmarks.push(collector.bookmark(group));
      if (group.end - paused < VALUES_PER_PAUSE) continue;
      paused = group.end;
      yield;
    } while (reduceSome(reducer, group, collector));

    const isLent = !job.distinct && collector.used >= 2 * lendsFrom;
    const emitted = this.handOver(collector, isLent, wasLent);
    const output = job.distinct ? sortPairs(emitted, this.nodeCount, 'drop') : emitted;
    const { tasks: keys, held, counts } = collector.bookmark(group);
    const { largestGroup } = collector;
    const sizes = { pairsIn: pairCount(input), shuffled, pairsOut: pairCount(output) };
    const totals = { ...sizes, keys, largestGroup, held, counts };
    return { job, input, emitted, output, isLent, aside: collector.aside.toPairs(), totals, bookmarks };
  }

  /** Frees the runner's own memory, and with it any pairs that are still lent. */
  close(): void {
    this.partitions.close();
    release(this.spare);
  }

  private handOver({ cells, used }: Collector, isLent: boolean, wasLent: boolean): Pairs {
    if (isLent) return (this.spare = cells).subarray(0, used);
    // The lent pairs have touched more of the memory than these need, so it stays to be lent again.
    if (wasLent) return cells.slice(0, used);
    const emitted = trimmed(cells, used);
    if (emitted.buffer === this.spare.buffer) this.spare = new Int32Array(0);
    return emitted;
  }
}
