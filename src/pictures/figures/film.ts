import { composeFigure, planOf, type Panel } from './panels';
import type { Drawing, Figure } from './shapes';

/** A raster's frames are large, so it gets fewer. */
const FRAME_MS = { shapes: 60, raster: 120 };
const FADE_MS = 360;
const HOLD_MS = { usual: 1500, last: 3000 };

export interface Motion {
  milliseconds: number;
  /** The picture at a time from 0 to 1. */
  at(time: number): Drawing;
}

/** A panel of one step, and how its picture arrives there from the step before. */
export interface Shot extends Panel {
  arriving?: Motion;
}

export interface FilmFrame {
  milliseconds: number;
  /** Made on demand, so that a long film is never held whole. */
  figure(): Figure;
}

function hasRaster({ shapes }: Drawing): boolean {
  return shapes.some(({ kind }) => kind === 'image');
}

/** One opaque picture appearing over another. */
export function fading(before: Drawing, after: Drawing): Motion {
  const at = (opacity: number): Drawing => ({
    ...after,
    shapes: [...before.shapes, ...after.shapes.map((shape) => ({ ...shape, opacity }))],
  });
  return { milliseconds: FADE_MS, at };
}

/** The frames of a run, all of one size: each step's motion, then a pause to read it. */
export function filmOf(title: string, steps: Shot[][]): FilmFrame[] {
  const plan = planOf(steps);
  return steps.flatMap((shots, step) => {
    const milliseconds = FRAME_MS[shots.some(({ drawing }) => hasRaster(drawing)) ? 'raster' : 'shapes'];
    const frames = Math.round(
      Math.max(...shots.map(({ arriving }) => arriving?.milliseconds ?? 0)) / milliseconds,
    );
    const at = (time: number): Panel[] =>
      shots.map((shot) => ({ ...shot, drawing: shot.arriving?.at(time) ?? shot.drawing }));
    const moving = Array.from({ length: frames }, (_, i) => ({
      milliseconds,
      figure: () => composeFigure(title, at((i + 1) / (frames + 1)), plan),
    }));
    const hold = step === steps.length - 1 ? HOLD_MS.last : HOLD_MS.usual;
    return [...moving, { milliseconds: hold, figure: () => composeFigure(title, shots, plan) }];
  });
}
