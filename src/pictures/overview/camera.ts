import type { Size } from '../layout/box';
import type { Bounds } from './points';
import type { Point } from '../../engine/graph/positions';

export type { Size };

/** What part of a layout is seen: the place in the middle, and how much larger than when all of it fits. */
export interface Camera extends Point {
  zoom: number;
}

/** A place in the layout is at `x * scale + left`, `y * scale + top` in the picture. */
export interface Projection {
  scale: number;
  left: number;
  top: number;
}

export const MOST_ZOOM = 200;

export function wholeView({ width, height }: Size): Camera {
  return { x: width / 2, y: height / 2, zoom: 1 };
}

export function projectionOf(layout: Size, picture: Size, { x, y, zoom } = wholeView(layout)): Projection {
  const scale = zoom * Math.min(picture.width / layout.width, picture.height / layout.height);
  return { scale, left: picture.width / 2 - x * scale, top: picture.height / 2 - y * scale };
}

export function cameraOf({ scale, left, top }: Projection, layout: Size, picture: Size): Camera {
  const zoom = scale / projectionOf(layout, picture).scale;
  return { x: (picture.width / 2 - left) / scale, y: (picture.height / 2 - top) / scale, zoom };
}

/** The nearest camera that keeps the layout in sight. Zoomed right out, that is the whole view. */
export function confined(camera: Camera, { width, height }: Size): Camera {
  const zoom = Math.min(Math.max(camera.zoom, 1), MOST_ZOOM);
  const within = (value: number, span: number): number => {
    const edge = span / 2 / zoom ** 2;
    return Math.min(Math.max(value, edge), span - edge);
  };
  return { x: within(camera.x, width), y: within(camera.y, height), zoom };
}

/** A camera on these bounds, with room around them. */
export function cameraOn({ left, top, width, height }: Bounds, layout: Size): Camera {
  const zoom = 0.7 * Math.min(layout.width / width, layout.height / height);
  return confined({ x: left + width / 2, y: top + height / 2, zoom }, layout);
}

const MOST_DISCS = 24;
/** A leader gets a disc once it leads this share of the nodes. */
const LEAST_SHARE = 0.004;

/** The groups whose leaders are drawn larger than other nodes, each with its radius in a picture of this size. */
export function leaderDiscs<Group extends { size: number }>(
  largest: Group[],
  nodes: number,
  { width, height }: Size,
): (Group & { radius: number })[] {
  const unit = Math.sqrt(Math.sqrt(width * height) / 480);
  return largest
    .slice(0, MOST_DISCS)
    .filter(({ size }) => size > 1 && size >= LEAST_SHARE * nodes)
    .map((group) => ({ ...group, radius: unit * (2.5 + 10 * Math.sqrt(group.size / nodes)) }));
}
