import { PairBuffer, pairCount, type Pairs } from '../common/pairs';
import { Partitions, type SortHelper } from '../sorting/partitions';
import { sortedPairsOf, sortPairs } from '../sorting/sorting';
import { counted } from '../common/wording';
import { finish } from '../common/work';
import type { Graph } from './graph';
import { resolveIdOrder, sortedIndexes, type IdOrder, type IdOrderChoice } from './id-order';

const CELLS_PER_BATCH = 2 ** 11;

/** A graph whose nodes are numbered in id order, so that `<` on nodes is `<` on ids. */
export interface RankedGraph extends Graph {
  idOrder: IdOrder;
  /** The simple graph: each edge once as (larger, smaller), ascending, without self-loops. */
  simple: Pairs;
  selfLoops: number;
}

function renumber(graph: Graph, order: number[]): Graph {
  const rank = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) rank[order[i]] = i;
  const edges = new Int32Array(graph.edges.length);
  for (let i = 0; i < edges.length; i++) edges[i] = rank[graph.edges[i]];
  const { ids, labels } = graph;
  return { ...graph, edges, ids: order.map((i) => ids[i]), labels: labels && order.map((i) => labels[i]) };
}

/** Writes the next edges to `batch` as (larger, smaller), without self-loops, and returns the cells used. */
function orientSome(edges: Pairs, from: number, batch: Pairs): number {
  const to = Math.min(from + batch.length, edges.length);
  let used = 0;
  for (let i = from; i < to; i += 2) {
    const a = edges[i];
    const b = edges[i + 1];
    if (a === b) continue;
    batch[used++] = Math.max(a, b);
    batch[used++] = Math.min(a, b);
  }
  return used;
}

function byLargerEnd({ edges, ids }: Graph, helper?: SortHelper): Partitions {
  const partitions = new Partitions(ids.length, helper);
  partitions.clear(pairCount(edges));
  const batch = new Int32Array(CELLS_PER_BATCH);
  for (let from = 0; from < edges.length; from += batch.length)
    partitions.add(batch, orientSome(edges, from, batch));
  return partitions;
}

export function rankGraph(given: Graph, choice: IdOrderChoice, helper?: SortHelper): RankedGraph {
  const idOrder = resolveIdOrder(given.ids, choice);
  const order = sortedIndexes(given.ids, idOrder);
  const graph = order ? renumber(given, order) : given;
  const smallerEnds = finish(byLargerEnd(graph, helper).group('ascending'));
  const selfLoops = pairCount(graph.edges) - smallerEnds.values.length;
  return { ...graph, idOrder, selfLoops, simple: sortedPairsOf(smallerEnds, 'drop') };
}

/** Says what of the given edges is missing from `kept`, the pairs that an algorithm starts from. */
export function droppedNotes(graph: RankedGraph, kept: Pairs, directed: boolean): string[] {
  if (kept === graph.edges) return [];
  let offered = pairCount(graph.edges) - graph.selfLoops;
  if (directed) {
    graph.undirected?.forEach((flag, i) => {
      if (flag && graph.edges[2 * i] !== graph.edges[2 * i + 1]) offered++;
    });
  }
  const repeats = offered - pairCount(kept);
  const notes: string[] = [];
  if (repeats > 0) {
    const what = directed ? counted(repeats, 'repeated arc') : counted(repeats, 'repeated or reversed edge');
    notes.push(`Dropped ${what}.`);
  }
  if (graph.selfLoops > 0) notes.push(`Dropped ${counted(graph.selfLoops, 'self-loop')}.`);
  return notes;
}

/** The distinct arcs without self-loops. An edge marked as undirected gives two. */
export function arcsOf({ edges, undirected, ids }: RankedGraph): Pairs {
  const arcs = new PairBuffer();
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] === edges[i + 1]) continue;
    arcs.add(edges[i], edges[i + 1]);
    if (undirected?.[i / 2]) arcs.add(edges[i + 1], edges[i]);
  }
  return sortPairs(arcs.toPairs(), ids.length, 'drop');
}
