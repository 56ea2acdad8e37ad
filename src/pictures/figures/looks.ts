import type { EdgeKind, SceneEdge, SceneNode } from '../../engine/steps/scene-types';
import type { ThemeColour } from './palette';
import type { Stroke } from './shapes';

type Pen = Stroke & { colour: ThemeColour };

/** Every kind differs from the others in width or dash too, so the picture reads in greyscale. */
export const EDGE_LOOKS: Record<EdgeKind, Pen> = {
  removed: { colour: 'faint', width: 1.9, dash: [2.5, 3.5] },
  tree: { colour: 'ink', width: 2.2, dash: [2, 3] },
  pair: { colour: 'edge', width: 1.8 },
  kept: { colour: 'ink', width: 1.3 },
  duplicate: { colour: 'duplicate', width: 2, dash: [12, 3] },
  fresh: { colour: 'new', width: 2.2, dash: [8, 4] },
  heard: { colour: 'key', width: 3.6 },
  replaced: { colour: 'key', width: 2.6, dash: [2, 4] },
};

export function boldWidth(width: number): number {
  return Math.min(2 * width, 3.6);
}

/** In a crowded picture, the edges that the step does not single out are drawn this much finer. */
export const FINE = 0.6;
export const FINE_ARROW = 0.7;
const MOST_UNCROWDED_EDGES = 32;

export function isFine({ kind, bold }: SceneEdge, edgeCount: number): boolean {
  return edgeCount > MOST_UNCROWDED_EDGES && !bold && kind !== 'heard' && kind !== 'replaced';
}

export function edgeLook({ edge: { kind, bold }, fine }: { edge: SceneEdge; fine?: boolean }): Pen {
  const look = EDGE_LOOKS[kind];
  return { ...look, width: bold ? boldWidth(look.width) : look.width * (fine ? FINE : 1) };
}

const COMPONENT_COLOURS = 6;

export function componentColour(place: number): ThemeColour {
  return `component-${place % COMPONENT_COLOURS}` as ThemeColour;
}

export interface NodeLook {
  fill: ThemeColour;
  rim: Pen;
  text: ThemeColour;
  opacity?: number;
}

export const PLAIN_NODE: NodeLook = { fill: 'panel', rim: { colour: 'muted', width: 1.5 }, text: 'ink' };

interface NodeMark {
  name: string;
  has(node: Partial<SceneNode>): unknown;
  look: Partial<NodeLook>;
}

/** What changes a node's look, by name. A later one overrides an earlier. */
export const NODE_MARKS: NodeMark[] = [
  ...Array.from({ length: COMPONENT_COLOURS }, (_, place): NodeMark => ({
    name: componentColour(place),
    has: ({ colour = NaN }) => colour % COMPONENT_COLOURS === place,
    look: { fill: componentColour(place) },
  })),
  {
    name: 'gone',
    has: ({ faded }) => faded === 'gone',
    look: { rim: { colour: 'edge', width: 1.5, dash: [3, 3] }, text: 'muted' },
  },
  { name: 'outside', has: ({ faded }) => faded === 'outside', look: { opacity: 0.25 } },
  {
    name: 'named',
    has: ({ isNamed, isValue }) => isNamed || isValue,
    look: { rim: { colour: 'ink', width: 3 } },
  },
  { name: 'key', has: ({ isKey }) => isKey, look: { rim: { colour: 'key', width: 2.5 } } },
  {
    name: 'minimum',
    has: ({ isMinimum }) => isMinimum,
    look: { rim: { colour: 'minimum-ring', width: 4.5 } },
  },
];

export function nodeLook(node: Partial<SceneNode>): NodeLook {
  return Object.assign(
    { ...PLAIN_NODE },
    ...NODE_MARKS.filter(({ has }) => has(node)).map(({ look }) => look),
  );
}

/** The key's second ring stands this far off its rim. */
export const KEY_RING = 5;

/** How far a node's ring or heavy outline reaches past its plain shape. */
export function rimOf({ isKey, isMinimum }: SceneNode): number {
  return isKey ? KEY_RING + 1 : isMinimum ? 2 : 0;
}

export interface TagLook {
  fill: ThemeColour;
  rim?: ThemeColour;
  text: ThemeColour;
}

export const TAG_LOOKS = {
  key: { fill: 'key', text: 'panel' },
  minimum: { fill: 'minimum-wash', rim: 'minimum-ring', text: 'minimum' },
  value: { fill: 'ink', text: 'panel' },
  held: { fill: 'raised', rim: 'faint', text: 'ink' },
  changed: { fill: 'new', text: 'panel' },
  copies: { fill: 'panel', rim: 'duplicate', text: 'duplicate' },
  caption: { fill: 'panel', text: 'muted' },
} satisfies Record<string, TagLook>;
