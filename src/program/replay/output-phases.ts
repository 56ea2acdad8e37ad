import { listPairs, type Pairs } from '../../engine/common/pairs';
import { counted } from '../../engine/common/wording';
import type { FinishedReduce, Moment } from '../../engine/mapreduce/job';
import { say, type Sentence } from '../../engine/mapreduce/sentence';
import { tellPairs, type ReducePhase } from './calls-phase';
import { PairTally } from './pair-tally';

/** Replays a step such as `distinct`, which only keeps or drops whole pairs. Undefined if it did more. */
export function keepingPhase(
  input: Pairs,
  output: Pairs,
  nodeCount: number,
  line: number,
): ReducePhase | undefined {
  const read = new PairTally(input, nodeCount);
  for (let i = 0; i < output.length; i += 2)
    if (read.copiesOf(output[i], output[i + 1]) === 0) return undefined;
  const kept = new PairTally(output, nodeCount);
  const tell = ({ key, values }: Moment | FinishedReduce): Sentence =>
    say`(${key}, ${values[0]}) arrives ${counted(values.length, 'time')}, and your job keeps ${counted(kept.copiesOf(key, values[0]), 'copy', 'copies')}.`;
  return {
    shuffle: 'by-pair',
    reduceCode: { [line]: { text: '', say: tell } },
    reduce(a, copies, task) {
      for (let left = kept.copiesOf(a, copies.get(0)); left > 0; left--) task.emit(a, copies.get(0));
      task.at(String(line));
    },
    tellReduce: tell,
  };
}

/** Where only a step's output is known, shows each of its pairs under one of its ends. `sent` may not be empty. */
export function listingPhase(sent: Pairs, output: Pairs, line: number): ReducePhase {
  const keys = new Set(sent.filter((_, i) => i % 2 === 0));
  const byKey = new Map<number, number[]>();
  for (let i = 0; i < output.length; i += 2) {
    const [a, b] = [output[i], output[i + 1]];
    const key = keys.has(a) ? a : keys.has(b) ? b : sent[0];
    const cells = byKey.get(key) ?? [];
    cells.push(a, b);
    byKey.set(key, cells);
  }
  const pairsOf = (key: number): Pairs => Int32Array.from(byKey.get(key) ?? []);
  const tell = ({ key }: Moment | FinishedReduce): Sentence =>
    say`${key} has ${tellPairs(pairsOf(key))} in your job’s output here.`;
  return {
    shuffle: 'as-sent',
    reduceCode: { [line]: { text: '', say: tell } },
    reduce(key, _, task) {
      for (const [a, b] of listPairs(pairsOf(key))) task.emit(a, b);
      task.at(String(line));
    },
    tellReduce: tell,
  };
}
