import { NODE_HEIGHT, nodeWidth } from '../../drawing/node-shape';
import { pointOn, type Curve } from '../../figures/curves';
import type { Point, Positions } from '../../graph/positions';
import type { SceneNode } from '../../steps/frame';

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

/** The side of a node on which a tag covers the least. Labels and captions hang below, so they keep that side. */
export function placeTag(
  { id, isKey, badges, label }: SceneNode,
  size: { width: number; height: number },
  positions: Positions,
  curves: Curve[],
): TagPlace {
  const at = positions.get(id) ?? { x: 0, y: 0 };
  const gap = isKey ? 6 : 3;
  const obstacles = curves.length > MOST_AVOIDED ? [] : curves.flatMap(pointsAlong);
  const places = SIDES.filter(({ y }) => y < 1 || !(label || badges?.length)).map(({ x, y }) => {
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
