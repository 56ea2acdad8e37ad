import { EDGE_KINDS, type EdgeKind, type Scene } from '../steps/scene-types';

export interface EdgeLook {
  /** The name of its colour among the CSS variables. */
  colour: 'edge' | 'faint' | 'ink' | 'key' | 'emitted' | 'duplicate';
  width: number;
  dash?: [on: number, off: number];
}

/** Every kind differs from the others in width or dash too, so the picture reads in greyscale. */
export const EDGE_LOOKS: Record<EdgeKind, EdgeLook> = {
  cut: { colour: 'faint', width: 1.5, dash: [2, 5] },
  tree: { colour: 'ink', width: 1.8, dash: [2, 3] },
  pair: { colour: 'edge', width: 1.8 },
  heard: { colour: 'key', width: 3.6 },
  emitted: { colour: 'emitted', width: 1.6, dash: [4, 4] },
  duplicate: { colour: 'duplicate', width: 2.4, dash: [12, 3] },
  fresh: { colour: 'emitted', width: 3.4, dash: [8, 4] },
};

export const COMPONENT_COLOURS = 6;

export function kindsIn(scenes: Scene[]): EdgeKind[] {
  const kinds = new Set(scenes.flatMap(({ edges }) => edges.map(({ kind }) => kind)));
  return EDGE_KINDS.filter((kind) => kinds.has(kind));
}

/** What a node's fill means. Each component has a colour of its own. */
export const SETTLED = 'joined to its minimum';
