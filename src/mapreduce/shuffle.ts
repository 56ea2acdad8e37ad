import type { Pairs } from '../graph/pairs';
import { Partitions } from '../graph/partitions';
import type { Grouping } from '../graph/sorting';
import type { Work } from '../graph/work';
import type { Job, MapTask, Values } from './job';

const CELLS_PER_PAUSE = 2 ** 18;

class Partitioner implements MapTask {
  constructor(private readonly partitions: Partitions) {}

  emit(key: number, value: number): void {
    this.partitions.add(key, value);
  }

  at(): void {}
}

function mapSome({ map }: Job, input: Pairs, from: number, task: MapTask): void {
  const to = Math.min(from + CELLS_PER_PAUSE, input.length);
  for (let i = from; i < to; i += 2) map(input[i], input[i + 1], task);
}

/** Maps the input and gathers the values by key. The result lasts until `partitions` is used again. */
export function* shuffle(
  job: Job,
  input: Pairs,
  nodeCount: number,
  partitions = new Partitions(nodeCount),
): Work<Grouping> {
  // A mapper emits two records a pair at most, as a rule.
  partitions.clear(input.length);
  const task = new Partitioner(partitions);
  for (let from = 0; from < input.length; from += CELLS_PER_PAUSE) {
    mapSome(job, input, from, task);
    yield;
  }
  return yield* partitions.group(job.shuffle === 'as-sent' ? 'as-added' : 'ascending');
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
