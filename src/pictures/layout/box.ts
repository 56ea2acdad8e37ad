import type { Point } from '../../engine/graph/positions';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

export function boxAt({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function padded({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The smallest box that holds them all. */
export function around(boxes: Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function meet(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function holds(box: Box, { x, y, width = 0, height = 0 }: Point & Partial<Box>): boolean {
  return x >= box.x && y >= box.y && x + width <= box.x + box.width && y + height <= box.y + box.height;
}

export type Side = [dx: number, dy: number];

/** A box of this size on one side of a circle or a pill. */
export function boxBeside(node: Box, gap: number, { width, height }: Size, [dx, dy]: Side): Box {
  const { x, y } = centreOf(node);
  const reach = (node.height / 2 + gap) / Math.hypot(dx, dy);
  const across = (node.width - node.height) / 2 + reach + width / 2;
  return boxAt({ x: x + dx * across, y: y + dy * (reach + height / 2) }, width, height);
}
