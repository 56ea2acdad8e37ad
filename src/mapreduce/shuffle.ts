import type { Pairs } from '../graph/pairs';
import { countsToStarts, sortRange, type Grouping } from '../graph/sorting';
import type { Work } from '../graph/work';
import type { Job, MapTask, Values } from './job';

/** How many cells or keys are handled between two pauses. */
const SLICE = 2 ** 18;

/** The two passes of a counting sort: first count each key's values, then put them in their places. */
class Sorter implements MapTask {
  placing = false;
  values: Int32Array = new Int32Array(0);

  constructor(readonly next: Int32Array) {}

  emit(key: number, value: number): void {
    const slot = this.next[key]++;
    if (this.placing) this.values[slot] = value;
  }

  at(): void {}
}

function mapSlice(job: Job, input: Pairs, from: number, sorter: Sorter): void {
  const to = Math.min(from + SLICE, input.length);
  for (let i = from; i < to; i += 2) job.map(input[i], input[i + 1], sorter);
}

function* mapAll(job: Job, input: Pairs, sorter: Sorter): Work<void> {
  for (let from = 0; from < input.length; from += SLICE) {
    mapSlice(job, input, from, sorter);
    yield;
  }
}

/** Sorts the values of the keys from `first` on, for one slice, and returns the first key left. */
function sortSlice({ starts, values }: Grouping, first: number): number {
  const stop = starts[first] + SLICE;
  let key = first;
  for (; key < starts.length - 1 && starts[key] < stop; key++)
    sortRange(values, starts[key], starts[key + 1]);
  return key;
}

/** Maps the input and gathers the values by key. Mapping twice is cheaper than storing what map emits. */
export function* shuffle(
  job: Job,
  input: Pairs,
  nodeCount: number,
  allocate = (length: number): Int32Array => new Int32Array(length),
): Work<Grouping> {
  const sorter = new Sorter(new Int32Array(nodeCount + 1));
  yield* mapAll(job, input, sorter);
  sorter.values = allocate(countsToStarts(sorter.next));
  const grouping = { starts: sorter.next.slice(), values: sorter.values };
  sorter.placing = true;
  yield* mapAll(job, input, sorter);
  if (job.shuffle !== 'as-sent') {
    for (let key = 0; key < nodeCount; yield) key = sortSlice(grouping, key);
  }
  return grouping;
}

/** Walks through a shuffle's reduce tasks. One object serves as every task's values. */
export class Group implements Values {
  length = 0;
  private readonly starts: Int32Array;
  private readonly cells: Int32Array;
  private readonly byPair: boolean;

  constructor(
    job: Job,
    grouping: Grouping,
    public key = 0,
    private from = 0,
  ) {
    this.starts = grouping.starts;
    this.cells = grouping.values;
    this.byPair = job.shuffle === 'by-pair';
  }

  get end(): number {
    return this.from + this.length;
  }

  get(index: number): number {
    return this.cells[this.from + index];
  }

  view(): Int32Array {
    return this.cells.subarray(this.from, this.end);
  }

  /** Moves to the next task, if there is one. */
  advance(): boolean {
    const { starts, cells } = this;
    const from = this.from + this.length;
    if (from === cells.length) return false;
    while (starts[this.key + 1] <= from) this.key++;
    const keyEnd = starts[this.key + 1];
    let to = this.byPair ? from + 1 : keyEnd;
    while (to < keyEnd && cells[to] === cells[from]) to++;
    this.from = from;
    this.length = to - from;
    return true;
  }
}
