import { listPairs, PairBuffer, type Pairs } from '../../engine/common/pairs';
import { sortPairs } from '../../engine/sorting/sorting';
import type { ProgramRun } from '../recording';

/**
 * What pairs say, however a program writes them: each once as (larger, smaller), ascending, and without any
 * (u, u).
 */
export function linksOf(pairs: Pairs, nodeCount: number): Pairs {
  const links = new PairBuffer();
  for (let i = 0; i < pairs.length; i += 2) {
    const [a, b] = [pairs[i], pairs[i + 1]];
    if (a !== b) links.add(Math.max(a, b), Math.min(a, b));
  }
  return sortPairs(links.toPairs(), nodeCount, 'drop');
}

/** Whether no node stands first in two pairs. */
export function isLabelling(pairs: Pairs): boolean {
  return 2 * new Set(pairs.filter((_, cell) => cell % 2 === 0)).size === pairs.length;
}

/** The links that `other` lacks. */
export function without(links: Pairs, other: Pairs): Pairs {
  const rest = new PairBuffer();
  let at = 0;
  for (let i = 0; i < links.length; i += 2) {
    while (at < other.length && (other[at] - links[i] || other[at + 1] - links[i + 1]) < 0) at += 2;
    if (other[at] !== links[i] || other[at + 1] !== links[i + 1]) rest.add(links[i], links[i + 1]);
  }
  return rest.toPairs();
}

/** The share of all their links that both have. */
export function likeness(one: Pairs, other: Pairs): number {
  const shared = one.length - without(one, other).length;
  return shared / (one.length + other.length - shared || 1);
}

/** The places in the file of the edges that a run does not start from. */
export function unreadEdges({ graph, input }: ProgramRun): number[] {
  const missing = without(graph.simple, linksOf(input, graph.ids.length));
  if (missing.length === 0) return [];
  const names = new Set(listPairs(missing).map(String));
  return listPairs(graph.edges).flatMap(([a, b], at) =>
    names.has(`${Math.max(a, b)},${Math.min(a, b)}`) ? at : [],
  );
}

/** The links that a run starts from, and that the graph lacks. */
export function addedLinks({ graph, input }: ProgramRun): Pairs {
  return without(linksOf(input, graph.ids.length), graph.simple);
}
