import type { HashPartitioner } from '../../engine/analysis/load';
import type { Traffic } from '../../engine/analysis/report';
import type { Work } from '../../engine/common/work';
import type { JobResult, ReduceTask } from '../../engine/mapreduce/job';
import { pairCount, type Pairs } from '../../engine/common/pairs';
import { Group } from '../../engine/mapreduce/shuffle';
import type { Grouping } from '../../engine/sorting/sorting';

/** The machine that holds each pair of a list. */
export type Homes = Uint16Array;

/** Pair i of P is on machine ⌊i·N/P⌋. */
export function evenSplit(pairs: number, machines: number): Homes {
  const homes = new Uint16Array(pairs);
  const firstOf = (machine: number): number => Math.ceil((machine * pairs) / machines);
  for (let machine = 1; machine < machines; machine++)
    homes.fill(machine, firstOf(machine), firstOf(machine + 1));
  return homes;
}

/** How many of a job's first input pairs are the output of the job before: all of that output, or none. */
export function carriedOver(input: Pairs, before?: { input: Pairs; output: Pairs }): number {
  // A job that reads the same pairs again finds them where they were, even if it also happened to emit them.
  if (!before || before.input === input) return 0;
  const { output } = before;
  return output === input || output.every((node, i) => node === input[i]) ? pairCount(output) : 0;
}

/** Where a job's input lies. What the job before left stays there, and any other pairs are split evenly. */
export function inputHomes(input: Pairs, carried: Homes | undefined, machines: number): Homes {
  if (carried?.length === pairCount(input)) return carried;
  const homes = new Uint16Array(pairCount(input));
  const kept = carried?.length ?? 0;
  homes.set(carried ?? []);
  homes.set(evenSplit(homes.length - kept, machines), kept);
  return homes;
}

export function countByMachine(homes: Homes, machines: number): number[] {
  const counts = new Int32Array(machines);
  for (let i = 0; i < homes.length; i++) counts[homes[i]]++;
  return [...counts];
}

const PAIRS_PER_PAUSE = 2 ** 17;

/** How many records each machine sends to each: `flows[from][to]`. */
export type Flows = number[][];

/** Runs map again on the first `homes.length` input pairs, and counts where their records go. */
export function* flowsOf({ job, input }: JobResult, homes: Homes, partitioner: HashPartitioner): Work<Flows> {
  const flows = Array.from({ length: partitioner.count }, () => new Int32Array(partitioner.count));
  let [sent] = flows;
  const task = {
    emit: (key: number, value: number): void => void sent[partitioner.partitionOf(job, key, value)]++,
    at(): void {},
  };
  const mapFrom = (first: number): void => {
    for (let i = first; i < Math.min(first + PAIRS_PER_PAUSE, homes.length); i++) {
      sent = flows[homes[i]];
      job.map(input[2 * i], input[2 * i + 1], task);
    }
  };
  for (let first = 0; first < homes.length; first += PAIRS_PER_PAUSE) {
    mapFrom(first);
    yield;
  }
  return flows.map((row) => [...row]);
}

export function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

export function trafficOf(flows: Flows): Traffic {
  const load = flows.map((_, to) => sum(flows.map((row) => row[to])));
  return { load, crossed: sum(load) - sum(flows.map((row, machine) => row[machine])) };
}

const VALUES_PER_PAUSE = 2 ** 18;
const NOWHERE = 0xffff;

/** A reduce task. `value` is its first, which is part of the key where the whole pair is. */
export interface Reducer {
  key: number;
  value: number;
  values: number;
}

export interface Reduced {
  /** For each of the job's `emitted` pairs, and for each of its `output`. */
  emitted: Homes;
  output: Homes;
  /** Each machine's task with the most values. */
  largest: (Reducer | undefined)[];
}

function indexInSorted(pairs: Pairs, a: number, b: number): number {
  let [low, high] = [0, pairCount(pairs) - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((pairs[2 * middle] - a || pairs[2 * middle + 1] - b) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a job merges repeats, a pair stays with the first reducer that emitted it. */
function* mergedHomes({ emitted, output }: JobResult, emittedHomes: Homes): Work<Homes> {
  const homes = new Uint16Array(pairCount(output)).fill(NOWHERE);
  for (let i = 0; i < emittedHomes.length; i++) {
    const at = indexInSorted(output, emitted[2 * i], emitted[2 * i + 1]);
    if (homes[at] === NOWHERE) homes[at] = emittedHomes[i];
    if ((i + 1) % VALUES_PER_PAUSE === 0) yield;
  }
  return homes;
}

/** Runs reduce again, to learn on which machine each pair was emitted. */
export function* placeReducers(
  result: JobResult,
  grouping: Grouping,
  partitioner: HashPartitioner,
): Work<Reduced> {
  const { job } = result;
  const emitted = new Uint16Array(pairCount(result.emitted));
  const largest: Reduced['largest'] = Array(partitioner.count).fill(undefined);
  const group = new Group(job, grouping);
  let [machine, used] = [0, 0];
  const task: ReduceTask = {
    emit: () => void (emitted[used++] = machine),
    emitAside() {},
    count() {},
    hold() {},
    at() {},
  };
  const reduceSome = (): boolean => {
    for (const end = group.end + VALUES_PER_PAUSE; group.end < end;) {
      if (!group.advance()) return false;
      const { key, length: values } = group;
      machine = partitioner.partitionOf(job, key, group.get(0));
      if (values > (largest[machine]?.values ?? 0)) largest[machine] = { key, value: group.get(0), values };
      job.reduce(key, group, task);
    }
    return true;
  };
  while (reduceSome()) yield;
  return { emitted, output: job.distinct ? yield* mergedHomes(result, emitted) : emitted, largest };
}
