import type { Run } from '../algorithms/run';
import type { Pairs } from '../common/pairs';
import { targetsOf } from '../sorting/sorting';
import { NONE } from '../mapreduce/job';
import { unionFind } from './union-find';

/** The components as a sequential method finds them, to hold a run against. */
export interface Reference {
  method: string;
  components: Int32Array;
}

export interface Verification {
  method: string;
  agrees: boolean;
}

export function referenceFor({ algorithm, input, graph }: Run): Reference {
  return algorithm.directed
    ? { method: 'Tarjan’s algorithm', components: tarjan(input, graph.ids.length) }
    : { method: 'union-find', components: unionFind(graph.simple, graph.ids.length) };
}

export function verify(found: Int32Array, { method, components }: Reference): Verification {
  return { method, agrees: components.every((component, node) => found[node] === component) };
}

/** Each node's strongly connected component, as its smallest node. Iterative, since paths can be long. */
export function tarjan(arcs: Pairs, nodeCount: number): Int32Array {
  const { starts, values } = targetsOf(arcs, nodeCount);
  const nextArc = starts.slice();
  const component = new Int32Array(nodeCount).fill(NONE);
  const order = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const waiting: number[] = [];
  const path: number[] = [];
  let visited = 0;
  const enter = (node: number): void => {
    order[node] = low[node] = ++visited;
    waiting.push(node);
    path.push(node);
  };

  for (let root = 0; root < nodeCount; root++) {
    if (order[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextArc[node] < starts[node + 1]) {
        const target = values[nextArc[node]++];
        if (order[target] === 0) enter(target);
        else if (component[target] === NONE) low[node] = Math.min(low[node], order[target]);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller !== undefined) low[caller] = Math.min(low[caller], low[node]);
      if (low[node] < order[node]) continue;
      const members = waiting.splice(waiting.lastIndexOf(node));
      const smallest = members.reduce((a, b) => Math.min(a, b));
      for (const member of members) component[member] = smallest;
    }
  }
  return component;
}
