import { PairBuffer, type Pairs } from '../common/pairs';
import type { Grouping } from '../sorting/sorting';
import type { Sentence } from './sentence';

/** Stands where a node could, for "no node". */
export const NONE = -1;

export interface MapTask<Line extends string = string> {
  emit(key: number, value: number): void;
  /** Marks that a line of the pseudocode has just run. It costs nothing outside a replay. */
  at(line: Line): void;
}

export interface ReduceTask<Line extends string = string> {
  emit(a: number, b: number): void;
  /** Writes to the job's second output. */
  emitAside(a: number, b: number): void;
  /** Adds to the job's first counter, or to the one at `counter`. */
  count(amount: number, counter?: number): void;
  /** Declares how many values the reducer now keeps in memory. Left unsaid, it is one. */
  hold(count: number): void;
  /** As for a map task, with the variables' present values. */
  at(line: Line, min?: number, value?: number): void;
}

export interface Values {
  readonly length: number;
  get(index: number): number;
}

/** What a reduce task knows at one line. */
export interface Moment {
  key: number;
  values: Int32Array;
  min: number;
  value: number;
  /** How many of the task's lines ran before this one. */
  step: number;
}

/** What a finished reduce task did. */
export interface FinishedReduce extends Omit<Moment, 'value' | 'step'> {
  /** The first end of each pair that it emitted, other than the key. */
  others: Int32Array;
  /** What it added to the job's first counter. */
  count: number;
}

export interface CodeLine<Known> {
  text: string;
  /** Explains the line as it runs. Lines that are never marked with `at` need none. */
  say?: (known: Known) => Sentence;
  /**
   * What Predict asks about, and points at: the line that finds the minimum, the one that links a value, a test
   * that guards the emit right under it, and the test by which the key goes to the second output.
   */
  role?: 'minimum' | 'emit' | 'test' | 'aside';
}

export interface Counter {
  /** Its name in reports. */
  name: string;
  /** Its name on screen. */
  label: string;
  meaning: string;
  /** Said beside its figure, where that could be taken for another. */
  caveat?: string;
  /** What was counted as the input was read. Otherwise it starts at 0. */
  start?: number;
}

export function startingCounts(counters: readonly Counter[]): number[] {
  return counters.map(({ start = 0 }) => start);
}

export interface JobTotals {
  pairsIn: number;
  shuffled: number;
  pairsOut: number;
  /** The number of reduce tasks. */
  keys: number;
  /** The most values that one key received. */
  largestGroup: number;
  /** The most values that one reducer kept in memory. */
  held: number;
  /** In the order of the job's `counters`. */
  counts: number[];
}

export interface Job<MapLine extends string = string, ReduceLine extends string = string> {
  name: string;
  title: string;
  counters: Counter[];
  /**
   * `as-sent`: a key's values arrive in the order that they were emitted. `ascending`: a secondary sort.
   * `by-pair`: the whole pair is the key, so a task's values are the copies of its second end.
   */
  shuffle: 'as-sent' | 'ascending' | 'by-pair';
  /** Set when the output is a set, so repeats between reducers are merged. */
  distinct?: boolean;
  /** What `min` is, as Predict asks for it. Absent when the reducer has none. */
  minimum?: string;
  mapCode: Record<MapLine, CodeLine<{ a: number; b: number }>>;
  reduceCode: Record<ReduceLine, CodeLine<Moment>>;
  map(a: number, b: number, task: MapTask<NoInfer<MapLine>>): void;
  reduce(key: number, values: Values, task: ReduceTask<NoInfer<ReduceLine>>): void;
  /** Lets a recorded job put each key's values in the order in which they really arrived. */
  reorder?(grouping: Grouping): void;
  /** A recorded reducer's own variables after one of its steps. They take the place of `min` and `value`. */
  variablesAt?(key: number, step: number): [name: string, value: string][];
  /** What the map phase is for. */
  mapStory: string;
  tellReduce(reduce: FinishedReduce): Sentence;
  tellJob(totals: JobTotals): Sentence;
}

/** Checks a job's `at` calls against its pseudocode. */
export function defineJob<MapLine extends string, ReduceLine extends string>(
  job: Job<MapLine, ReduceLine>,
): Job {
  return job;
}

/** Maps each of some pairs, for the records alone. */
export function mapEach({ map }: Pick<Job, 'map'>, input: Pairs, emit: MapTask['emit']): void {
  const task = { emit, at() {} };
  for (let i = 0; i < input.length; i += 2) map(input[i], input[i + 1], task);
}

/** The (key, value) records that a map makes of some pairs. */
export function recordsOf(job: Pick<Job, 'map'>, input: Pairs): Pairs {
  const records = new PairBuffer();
  mapEach(job, input, (key, value) => records.add(key, value));
  return records.toPairs();
}

/** How far a job's reduce phase has got. */
export interface Tally {
  tasks: number;
  emitted: number;
  aside: number;
  held: number;
  counts: number[];
}

/** A place from which the reduce phase can be replayed. */
export interface Bookmark extends Tally {
  /** The key of the task before, and how many of that key's values have been reduced. */
  key: number;
  offset: number;
}

export interface JobResult {
  job: Job;
  input: Pairs;
  /** Every pair, in the order that the reducers emitted them. */
  emitted: Pairs;
  /** `emitted`, without its repeats if the job is `distinct`. */
  output: Pairs;
  /** Set when `emitted` and `output` are the runner's own memory, which its next job writes over. */
  isLent: boolean;
  aside: Pairs;
  totals: JobTotals;
  bookmarks: Bookmark[];
}
