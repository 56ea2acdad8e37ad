import { FONT_SIZE, NODE_HEIGHT, nodeText, nodeWidth } from '../drawing/node-shape';
import type { Point } from '../graph/positions';
import type { EdgeKind, SceneNode } from '../steps/scene-types';
import { betweenRims, pointOn, type Curve } from './curves';
import { COMPONENT_COLOURS, EDGE_LOOKS } from './looks';
import type { Shape, Stroke } from './shapes';

/** Figures go on white paper whatever the page's theme. */
export const PAPER = {
  ink: '#1b2130',
  muted: '#566074',
  edge: '#6b7489',
  faint: '#a6adbd',
  key: '#1d5fd0',
  minimum: '#9a5b00',
  emitted: '#00745a',
  duplicate: '#b02f86',
};
const FILLS = ['#dcd5fb', '#c4e7f2', '#fbd9cf', '#dcebb9', '#e6dccb', '#d5dbe6'];
const ARROW = 11;
const KEY_RING = 6;

export function strokeOf(kind: EdgeKind): Stroke {
  const { colour, ...rest } = EDGE_LOOKS[kind];
  return { ...rest, colour: PAPER[colour] };
}

function arrowHead(behind: Point, base: Point, fill: string): Shape {
  const angle = Math.atan2(base.y - behind.y, base.x - behind.x);
  const corner = (turn: number, reach: number): Point => ({
    x: base.x + reach * Math.cos(angle + turn),
    y: base.y + reach * Math.sin(angle + turn),
  });
  return {
    kind: 'polygon',
    fill,
    points: [corner(0, ARROW), corner(Math.PI / 2, 5), corner(-Math.PI / 2, 5)],
  };
}

function middleOf([a, b, c, d]: Point[]): Point {
  return { x: (a.x + 3 * (b.x + c.x) + d.x) / 8, y: (a.y + 3 * (b.y + c.y) + d.y) / 8 };
}

/** How far a node's ring or heavy outline reaches past its plain shape. */
export function rimOf({ isKey, isMinimum }: SceneNode): number {
  return isKey ? KEY_RING + 1 : isMinimum ? 2 : 0;
}

/** @param rim That of the target, at which the arrow stops. */
export function edgeShapes(curve: Curve, rim = 0): Shape[] {
  const { kind, arrow } = curve.edge;
  const stroke = strokeOf(kind);
  const points = betweenRims(curve, arrow ? ARROW + 1 + rim : 0);
  const shapes: Shape[] = [{ kind: 'curve', points, stroke }];
  if (arrow) shapes.push(arrowHead(points[2], points[3], stroke.colour));
  return shapes;
}

/** A "×2" on each repeated pair, moved along its edge if the middle is taken. */
export function copyShapes(curves: Curve[]): Shape[] {
  const taken: Point[] = [];
  const isFree = (at: Point): boolean =>
    taken.every(({ x, y }) => Math.abs(x - at.x) > 32 || Math.abs(y - at.y) > 20);
  return curves.flatMap((curve): Shape[] => {
    const { kind, copies, source, target } = curve.edge;
    if (copies <= 1) return [];
    const places =
      source === target
        ? [middleOf(betweenRims(curve, 0))]
        : [0.5, 0.36, 0.64, 0.28].map((t) => pointOn(curve, t));
    const centre = places.find(isFree) ?? places[0];
    taken.push(centre);
    const [{ colour }, text] = [strokeOf(kind), `×${copies}`];
    return [
      {
        kind: 'pill',
        centre,
        width: 13 + 8 * text.length,
        height: 18,
        fill: '#ffffff',
        stroke: { colour, width: 1 },
      },
      { kind: 'text', at: centre, text, size: 12, colour, bold: true, anchor: 'middle' },
    ];
  });
}

export function nodeLook({ isMinimum, colour, faded }: Partial<SceneNode>): { fill: string; stroke: Stroke } {
  return {
    fill: colour === undefined ? '#ffffff' : FILLS[colour % COMPONENT_COLOURS],
    stroke: isMinimum
      ? { colour: PAPER.minimum, width: 4 }
      : { colour: faded ? PAPER.edge : PAPER.ink, width: 1.5, dash: faded && [3, 3] },
  };
}

export function nodeShapes(node: SceneNode, centre: Point): Shape[] {
  const width = nodeWidth(node.id);
  const keyRing: Shape = {
    kind: 'pill',
    centre,
    width: width + 2 * KEY_RING,
    height: NODE_HEIGHT + 2 * KEY_RING,
    stroke: { colour: PAPER.key, width: 2.5 },
  };
  const colour = node.faded ? PAPER.edge : PAPER.ink;
  return [
    ...(node.isKey ? [keyRing] : []),
    { kind: 'pill', centre, width, height: NODE_HEIGHT, ...nodeLook(node) },
    {
      kind: 'text',
      at: centre,
      text: nodeText(node.id),
      size: FONT_SIZE,
      colour,
      bold: true,
      anchor: 'middle',
    },
  ];
}
