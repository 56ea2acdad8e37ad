import type { Point } from '../graph/positions';

/** Colours are hex. Lengths are CSS pixels, with y running down. */
export interface Stroke {
  colour: string;
  width: number;
  dash?: [on: number, off: number];
}

/** A figure is a list of these, so that SVG and TikZ draw the same thing. */
export type Shape =
  | { kind: 'curve'; points: [Point, Point, Point, Point]; stroke: Stroke }
  | { kind: 'polygon'; points: Point[]; fill: string }
  | { kind: 'pill'; centre: Point; width: number; height: number; fill?: string; stroke: Stroke }
  | {
      kind: 'text';
      at: Point;
      text: string;
      size: number;
      colour: string;
      bold?: boolean;
      anchor: 'start' | 'middle';
    };

export interface Figure {
  title: string;
  width: number;
  height: number;
  shapes: Shape[];
}

export function moved(shape: Shape, dx: number, dy: number): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  if (shape.kind === 'pill') return { ...shape, centre: move(shape.centre) };
  if (shape.kind === 'text') return { ...shape, at: move(shape.at) };
  return { ...shape, points: shape.points.map(move) as [Point, Point, Point, Point] };
}

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}
