import type { Size } from '../../overview/camera';

const LETTER_WIDTH = 7;
const HEIGHT = 16;
const PADDING = 8;

export interface Labelled {
  x: number;
  y: number;
  radius: number;
  text: string;
}

export interface LabelBox extends Size {
  left: number;
  top: number;
}

function meet(a: LabelBox, b: LabelBox): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

/** A box beside each mark, the first marks choosing first. One that finds no free side gets none. */
export function placeLabels(marks: Labelled[], picture: Size): (LabelBox | undefined)[] {
  const taken = marks.map(({ x, y, radius }) => ({
    left: x - radius,
    top: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));
  const isFree = (box: LabelBox): boolean =>
    box.left >= 0 &&
    box.top >= 0 &&
    box.left + box.width <= picture.width &&
    box.top + box.height <= picture.height &&
    !taken.some((other) => meet(box, other));
  return marks.map(({ x, y, radius, text }) => {
    const width = text.length * LETTER_WIDTH + PADDING;
    const gap = radius + 2;
    const box = [
      [x - width / 2, y - gap - HEIGHT],
      [x + gap, y - HEIGHT / 2],
      [x - width / 2, y + gap],
      [x - gap - width, y - HEIGHT / 2],
    ]
      .map(([left, top]) => ({ left, top, width, height: HEIGHT }))
      .find(isFree);
    if (box) taken.push(box);
    return box;
  });
}
