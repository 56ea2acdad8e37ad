import type { Positions } from '../graph/positions';

export interface SceneNode {
  id: string;
  label?: string;
  isKey?: boolean;
  isMinimum?: boolean;
  /** The value that the running line handles, or an end of the pair being mapped. */
  isValue?: boolean;
  /** Its component's place among the components, once the node has found its minimum. */
  colour?: number;
  /** `gone` has left the computation; `outside` is not in the lens. */
  faded?: 'gone' | 'outside';
  badges?: { text: string; changed: boolean }[];
}

/** In rising precedence: a pair that is two of these is drawn as the later. */
export const EDGE_KINDS = ['cut', 'tree', 'pair', 'heard', 'emitted', 'duplicate', 'fresh'] as const;
export type EdgeKind = (typeof EDGE_KINDS)[number];

export interface SceneEdge {
  source: string;
  target: string;
  kind: EdgeKind;
  copies: number;
  arrow: boolean;
}

/** What the user chose to look at, in a graph too large to take in whole. */
export interface Focus {
  kind: 'node' | 'component';
  id: string;
}

export interface LensInfo {
  /** What is shown: "around 107". */
  about: string;
  nodes: number;
  allNodes: number;
  /** Whether some pairs between the nodes shown are left out. */
  thinned: boolean;
  /** Absent when the nodes keep their places in the whole graph. */
  positions?: Positions;
}

export interface Scene {
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** What the kinds of edge mean at this step. */
  legend: Record<EdgeKind, string>;
  lens?: LensInfo;
}
