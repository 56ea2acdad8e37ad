import { seededDraw, shuffled } from '../engine/graph/random';
import { ascendingOnce } from '../engine/common/pairs';

export type Edges = number[][];

const SEED = 1;
const RANDOM_GRAPHS = 12;
/** Long enough to outlast a loop with a fixed number of rounds. */
const PATH_NODES = [6, 12, 24];

function pathThrough(nodes: number[]): Edges {
  return nodes.slice(1).map((node, at) => [nodes[at], node]);
}

function renamed(edges: Edges, rename: (node: number) => number): Edges {
  return edges.map((edge) => edge.map(rename));
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at + 1);
}

/** Graphs to try a program on, fewest edges first. They are always the same. */
export function smallGraphs(): Edges[] {
  const draw = seededDraw(SEED);
  const tiny = [
    [1, 2],
    [2, 1],
    [1, 2, 3],
    [1, 3, 2],
    [2, 1, 3],
    [3, 2, 1],
    [1, 0, 2],
    [9, 10, 2],
    [1, 3, 4, 2],
    [1, 4, 2, 3],
  ].map(pathThrough);
  const untidy = [
    [1, 2, 1, 3],
    [1, 2, 2, 3],
    [1, 2, 3, 1],
  ].map(pathThrough);
  const paths = PATH_NODES.flatMap((count) => [upTo(count), shuffled(upTo(count), draw)]).map(pathThrough);
  const random = upTo(RANDOM_GRAPHS).map((size): Edges =>
    upTo(size + 3).map(() => [1 + draw(size + 4), 1 + draw(size + 4)]),
  );
  return [...tiny, ...untidy, ...paths, ...random].sort((a, b) => a.length - b.length);
}

/** The graphs one step smaller: without an edge, with an edge's ends made one, or with the gaps in its ids closed. */
export function shrunk(edges: Edges): Edges[] {
  const without = edges.map((_, at) => edges.toSpliced(at, 1));
  const merged = edges.map(([a, b], at) =>
    renamed(without[at], (node) => (node === Math.max(a, b) ? Math.min(a, b) : node)),
  );
  const nodes = ascendingOnce(edges.flat());
  const closed = renamed(edges, (node) => nodes.indexOf(node) + Math.min(nodes[0], 1));
  const smaller = [...without, ...merged, ...(String(closed) === String(edges) ? [] : [closed])];
  return smaller.filter((each) => each.length > 0);
}
