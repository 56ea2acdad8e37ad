import type { Pairs } from '../common/pairs';
import type { Work } from '../common/work';
import { Partitions } from '../sorting/partitions';
import type { Grouping } from '../sorting/sorting';

/** How many nodes a loop handles between pauses. */
const NODES_PER_SLICE = 2 ** 13;

/** A connected graph as the layout sees it. In a coarse one, a node stands for a cluster of nodes. */
export interface Network extends Grouping {
  /** How many edges each entry of `values` stands for. Left out, one each. */
  weights?: Float32Array;
  /** How strongly each node repels. */
  masses: Float32Array;
}

/** Runs `some` on each slice of the nodes. Hot loops are quicker in a plain function than in a generator. */
export function* inSlices(count: number, some: (from: number, to: number) => void): Work<void> {
  for (let from = 0; from < count; from += NODES_PER_SLICE) {
    some(from, Math.min(from + NODES_PER_SLICE, count));
    yield;
  }
}

/** Each node's neighbours. Unlike `neighboursOf` it pauses, and stays in the cache on a large graph. */
export function* adjacencyOf(edges: Pairs, nodeCount: number): Work<Grouping> {
  const partitions = new Partitions(nodeCount);
  partitions.clear(edges.length);
  yield* inSlices(edges.length, (from, to) => {
    const batch = edges.slice(from, to);
    partitions.add(batch, batch.length);
    partitions.add(batch.reverse(), batch.length);
  });
  return yield* partitions.group('as-added');
}

/** The nodes in breadth-first order, one component after another. */
export interface Traversal {
  order: Int32Array;
  /** Each node's place in `order`. */
  places: Int32Array;
  /** Where each component starts in `order`, and where the last one ends. */
  bounds: number[];
}

export function* traverse({ starts, values }: Grouping): Work<Traversal> {
  const count = starts.length - 1;
  const order = new Int32Array(count);
  const places = new Int32Array(count).fill(-1);
  const bounds: number[] = [];
  let reached = 0;
  let root = 0;
  yield* inSlices(count, (from, to) => {
    let end = reached;
    for (let next = from; next < to; next++) {
      if (next === end) {
        while (places[root] >= 0) root++;
        bounds.push(end);
        order[(places[root] = end++)] = root;
      }
      const node = order[next];
      for (let i = starts[node]; i < starts[node + 1]; i++)
        if (places[values[i]] < 0) order[(places[values[i]] = end++)] = values[i];
    }
    reached = end;
  });
  return { order, places, bounds: [...bounds, count] };
}

/** One component, numbered in breadth-first order so that neighbours lie near each other in memory. */
export function* networkOf(whole: Grouping, members: Int32Array, places: Int32Array): Work<Network> {
  const first = places[members[0]];
  const starts = new Int32Array(members.length + 1);
  const masses = new Float32Array(members.length);
  for (let node = 0; node < members.length; node++) {
    const degree = whole.starts[members[node] + 1] - whole.starts[members[node]];
    starts[node + 1] = starts[node] + degree;
    masses[node] = degree;
  }
  const values = new Int32Array(starts[members.length]);
  yield* inSlices(members.length, (from, to) => {
    for (let node = from; node < to; node++) {
      let source = whole.starts[members[node]];
      for (let i = starts[node]; i < starts[node + 1]; i++)
        values[i] = places[whole.values[source++]] - first;
    }
  });
  return { starts, values, masses };
}
