import { holds, padded, type Box } from '../layout/box';
import { arcHeight, frameOf } from '../layout/frame';
import { NODE_HEIGHT, nodeWidth } from '../layout/node-shape';
import type { Point, Positions } from '../../engine/graph/positions';
import type { Scene, SceneEdge } from '../../engine/steps/scene-types';
import { isFine } from './looks';
import type { Cubic } from './shapes';

const RADIUS = NODE_HEIGHT / 2;
const CLEARANCE = 13;
const BEND_STEP = 16;
const MOST_BEND_STEPS = 16;
/** A curve keeps this far inside the frame. */
const FRAME_INSET = 3;
/** An arc over a line may pass closer, since it leaves between nodes that are close. */
const ARC_CLEARANCE = 2;
const LOOP_REACH = 62;

/** An edge as a quadratic curve. `bend` is its control point's distance to the left of the line, as Cytoscape takes it. */
export interface Curve {
  edge: SceneEdge;
  from: Point;
  to: Point;
  bend: number;
  fine?: boolean;
}

function controlPoint({ from, to, bend }: Omit<Curve, 'edge'>): Point {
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

export function edgeKey({ source, target }: Pick<SceneEdge, 'source' | 'target'>): string {
  return `${source.length} ${source}${target}`;
}

/** For a curve between two points: how close each bend would bring it to the other nodes' centres. */
function gapsFor(from: Point, to: Point, others: Point[]): (bend: number) => number {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const between: { t: number; off: number }[] = [];
  for (const { x, y } of others) {
    const t = ((x - from.x) * ux + (y - from.y) * uy) / length;
    if (t > 0 && t < 1) between.push({ t, off: (y - from.y) * ux - (x - from.x) * uy });
  }
  return (bend) => {
    let least = Infinity;
    for (const { t, off } of between) {
      const slope = (2 * (1 - 2 * t) * bend) / length;
      least = Math.min(least, (off - 2 * t * (1 - t) * bend) ** 2 / (1 + slope * slope));
    }
    return Math.sqrt(least);
  };
}

function staysIn(frame: Box, curve: Omit<Curve, 'edge'>): boolean {
  return [0.5, 0.35, 0.65, 0.2, 0.8].every((t) => holds(frame, pointOn(curve, t)));
}

/** An arc, if the ends lie on a line of nodes. Else the smallest bend that clears the others, or comes nearest to it. */
function clearingBend(from: Point, to: Point, others: Point[], frame: Box, isOneWay: boolean): number {
  const gapAt = gapsFor(from, to, others);
  const skips = ({ x, y }: Point): boolean => y === from.y && (x - from.x) * (x - to.x) < 0;
  if (from.y === to.y && others.some(skips)) {
    // Of two opposite arcs, the one that runs to the right lies a little lower.
    const height = arcHeight(Math.abs(to.x - from.x)) - (isOneWay && from.x < to.x ? BEND_STEP / 2 : 0);
    const bend = 2 * height * Math.sign(from.x - to.x);
    if (gapAt(bend) >= RADIUS + ARC_CLEARANCE && staysIn(frame, { from, to, bend })) return bend;
  }
  const bends = isOneWay ? ONE_WAY : EITHER_WAY;
  let best = { bend: bends[0], gap: -Infinity };
  for (const bend of bends) {
    const gap = gapAt(bend);
    const isClear = gap >= RADIUS + CLEARANCE;
    if ((!isClear && gap <= best.gap + 1) || !staysIn(frame, { from, to, bend })) continue;
    if (isClear) return bend;
    best = { bend, gap };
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

/** Bends each edge round the nodes that are not its ends, and keeps it inside the frame. */
export function curvesOf({ nodes, edges }: Scene, positions: Positions): Curve[] {
  const at = (id: string): Point => positions.get(id) ?? { x: 0, y: 0 };
  const frame = padded(frameOf(positions), -FRAME_INSET);
  const circles = nodes.flatMap(({ id }) => circlesOf(id, at(id)).map(({ x, y }) => ({ id, x, y })));
  const drawn = new Set(edges.map(edgeKey));
  return edges.map((edge) => {
    const { source, target } = edge;
    const [from, to] = [at(source), at(target)];
    const fine = isFine(edge, edges.length);
    if (source === target) return { edge, from, to, bend: 0, fine };
    const others = circles.filter(({ id }) => id !== source && id !== target);
    // Two arcs between the same nodes each keep to their own side.
    const isOneWay = drawn.has(edgeKey({ source: target, target: source }));
    // The bend must not depend on the pair's direction, or an edge would flip when a reducer turns it round.
    const bend =
      isOneWay || source < target
        ? clearingBend(from, to, others, frame, isOneWay)
        : 0 - clearingBend(to, from, others, frame, false);
    return { edge, from, to, bend, fine };
  });
}

function isInside(id: string, centre: Point, { x, y }: Point, margin: number): boolean {
  const dx = Math.max(0, Math.abs(x - centre.x) - (nodeWidth(id) / 2 - RADIUS));
  return Math.hypot(dx, y - centre.y) < RADIUS + margin;
}

/** The curve as a cubic that starts and ends at the nodes' rims. */
export function betweenRims(curve: Curve, margin: number): Cubic {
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
  const t0 = rim(0, (point) => isInside(edge.source, from, point, 0));
  const t1 = rim(1, (point) => isInside(edge.target, to, point, margin));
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

/** A scene with its geometry worked out, which the page's canvas and the figures both draw. */
export interface PlacedScene {
  scene: Scene;
  positions: Positions;
  placeOf(id: string): Point;
  curves: Curve[];
  frame: Box;
}

/** @param whole The graph's positions. A close-up brings its own. */
export function placeScene(scene: Scene, whole: Positions): PlacedScene {
  const positions = scene.closeUp ?? whole;
  return {
    scene,
    positions,
    placeOf: (id) => positions.get(id) ?? { x: 0, y: 0 },
    curves: curvesOf(scene, positions),
    frame: frameOf(positions),
  };
}
