import { composeFigure, planOf, type Panel } from './panels';
import type { Drawing, Figure } from './shapes';

const MOTION = { frames: 8, milliseconds: 60 };
/** A raster's frames are large, so it fades in fewer. */
const FADE = { frames: 3, milliseconds: 120 };
const HOLD_MS = { usual: 1300, last: 2600 };

/** A panel of one step, and how its picture arrives there from the step before. */
export interface Shot extends Panel {
  /** The picture at a time from 0 to 1. */
  arriving?(time: number): Drawing;
}

export interface FilmFrame {
  milliseconds: number;
  /** Made on demand, so that a long film is never held whole. */
  figure(): Figure;
}

export function hasRaster({ shapes }: Pick<Drawing, 'shapes'>): boolean {
  return shapes.some(({ kind }) => kind === 'image');
}

/** One opaque picture appearing over another. */
export function fading(before: Drawing, after: Drawing): Shot['arriving'] {
  return (opacity) => ({
    ...after,
    shapes: [...before.shapes, ...after.shapes.map((shape) => ({ ...shape, opacity }))],
  });
}

/** The frames of a run, all of one size: each step's motion, then a pause to read it. */
export function filmOf(title: string, steps: Shot[][]): FilmFrame[] {
  const plan = planOf(steps);
  return steps.flatMap((shots, step) => {
    const { frames, milliseconds } = shots.some(({ drawing }) => hasRaster(drawing)) ? FADE : MOTION;
    const at = (time: number): Panel[] =>
      shots.map((shot) => ({ ...shot, drawing: shot.arriving?.(time) ?? shot.drawing }));
    const moving = Array.from({ length: shots.some(({ arriving }) => arriving) ? frames : 0 }, (_, i) => ({
      milliseconds,
      figure: () => composeFigure(title, at((i + 1) / (frames + 1)), plan),
    }));
    const hold = step === steps.length - 1 ? HOLD_MS.last : HOLD_MS.usual;
    return [...moving, { milliseconds: hold, figure: () => composeFigure(title, shots, plan) }];
  });
}
