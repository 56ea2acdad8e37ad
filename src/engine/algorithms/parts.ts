import { PairBuffer, type Pairs } from '../common/pairs';
import type { Job, MapTask, Moment, ReduceTask, Values } from '../mapreduce/job';
import { list, say, type Sentence } from '../mapreduce/sentence';

type MapLine = Job['mapCode'][string];

/** The map of every job in which a node hears from all its neighbours. */
export const BOTH_WAYS = {
  mapStory: 'Map sends each pair in both directions, so that every node will hear from all its neighbours.',
  mapCode: {
    map: { text: 'map(a, b)', say: ({ a, b }) => say`Map reads the pair (${a}, ${b}).` },
    forth: { text: '  emit(a, b)', say: ({ a, b }) => say`It tells ${a} that ${b} is a neighbour.` },
    back: { text: '  emit(b, a)', say: ({ a, b }) => say`It tells ${b} that ${a} is a neighbour.` },
  } satisfies Job['mapCode'],
  map(a: number, b: number, task: MapTask<'map' | 'forth' | 'back'>): void {
    task.at('map');
    task.emit(a, b);
    task.at('forth');
    task.emit(b, a);
    task.at('back');
  },
};

/** The pseudocode of a map that makes one record of each pair. */
export function sendsOne(record: string, say: MapLine['say']): Record<'map' | 'send', MapLine> {
  return { map: { text: 'map(a, b)' }, send: { text: `  emit(${record})`, say } };
}

export function sendAsItIs(a: number, b: number, task: MapTask<'send'>): void {
  task.emit(a, b);
  task.at('send');
}

export function sendToLarger(a: number, b: number, task: MapTask<'send'>): void {
  task.emit(Math.max(a, b), Math.min(a, b));
  task.at('send');
}

/** What the lines say that most reducers have. */
export const TELL = {
  hears: ({ key, values }: Pick<Moment, 'key' | 'values'>): Sentence =>
    say`${key} hears from ${list(values)}.`,
  least: ({ key, min }: Moment): Sentence => say`The least of ${key} and its neighbours is ${min}.`,
  linked: ({ value, min }: Moment): Sentence => say`${value} is linked to ${min}.`,
};

/** The least of `start` and the values, for a reducer that keeps them for a second pass. */
export function holdAndFindLeast(start: number, values: Values, task: ReduceTask<never>): number {
  let min = start;
  for (let i = 0; i < values.length; i++) min = Math.min(min, values.get(i));
  task.hold(values.length);
  return min;
}

/** Every node as its own label. */
export function ownLabels(nodeCount: number): Int32Array {
  const labels = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) labels[node] = node;
  return labels;
}

/** A copy of `labels`, changed by pairs of (node, label). */
export function relabelled(labels: Int32Array, pairs: Pairs): Int32Array {
  const next = labels.slice();
  for (let i = 0; i < pairs.length; i += 2) next[pairs[i]] = pairs[i + 1];
  return next;
}

/** (u, u) for each node u that `wanted` accepts. */
export function selfPairs(nodeCount: number, wanted: (node: number) => boolean = () => true): Pairs {
  const pairs = new PairBuffer();
  for (let node = 0; node < nodeCount; node++) if (wanted(node)) pairs.add(node, node);
  return pairs.toPairs();
}
