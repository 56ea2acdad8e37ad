import { around, centreOf, type Box } from '../layout/box';
import { textWidth } from '../layout/node-shape';
import { joinLegends, legendShapes } from './figure-legend';
import { moved, type Drawing, type Figure, type LegendEntry, type Shape } from './shapes';

export interface Panel {
  drawing: Drawing;
  caption: string;
  /** Takes the place of the caption and the details where there is no room for them. */
  brief?: string;
  /** Counters or a sentence, set under the caption. */
  details: string[];
}

/** The measures that all panels share. Those of a film's pages are shared too, so that nothing jumps. */
export interface Plan {
  box: Box;
  isLettered: boolean;
  columns: number;
  panelWidth: number;
  /** The lines of text under each picture, and their size. */
  lines: number;
  size: number;
  legend: LegendEntry[];
}

const NARROWEST_PANEL = { alone: 640, among: 420 };
const TEXT_SIZE = 16;
const LINE_HEIGHT = 1.4;
/** Text grows with the figure, so that it can still be read when that is fitted to a page. */
const MOST_EMS_ACROSS = { panel: 54, figure: 96, slide: 64 };
const SLIDE_SHAPE = 16 / 9;
/** Up to this many iterations, each side of a comparison has a row of its own. */
const MOST_IN_A_ROW = 5;
/** Among more panels than this, the counters would leave no room for the pictures. */
const MOST_DETAILED = 10;

function letter(place: number): string {
  return (place < 26 ? '' : letter(Math.floor(place / 26) - 1)) + String.fromCharCode(97 + (place % 26));
}

function wrap(text: string, width: number, size: number): string[] {
  // A word too long for a line is cut, at a length that fits even if every letter is a wide one.
  const piece = new RegExp(`.{1,${Math.max(1, Math.floor(width / size))}}`, 'gu');
  const fits = (line: string): boolean => textWidth(line, size) * 0.92 <= width;
  const lines: string[] = [];
  // The parts of a caption stay whole where they can.
  const words = text
    .split(/(?<= ·) /)
    .flatMap((part) => (fits(part) ? part || [] : (part.match(/\S+/g) ?? [])));
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(...(fits(word) ? [word] : (word.match(piece) ?? [])));
  }
  return lines.map((line) => line.replace(/ ·$/, ''));
}

function linesOf(
  { drawing, caption, details }: Panel,
  place: number,
  { isLettered, panelWidth, size }: Pick<Plan, 'isLettered' | 'panelWidth' | 'size'>,
): { text: string; bold: boolean }[] {
  return [isLettered ? `(${letter(place)}) ${caption}` : caption, ...details, drawing.note ?? ''].flatMap(
    (text, i) => wrap(text, panelWidth - 1.2 * size, size).map((line) => ({ text: line, bold: i === 0 })),
  );
}

/** Measures for pages that each hold the same number of panels, in one row unless `columns` says otherwise. */
export function planOf(
  pages: Panel[][],
  { columns = pages[0].length, leastSize = TEXT_SIZE, isLettered = false } = {},
): Plan {
  const drawings = pages.flat().map(({ drawing }) => drawing);
  const count = pages[0].length;
  const box = around(drawings.map((drawing) => drawing.box));
  const panelWidth =
    count > 1
      ? Math.max(1.05 * box.width, NARROWEST_PANEL.among, 8 * leastSize)
      : Math.max(box.width, NARROWEST_PANEL.alone);
  const size = Math.max(
    leastSize,
    panelWidth / MOST_EMS_ACROSS.panel,
    (columns * panelWidth) / MOST_EMS_ACROSS.figure,
  );
  const text = { isLettered, panelWidth, size };
  const lines = Math.max(
    ...pages.flatMap((panels) => panels.map((panel, i) => linesOf(panel, i, text).length)),
  );
  return { ...text, box, columns, lines, legend: joinLegends(drawings.map(({ legend }) => legend)) };
}

/** The width of the smallest 16:9 slide that holds the figure. */
export function slideWidth({ width, height }: Pick<Figure, 'width' | 'height'>): number {
  return Math.max(width, SLIDE_SHAPE * height);
}

/** The grid with the largest pictures whose text can be read on a slide, or nothing if the text crowds them out. */
function slidePlan(panels: Panel[], columnChoices: number[], isLettered: boolean): Plan | undefined {
  const words = panels.map((panel) => ({ ...panel, drawing: { ...panel.drawing, shapes: [] } }));
  const { panelWidth } = planOf([words]);
  // Text that is small beside the pictures leaves them the most room, so the first size that can be read is taken.
  for (let leastSize = TEXT_SIZE; leastSize <= panelWidth / 4; leastSize *= 1.03) {
    const fitting = columnChoices
      .map((columns) => planOf([words], { columns, leastSize, isLettered }))
      .find((plan) => slideWidth(composeFigure('', words, plan)) <= MOST_EMS_ACROSS.slide * leastSize);
    if (fitting) return fitting;
  }
  return undefined;
}

/** A run's steps on one 16:9 slide. Each step has a panel, or in a comparison two. */
export function slideFigure(title: string, steps: Panel[][]): Figure {
  const sides = steps[0].length;
  const isRowEach = sides > 1 && steps.length <= MOST_IN_A_ROW;
  const panels = isRowEach ? steps[0].flatMap((_, side) => steps.map((step) => step[side])) : steps.flat();
  const choices = isRowEach ? [steps.length] : steps.slice(0, 8 / sides).map((_, i) => (i + 1) * sides);
  const plan = panels.length <= MOST_DETAILED ? slidePlan(panels, choices, true) : undefined;
  if (plan) return composeFigure(title, panels, plan);
  const brief = panels.map(({ drawing, caption, brief = caption }) => ({
    drawing,
    caption: brief,
    details: [],
  }));
  const briefPlan = slidePlan(brief, choices, false) ?? planOf([brief], { columns: choices.at(-1) });
  return composeFigure(title, brief, briefPlan);
}

/** Lays panels out in a grid, over one legend. */
export function composeFigure(title: string, panels: Panel[], plan = planOf([panels])): Figure {
  const { box, columns, panelWidth, lines, size } = plan;
  const isGrid = panels.length > 1;
  const inset = isGrid ? 0.6 * size : 0;
  const lineHeight = LINE_HEIGHT * size;
  const panelHeight = inset + box.height + lineHeight * (lines + 0.7);
  const shapes = panels.flatMap((panel, place): Shape[] => {
    const [middle, top] = [((place % columns) + 0.5) * panelWidth, Math.floor(place / columns) * panelHeight];
    const captions = linesOf(panel, place, plan).map(({ text, bold }, row): Shape => {
      const at = { x: middle, y: top + inset + box.height + (row + 0.6) * lineHeight };
      return { kind: 'text', at, text, size, bold, colour: bold ? 'ink' : 'muted', anchor: 'middle' };
    });
    // Without a border, the gap between two panels looks like that between two components.
    const border: Shape = {
      kind: 'box',
      centre: { x: middle, y: top + panelHeight / 2 },
      width: panelWidth - size / 2,
      height: panelHeight - size / 2,
      radius: size / 2,
      stroke: { colour: 'faint', width: size / 20 },
    };
    return [
      ...panel.drawing.shapes.map((shape) =>
        moved(shape, middle - box.width / 2 - box.x, top + inset - box.y),
      ),
      ...captions,
      ...(isGrid ? [border] : []),
    ];
  });
  const [width, top] = [columns * panelWidth, Math.ceil(panels.length / columns) * panelHeight];
  const legend = legendShapes(plan.legend, { top, width, size: 0.85 * size });
  return { title, width, height: top + legend.height, shapes: [...shapes, ...legend.shapes] };
}

export function sideBySide(left: Drawing, right: Drawing): Drawing {
  const [dx, dy] = [left.box.x + left.box.width - right.box.x, centreOf(left.box).y - centreOf(right.box).y];
  return {
    box: around([left.box, { ...right.box, x: right.box.x + dx, y: right.box.y + dy }]),
    shapes: [...left.shapes, ...right.shapes.map((shape) => moved(shape, dx, dy))],
    legend: joinLegends([left.legend, right.legend]),
    note: [left.note, right.note].filter(Boolean).join(' '),
  };
}

/** A picture alone, with no caption or legend. */
export function bareFigure(title: string, { box, shapes }: Drawing): Figure {
  const { x, y, width, height } = box;
  return { title, width, height, shapes: shapes.map((shape) => moved(shape, -x, -y)) };
}
