import type { Point, Positions } from '../../engine/graph/positions';
import { WIDEST_LINE_GAP } from './frame';
import { NODE_HEIGHT, nodeWidth } from './node-shape';
import { ASPECT } from './pack';

const LEAST_GAP = 18;
/** A line is spread to about this width. Past the longest, its ids would be too small to read. */
const LINE = { usual: 800, longest: 1400 };
const RING_GAP = 10;
/** The share of a ring that is left open between the path's ends. */
const OPENING = 0.05;
const TURN_STEP = 0.001;

function line(ids: string[], gap: number): Positions {
  let left = 0;
  return new Map(
    ids.map((id) => {
      const width = nodeWidth(id);
      left += width + gap;
      return [id, { x: left - gap - width / 2, y: 0 }];
    }),
  );
}

/** Walks round an ellipse from its foot, and stops if the nodes do not fit. */
function onRing(ids: string[], radius: number): Positions | undefined {
  const pointAt = (turn: number): Point => ({
    x: -ASPECT * radius * Math.sin(2 * Math.PI * turn),
    y: radius * Math.cos(2 * Math.PI * turn),
  });
  let turn = OPENING / 2;
  const positions: Positions = new Map([[ids[0], pointAt(turn)]]);
  for (let i = 1; i < ids.length; i++) {
    const last = pointAt(turn);
    const reach = (nodeWidth(ids[i - 1]) + nodeWidth(ids[i])) / 2 - NODE_HEIGHT;
    const gapTo = ({ x, y }: Point): number =>
      Math.hypot(Math.max(Math.abs(x - last.x) - reach, 0), y - last.y) - NODE_HEIGHT;
    while (turn < 1 && gapTo(pointAt(turn)) < RING_GAP) turn += TURN_STEP / ids.length;
    if (turn > 1 - OPENING / 2) return undefined;
    positions.set(ids[i], pointAt(turn));
  }
  return positions;
}

/** A path is a line, whose shortcuts are arcs above it. One too long for that is a ring, with its shortcuts inside. */
export function pathLayout(ids: string[]): Positions {
  const solid = ids.reduce((sum, id) => sum + nodeWidth(id), 0);
  if (solid + LEAST_GAP * (ids.length - 1) <= LINE.longest) {
    const gap = Math.floor((LINE.usual - solid) / ids.length);
    return line(ids, Math.max(LEAST_GAP, Math.min(WIDEST_LINE_GAP, gap)));
  }
  for (let radius = (ids.length * NODE_HEIGHT) / 8; ; radius *= 1.02) {
    const positions = onRing(ids, radius);
    if (positions) return positions;
  }
}
