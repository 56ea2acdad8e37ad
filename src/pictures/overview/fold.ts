import { ownLabels } from '../../engine/algorithms/parts';
import type { Run } from '../../engine/algorithms/run';
import { NO_PAIRS, PairBuffer, type Pairs } from '../../engine/common/pairs';
import { reached } from '../../engine/steps/cursor';
import { layersAt } from '../../engine/steps/layers';
import type { Place } from '../../engine/steps/place';
import { groupsOf, leadersOf, type Groups } from './groups';

/** So few pairs would be lost in a sample, or under the others. */
const MOST_STRAGGLERS = 1500;

/** How far the graph has folded at one step. It changes when a job ends. */
export interface Fold {
  groups: Groups;
  /** Whether nothing has run yet, so that every node leads itself. */
  isInput: boolean;
  /** The graph's own edges, where the algorithm leaves them in place. */
  edges: Pairs;
  /** The pairs that the algorithm made. */
  made: Pairs[];
  /** Those of them that do not hold a component's smallest node, once they are few. */
  stragglers: Pairs;
  /** The last stragglers, in the step that removes them. */
  removed: Pairs;
  /** The nodes whose label this step changed, when they are few. */
  relabelled: number[];
}

/** Undefined if they are many. */
function stragglersIn(pairs: Pairs, components: Int32Array): Pairs | undefined {
  const found = new PairBuffer();
  for (let i = 0; i < pairs.length; i += 2) {
    const least = Math.min(pairs[i], pairs[i + 1]);
    if (components[least] === least || pairs[i] === pairs[i + 1]) continue;
    if (found.count === MOST_STRAGGLERS) return undefined;
    found.add(pairs[i], pairs[i + 1]);
  }
  return found.toPairs();
}

function fewChanged(before?: Int32Array, after?: Int32Array): number[] {
  const changed: number[] = [];
  if (!before || !after) return changed;
  const most = Math.min(MOST_STRAGGLERS, after.length / 20);
  for (let node = 0; node < after.length; node++)
    if (before[node] !== after[node] && changed.push(node) > most) return [];
  return changed;
}

/** @param place At a cursor that `momentOf` gave. It needs no replay. */
export function foldAt(place: Place, run: Run, components: Int32Array): Fold {
  const { cursor, jobs } = place;
  const plain = { isInput: false, edges: NO_PAIRS, stragglers: NO_PAIRS, removed: NO_PAIRS, relabelled: [] };
  if (cursor.phase === 'start') {
    const groups = groupsOf(ownLabels(components.length), components);
    return { ...plain, groups, isInput: true, edges: run.input, made: [] };
  }
  const { layers, picture, before } = layersAt(place, run);
  const made = picture.labels
    ? [picture.tree ?? NO_PAIRS]
    : layers.filter(({ kind }) => kind === 'pair' || kind === 'tree').map(({ pairs }) => pairs);
  const groups = groupsOf(leadersOf(components.length, made, picture), components);
  if (picture.labels) {
    const relabelled = fewChanged(before.labels?.at(-1)?.of, picture.labels.at(-1)?.of);
    return { ...plain, groups, made, edges: picture.edges ?? NO_PAIRS, relabelled };
  }
  const stragglers = stragglersIn(made[made.length - 1], components);
  const hasCleared = stragglers?.length === 0 && reached(cursor, 'output') && !picture.edges;
  const input = jobs[cursor.phase === 'test' ? 0 : cursor.job].result.input;
  const removed = (hasCleared && stragglersIn(input, components)) || NO_PAIRS;
  return { ...plain, groups, made, stragglers: stragglers ?? NO_PAIRS, removed };
}
