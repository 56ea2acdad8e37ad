import type { Box, Size } from '../layout/box';
import type { Point } from '../../engine/graph/positions';
import type { Colour } from './palette';

export type { Colour };

/** Lengths are CSS pixels, with y running down. */
export interface Stroke {
  colour: Colour;
  width: number;
  dash?: [on: number, off: number];
}

/** Opaque RGBA, row by row. */
export interface Raster {
  width: number;
  height: number;
  pixels: Uint8ClampedArray;
}

/** A curve's start, its two control points and its end. */
export type Cubic = [Point, Point, Point, Point];

type Outline =
  | { kind: 'curve'; points: Cubic; stroke: Stroke }
  | { kind: 'polygon'; points: Point[]; fill: Colour }
  | {
      kind: 'box';
      centre: Point;
      width: number;
      height: number;
      /** Left out, the ends are round. */
      radius?: number;
      fill?: Colour;
      stroke?: Stroke;
    }
  | {
      kind: 'text';
      /** Halfway up the letters. */
      at: Point;
      text: string;
      size: number;
      colour: Colour;
      bold?: boolean;
      anchor: 'start' | 'middle' | 'end';
    }
  | { kind: 'image'; centre: Point; width: number; height: number; raster: Raster };

/** What the page, SVG, TikZ, PNG and GIF all know how to draw. */
export type Shape = Outline & { opacity?: number };

export interface LegendEntry {
  text: string;
  sample: { line: Stroke; arrow?: boolean } | { fill?: Colour; stroke?: Stroke; radius?: number };
}

/** One picture, in its own coordinates. */
export interface Drawing {
  box: Box;
  shapes: Shape[];
  legend: LegendEntry[];
  /** What the picture leaves out. */
  note?: string;
}

/** A finished page, with its corner at the origin. */
export interface Figure {
  title: string;
  width: number;
  height: number;
  shapes: Shape[];
}

/** How far below `at` a text's baseline lies, in ems. */
export const BASELINE = 0.35;

export function line(from: Point, to: Point, stroke: Stroke): Shape {
  return { kind: 'curve', points: [from, from, to, to], stroke };
}

type Text = Extract<Shape, { kind: 'text' }>;

export function label(text: string, at: Point, size: number, look: Partial<Text> = {}): Shape {
  return { kind: 'text', text, at, size, colour: 'ink', anchor: 'middle', ...look };
}

export function radiusOf(box: Size & { radius?: number }): number {
  return Math.min(box.radius ?? Infinity, box.width / 2, box.height / 2);
}

export function moved(shape: Shape, dx: number, dy: number): Shape {
  const move = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  if ('centre' in shape) return { ...shape, centre: move(shape.centre) };
  if (shape.kind === 'text') return { ...shape, at: move(shape.at) };
  return { ...shape, points: shape.points.map(move) as Cubic };
}
