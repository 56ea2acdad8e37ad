import { NODE_HEIGHT, nodeWidth } from '../../drawing/node-shape';
import { controlPoint, pointOn, type Curve } from '../../figures/curves';
import type { Point, Positions } from '../../graph/positions';
import type { SceneNode } from '../../steps/scene-types';

/** In order of preference. */
const SIDES: Point[] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
];
const SAMPLE_EVERY = 8;
/** Among more edges than this, no side is free. */
const MOST_AVOIDED = 200;
const MARGIN = 4;

export interface TagPlace {
  /** The point on the node's rim that the tag touches, from the node's centre. */
  anchor: Point;
  /** The tag's centre, from the anchor. */
  centre: Point;
}

function pointsAlong(curve: Curve): Point[] {
  const count = Math.ceil(Math.hypot(curve.to.x - curve.from.x, curve.to.y - curve.from.y) / SAMPLE_EVERY);
  return Array.from({ length: count }, (_, i) => pointOn(curve, i / count));
}

/** 1 if a node's labels hang below it, or -1 if they stand above, where they hide fewer arrowheads. */
export function labelSide({ id, badges, label }: SceneNode, curves: Curve[]): 1 | -1 {
  if (label || !badges?.length || curves.length > MOST_AVOIDED) return 1;
  const arrivals = curves
    .filter(({ edge }) => edge.arrow && edge.kind !== 'tree' && edge.target === id)
    .map((curve) => Math.sign(controlPoint(curve).y - curve.to.y));
  return arrivals.reduce((sum, side) => sum + side, 0) > 0 ? -1 : 1;
}

/** The side of a node on which a tag covers the least, leaving its labels and caption theirs. */
export function placeTag(
  node: SceneNode,
  size: { width: number; height: number },
  positions: Positions,
  curves: Curve[],
): TagPlace {
  const { id, isKey, badges, label } = node;
  const taken = label || badges?.length ? labelSide(node, curves) : undefined;
  const at = positions.get(id) ?? { x: 0, y: 0 };
  const gap = isKey ? 6 : 3;
  const obstacles = curves.length > MOST_AVOIDED ? [] : curves.flatMap(pointsAlong);
  const places = SIDES.filter(({ y }) => y !== taken).map(({ x, y }) => {
    const anchor = { x: x * (nodeWidth(id) / 2 + gap), y: y * (NODE_HEIGHT / 2 + gap) };
    const centre = { x: (x * size.width) / 2, y: (y * size.height) / 2 };
    const covered = obstacles.filter(
      (point) =>
        Math.abs(point.x - at.x - anchor.x - centre.x) < size.width / 2 + MARGIN &&
        Math.abs(point.y - at.y - anchor.y - centre.y) < size.height / 2 + MARGIN,
    ).length;
    return { anchor, centre, covered };
  });
  return places.reduce((best, place) => (place.covered < best.covered ? place : best));
}
