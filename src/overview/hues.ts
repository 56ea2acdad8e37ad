import { ownLabels } from '../algorithms/parts';
import { componentSizes } from '../analysis/components';
import { unionFind } from '../analysis/union-find';
import type { Pairs } from '../common/pairs';
import type { Work } from '../common/work';
import { largestOf } from './groups';
import { CLEAR_HUES, SOFT_HUES } from './palette';

const ROUNDS = 8;

/** Gives each node the least of its own and its neighbours' labels, and says whether any changed. */
function spreadOnce(edges: Pairs, labels: Int32Array): boolean {
  const before = labels.slice();
  let changed = false;
  for (let i = 0; i < edges.length; i += 2) {
    const a = before[edges[i]];
    const b = before[edges[i + 1]];
    if (a === b) continue;
    changed = true;
    const loser = a < b ? edges[i + 1] : edges[i];
    labels[loser] = Math.min(labels[loser], a, b);
  }
  return changed;
}

/**
 * The hue that each node gives its group if it leads one. The clearest go to the nodes that gather the most
 * followers as the least id spreads. That depends on the graph alone, so a group has one colour at every step,
 * whichever is seen first, and under every algorithm.
 */
export function* huesOf(edges: Pairs, nodeCount: number): Work<Uint8Array> {
  const peaks = componentSizes(unionFind(edges, nodeCount));
  const labels = ownLabels(nodeCount);
  for (let round = 0; round < ROUNDS && spreadOnce(edges, labels); round++) {
    const sizes = componentSizes(labels);
    for (let node = 0; node < sizes.length; node++) if (sizes[node] > peaks[node]) peaks[node] = sizes[node];
    yield;
  }
  const hues = new Uint8Array(nodeCount);
  for (let node = 0; node < hues.length; node++)
    hues[node] = 1 + CLEAR_HUES + ((Math.imul(node, 0x9e3779b1) >>> 16) % SOFT_HUES);
  largestOf(peaks, CLEAR_HUES + SOFT_HUES).forEach((node, place) => {
    hues[node] = 1 + (place < CLEAR_HUES ? place : CLEAR_HUES + ((place * 5) % SOFT_HUES));
  });
  return hues;
}
