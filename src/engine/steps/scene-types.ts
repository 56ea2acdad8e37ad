import type { Positions } from '../graph/positions';

/** A graph with more nodes or edges than this cannot be labelled, and is drawn as an overview. */
export const MOST_LABELLED_NODES = 120;
/** It also bounds the pairs that one step draws, when a run swells. */
export const MOST_LABELLED_EDGES = 500;

/** @param edges Those of the simple graph, so that every algorithm draws one graph in the same way. */
export function isLabelled(nodes: number, edges: number): boolean {
  return nodes <= MOST_LABELLED_NODES && edges <= MOST_LABELLED_EDGES;
}

export interface SceneNode {
  id: string;
  /** Its rank in id order. */
  index: number;
  label?: string;
  isKey?: boolean;
  isMinimum?: boolean;
  /** The value that the running line handles. */
  isValue?: boolean;
  /** The step's sentence speaks of it. */
  isNamed?: boolean;
  /** Its component's place among the components, once the run has led the node to that component's smallest id. */
  colour?: number;
  /** `gone` has left the computation; `outside` is not in the component that the user chose. */
  faded?: 'gone' | 'outside';
  badges?: { text: string; changed: boolean }[];
}

/**
 * From the least to the most telling. A `pair` is input. The key's reducer has read one that is `heard`, and has also
 * dropped one that is `replaced`. An emitted pair is `kept` if the input had it, and `fresh` if it did not.
 */
export const EDGE_KINDS = [
  'removed',
  'tree',
  'pair',
  'kept',
  'duplicate',
  'fresh',
  'heard',
  'replaced',
] as const;
export type EdgeKind = (typeof EDGE_KINDS)[number];

export interface SceneEdge {
  source: string;
  target: string;
  kind: EdgeKind;
  copies: number;
  arrow: boolean;
  /** The task or line that the sentence tells of emitted it. */
  bold?: boolean;
}

/** What the user chose to look at. */
export interface Focus {
  kind: 'node' | 'component';
  id: string;
}

export interface Scene {
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** What the kinds of edge, and a node's colour, mean at this step. */
  legend: Record<EdgeKind | 'coloured', string>;
  /** Set at every step of a graph too large to label: the places of the few nodes, perhaps none, that the scene holds. */
  closeUp?: Positions;
  /** Says what is shown, when that is only a part. */
  note?: string;
}
