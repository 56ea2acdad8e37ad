import { NONE, type MapTask, type ReduceTask, type Tally } from './job';

/** A task as it stood after one of its lines. */
export interface Snapshot {
  line: string;
  /** How many of the task's lines ran before it. */
  step: number;
  /** The last line so far that emitted a pair. */
  lastEmitLine?: string;
  min: number;
  value: number;
  tally: Tally;
  /** How many pairs the job had emitted before this line. */
  emittedBefore: number;
  /** The lines that have run in this task. */
  linesRun: string[];
}

function copyTally({ tasks, emitted, aside, held, counts }: Tally): Tally {
  return { tasks, emitted, aside, held, counts: [...counts] };
}

/**
 * Stands in for the runner while a task is replayed. It counts every line and keeps one,
 * so a reducer with a million values needs no more memory than a reducer with two.
 */
export class Recorder implements MapTask, ReduceTask {
  steps = 0;
  readonly tally: Tally;
  private kept?: Snapshot;
  private line = '';
  private lastEmitLine?: string;
  private min = NONE;
  private value = NONE;
  private emittedBefore: number;
  private readonly linesRun = new Set<string>();

  constructor(
    start: Tally,
    private readonly keepStep = Infinity,
  ) {
    this.tally = copyTally(start);
    this.emittedBefore = start.emitted;
  }

  /** The step that was asked for, or the task's end if it has fewer. */
  get snapshot(): Snapshot {
    return this.kept ?? this.takeSnapshot();
  }

  emit(): void {
    this.tally.emitted++;
  }

  emitAside(): void {
    this.tally.aside++;
  }

  count(amount: number, counter = 0): void {
    this.tally.counts[counter] += amount;
  }

  hold(count: number): void {
    if (count > this.tally.held) this.tally.held = count;
  }

  at(line: string, min = NONE, value = NONE): void {
    this.line = line;
    this.min = min;
    this.value = value;
    if (this.tally.emitted > this.emittedBefore) this.lastEmitLine = line;
    if (!this.kept) this.linesRun.add(line);
    if (this.steps++ === this.keepStep) this.kept = this.takeSnapshot();
    this.emittedBefore = this.tally.emitted;
  }

  private takeSnapshot(): Snapshot {
    const { line, lastEmitLine, min, value, emittedBefore } = this;
    const [step, tally, linesRun] = [this.steps - 1, copyTally(this.tally), [...this.linesRun]];
    return { line, step, lastEmitLine, min, value, emittedBefore, tally, linesRun };
  }
}
