import type { HashPartitioner } from '../../engine/analysis/load';
import type { Traffic } from '../../engine/analysis/report';
import type { Work } from '../../engine/common/work';
import type { JobResult } from '../../engine/mapreduce/job';
import { pairCount, type Pairs } from '../../engine/common/pairs';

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
