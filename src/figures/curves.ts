import { NODE_HEIGHT, nodeWidth } from '../drawing/node-shape';
import type { Point, Positions } from '../graph/positions';
import type { Scene, SceneEdge } from '../steps/scene-types';

const RADIUS = NODE_HEIGHT / 2;
const CLEARANCE = 13;
const BEND_STEP = 16;
const MOST_BEND_STEPS = 16;
/** Past this many nodes times edges, no bend could clear them all. */
const MOST_WORK = 300_000;
const LOOP_REACH = 62;

/** An edge as a quadratic curve. `bend` is its control point's distance to the left of the line, as Cytoscape takes it. */
export interface Curve {
  edge: SceneEdge;
  from: Point;
  to: Point;
  bend: number;
}

export function controlPoint({ from, to, bend }: Omit<Curve, 'edge'>): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return {
    x: (from.x + to.x) / 2 - (bend * (to.y - from.y)) / length,
    y: (from.y + to.y) / 2 + (bend * (to.x - from.x)) / length,
  };
}

export function pointOn(curve: Omit<Curve, 'edge'>, t: number): Point {
  const { from, to } = curve;
  const control = controlPoint(curve);
  const mix = (a: number, b: number, c: number): number =>
    (1 - t) ** 2 * a + 2 * t * (1 - t) * b + t ** 2 * c;
  return { x: mix(from.x, control.x, to.x), y: mix(from.y, control.y, to.y) };
}

/** The smallest of the bends that keeps clear of the other nodes, or else the one that comes nearest to it. */
function clearingBend(from: Point, to: Point, others: Point[], bends: number[]): number {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const between = others
    .map(({ x, y }) => ({
      t: ((x - from.x) * ux + (y - from.y) * uy) / length,
      off: (y - from.y) * ux - (x - from.x) * uy,
    }))
    .filter(({ t }) => t > 0 && t < 1);
  let best = { bend: 0, gap: -Infinity };
  for (const bend of bends) {
    let gap = Infinity;
    for (const { t, off } of between) {
      gap = Math.min(
        gap,
        Math.abs(off - 2 * t * (1 - t) * bend) / Math.hypot(1, (2 * (1 - 2 * t) * bend) / length),
      );
    }
    if (gap >= RADIUS + CLEARANCE) return bend;
    if (gap > best.gap + 1) best = { bend, gap };
  }
  return best.bend;
}

const STEPS = Array.from({ length: MOST_BEND_STEPS }, (_, i) => (i + 1) * BEND_STEP);
const EITHER_WAY = [0, ...STEPS.flatMap((bend) => [bend, -bend])];
const ONE_WAY = STEPS.slice(1);

/** A pill is in the way all along its length, so it stands as a row of circles. */
function circlesOf(id: string, { x, y }: Point): Point[] {
  const reach = nodeWidth(id) / 2 - RADIUS;
  return reach === 0 ? [{ x, y }] : [-reach, 0, reach].map((dx) => ({ x: x + dx, y }));
}

export function curvesOf({ nodes, edges }: Scene, positions: Positions): Curve[] {
  const at = (id: string): Point => positions.get(id) ?? { x: 0, y: 0 };
  const straight = edges.map((edge) => ({ edge, from: at(edge.source), to: at(edge.target), bend: 0 }));
  if (nodes.length * edges.length > MOST_WORK) return straight;
  const circles = nodes.flatMap(({ id }) => circlesOf(id, at(id)).map((centre) => ({ id, ...centre })));
  const drawn = new Set(edges.map(({ source, target }) => JSON.stringify([source, target])));
  return straight.map((curve) => {
    const {
      edge: { source, target },
      from,
      to,
    } = curve;
    if (source === target) return curve;
    const others = circles.filter(({ id }) => id !== source && id !== target);
    // Two arcs between the same nodes each keep to their own side.
    if (drawn.has(JSON.stringify([target, source])))
      return { ...curve, bend: clearingBend(from, to, others, ONE_WAY) };
    // The bend must not depend on the pair's direction, or an edge would flip when a reducer turns it round.
    const bend =
      source < target
        ? clearingBend(from, to, others, EITHER_WAY)
        : -clearingBend(to, from, others, EITHER_WAY);
    return { ...curve, bend };
  });
}

function isInside(id: string, centre: Point, { x, y }: Point, margin: number): boolean {
  const dx = Math.max(0, Math.abs(x - centre.x) - (nodeWidth(id) / 2 - RADIUS));
  return Math.hypot(dx, y - centre.y) < RADIUS + margin;
}

/** The curve as a cubic that starts and ends at the nodes' rims: start, two control points, end. */
export function betweenRims(curve: Curve, margin: number): [Point, Point, Point, Point] {
  const { edge, from, to } = curve;
  if (edge.source === edge.target) {
    const off = (dx: number, dy: number): Point => ({ x: from.x + dx, y: from.y + dy });
    const left = RADIUS - nodeWidth(edge.source) / 2;
    return [
      off(left - 4, -RADIUS),
      off(left - 18, -LOOP_REACH),
      off(left - LOOP_REACH - margin, -18),
      off(left - RADIUS - margin, -4),
    ];
  }
  const rim = (inside: number, isIn: (point: Point) => boolean): number => {
    let outside = 0.5;
    for (let i = 0; i < 10; i++) {
      const middle = (inside + outside) / 2;
      if (isIn(pointOn(curve, middle))) inside = middle;
      else outside = middle;
    }
    return outside;
  };
  const [t0, t1] = [
    rim(0, (point) => isInside(edge.source, from, point, 0)),
    rim(1, (point) => isInside(edge.target, to, point, margin)),
  ];
  const [start, middle, end] = [t0, (t0 + t1) / 2, t1].map((t) => pointOn(curve, t));
  const control = { x: 2 * middle.x - (start.x + end.x) / 2, y: 2 * middle.y - (start.y + end.y) / 2 };
  const toward = ({ x, y }: Point): Point => ({
    x: x + (2 * (control.x - x)) / 3,
    y: y + (2 * (control.y - y)) / 3,
  });
  return [start, toward(start), toward(end), end];
}

export function pathOf(curve: Omit<Curve, 'edge'>): string {
  const place = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  return `M${place(curve.from)}${curve.bend === 0 ? 'L' : `Q${place(controlPoint(curve))} `}${place(curve.to)}`;
}
