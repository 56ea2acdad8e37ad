import { GraphBuilder, type Graph } from '../graph/graph';
import { rankGraph, type RankedGraph } from '../graph/ranked';

const INTEGER = /^[+-]?\d+$/;

export function graphOfEdges(edges: string[][]): Graph {
  const builder = new GraphBuilder();
  for (const [a, b] of edges) builder.addEdge(a, b);
  return builder.build();
}

/** Whether two graphs link the same ids, whatever their repeats, directions and lone nodes. */
export function sameLinks(one: Graph, other: Graph): boolean {
  const linksOf = (graph: Graph): string[] => {
    const { ids, simple } = rankGraph(graph, 'text');
    return Array.from(simple, (node) => ids[node]);
  };
  const [mine, theirs] = [linksOf(one), linksOf(other)];
  return mine.length === theirs.length && mine.every((id, at) => id === theirs[at]);
}

export interface Placed {
  graph: RankedGraph;
  strays: string[];
  /** The node of each of the program's ids. */
  nodes: Int32Array;
}

/** Finds a program's ids in a graph, which gains a lone node for each that it lacks. */
export function placeIds(given: Graph, programIds: string[], holdsText: boolean): Placed {
  const spellings = new Map(given.ids.map((id) => [id, id]));
  // int("007") is 7.
  for (const id of given.ids) {
    const bare = /^[+0]|^-0/.test(id) && INTEGER.test(id) ? String(BigInt(id)) : id;
    if (!spellings.has(bare)) spellings.set(bare, id);
  }
  const strays = [...new Set(programIds.filter((id) => !spellings.has(id)))];
  const labels = given.labels && [...given.labels, ...strays.map(() => '')];
  const graph = rankGraph({ ...given, ids: [...given.ids, ...strays], labels }, holdsText ? 'text' : 'auto');
  const ranks = new Map(graph.ids.map((id, node) => [id, node]));
  return {
    graph,
    strays,
    nodes: Int32Array.from(programIds, (id) => ranks.get(spellings.get(id) ?? id) ?? 0),
  };
}
