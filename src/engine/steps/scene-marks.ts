import { listPairs, NO_PAIRS, type Pairs } from '../common/pairs';
import { NONE } from '../mapreduce/job';
import type { ReduceReplay } from '../mapreduce/replay';
import type { Stage } from '../algorithms/run';
import { reached, WHOLE_TASK, type Cursor } from './cursor';
import type { Layers } from './layers';
import type { Place } from './place';
import type { EdgeOptions } from './scene-edges';

/** What a step's sentences speak of. */
export interface Told {
  named: number[];
  /** At the end of a job or iteration, the task of the shown job that is given as an example. */
  instance?: ReduceReplay;
}

/** The nodes and pairs that a step singles out; NONE for a node that it lacks. */
export interface Marks {
  key: number;
  minimum: number;
  value: number;
  named: number[];
  /** What the example task emitted. A running task's pairs are a layer of their own. */
  cited: Pairs;
  /** Whether the running task read this input pair. */
  heard(a: number, b: number): boolean;
}

function joins(x: number, y: number): Marks['heard'] {
  return (a, b) => (a === x && b === y) || (a === y && b === x);
}

export function marksAt(place: Place, { named, instance }: Told): Marks {
  const { cursor, map, reduce, replay, snapshot } = place;
  const none: Marks = { key: NONE, minimum: NONE, value: NONE, named, cited: NO_PAIRS, heard: () => false };
  if (map) return { ...none, named: [map.a, map.b, ...named], heard: joins(map.a, map.b) };
  const task = reduce ?? instance;
  if (!task || !replay) return none;

  const { key, values } = task;
  const { job } = replay.result;
  const cited = reduce ? NO_PAIRS : replay.emittedBy(task);
  // The key of such a job is a pair, so neither end is tagged as the key.
  if (job.shuffle === 'by-pair') {
    const heard = reduce ? joins(key, values[0]) : none.heard;
    return { ...none, named: [key, values[0], ...named], cited, heard };
  }
  if (!snapshot) return { ...none, key, minimum: task.recorder.snapshot.min, cited };

  // A pair was heard if mapping it sends something to this key.
  let sent = false;
  const listener = { emit: (to: number) => void (sent ||= to === key), at: () => {} };
  const heard = (a: number, b: number): boolean => {
    if (a !== key && b !== key) return false;
    sent = false;
    job.map(a, b, listener);
    return sent;
  };
  const value = cursor.line === WHOLE_TASK ? NONE : snapshot.value;
  return { ...none, key, minimum: snapshot.min, value, heard };
}

/**
 * Of the input pairs that the job's output lacks, those that it has dropped by now: one end's reducer has linked the
 * other end elsewhere, or both reducers are done. Without `looksBack`, earlier reducers' links are not looked up.
 */
export function droppedAt(place: Place, looksBack: boolean): EdgeOptions['dropped'] {
  const { cursor, replay, reduce, snapshot } = place;
  if (!replay || !reduce || !snapshot || replay.result.job.shuffle === 'by-pair') return () => false;
  const soFar = replay.result.emitted.subarray(2 * reduce.before.emitted, 2 * snapshot.tally.emitted);
  const emittedBy = new Map([[reduce.key, soFar]]);
  for (const task of looksBack ? replay.tasks(0) : []) {
    if (task.key >= reduce.key) break;
    emittedBy.set(task.key, replay.emittedBy(task));
  }
  const relinked = (key: number, end: number): boolean =>
    emittedBy.get(key)?.some((node, i) => i % 2 === 0 && node === end) ?? false;
  const lastDone = cursor.line === WHOLE_TASK ? reduce.key : reduce.key - 1;
  return (a, b, isHeard) => {
    if (Math.max(a, b) <= lastDone) return true;
    // A pair that the key is still reading is whole again, until this reducer replaces it too.
    return isHeard ? relinked(reduce.key, a + b - reduce.key) : relinked(a, b) || relinked(b, a);
  };
}

/** The nodes that the run has led to their component's smallest id. What the input happened to hold does not count. */
export function settledAt(
  cursor: Cursor,
  stages: Stage[],
  { layers, picture: { component } }: Layers,
  components: Int32Array,
): Set<number> {
  const settled = new Set<number>();
  const first = stages.findIndex(({ iteration }) => iteration);
  if (cursor.phase === 'start' || first < 0 || cursor.stage < first) return settled;
  const hasRun = cursor.stage > first || cursor.job > 0 || reached(cursor, 'output');

  if (component) {
    components.forEach((root, node) => {
      if (component[node] === root && (hasRun || node !== root)) settled.add(node).add(root);
    });
    return settled;
  }
  for (const { pairs, kind } of layers) {
    if (!hasRun && kind === 'pair') continue;
    for (const [a, b] of listPairs(pairs))
      if (components[a] === b || components[b] === a) settled.add(a).add(b);
  }
  components.forEach((root, node) => {
    const isLone = root === node && components.lastIndexOf(root) === node;
    if (hasRun && isLone) settled.add(node);
  });
  return settled;
}
