import { boxAt, boxBeside, holds, meet, type Box, type Side, type Size } from '../layout/box';
import type { Point } from '../../engine/graph/positions';

const LETTER_WIDTH = 7;
const HEIGHT = 16;
const PADDING = 8;
const GAPS = [2, 16, 32, 48];
const SIDES: Side[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

export interface Labelled extends Point {
  radius: number;
  text: string;
  /** Whether its label may stand some way off, on a thread, rather than be left out. */
  isEssential: boolean;
}

/** A box near each mark, the first marks choosing first. One that is out of sight, or finds no room, gets none. */
export function placeLabels(marks: Labelled[], picture: Size, scale: number): (Box | undefined)[] {
  const taken = marks.map((mark) => boxAt(mark, 2 * mark.radius, 2 * mark.radius));
  const frame = { x: 0, y: 0, ...picture };
  const isFree = (box: Box): boolean => holds(frame, box) && !taken.some((other) => meet(box, other));
  return marks.map(({ x, y, text, isEssential }, i) => {
    const size = { width: (text.length * LETTER_WIDTH + PADDING) * scale, height: HEIGHT * scale };
    const box = (holds(frame, { x, y }) ? GAPS.slice(0, isEssential ? undefined : 1) : [])
      .flatMap((gap) => SIDES.map((side) => boxBeside(taken[i], gap * scale, size, side)))
      .find(isFree);
    if (box) taken.push(box);
    return box;
  });
}
