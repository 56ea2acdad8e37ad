import { around, centreOf, type Box } from '../drawing/box';
import { textWidth } from '../drawing/node-shape';
import { joinLegends, legendShapes } from './legend';
import { moved, type Drawing, type Figure, type LegendEntry, type Shape } from './shapes';

export interface Panel {
  drawing: Drawing;
  caption: string;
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
const MOST_EMS_ACROSS = { panel: 54, figure: 96 };

function letter(place: number): string {
  return (place < 26 ? '' : letter(Math.floor(place / 26) - 1)) + String.fromCharCode(97 + (place % 26));
}

function wrap(text: string, width: number, size: number): string[] {
  // A word too long for a line is cut, at a length that fits even if every letter is a wide one.
  const piece = new RegExp(`.{1,${Math.max(1, Math.floor(width / size))}}`, 'gu');
  const fits = (line: string): boolean => textWidth(line, size) * 0.95 <= width;
  const lines: string[] = [];
  for (const word of text.match(/\S+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(...(fits(word) ? [word] : (word.match(piece) ?? [])));
  }
  return lines;
}

function linesOf(
  { drawing, caption, details }: Panel,
  place: number,
  { isLettered, panelWidth, size }: Pick<Plan, 'isLettered' | 'panelWidth' | 'size'>,
): { text: string; bold: boolean }[] {
  return [isLettered ? `(${letter(place)}) ${caption}` : caption, ...details, drawing.note ?? ''].flatMap(
    (text, i) => wrap(text, panelWidth - 2.5 * size, size).map((line) => ({ text: line, bold: i === 0 })),
  );
}

/** Measures for pages that each hold the same number of panels. Two stand side by side, and more are lettered. */
export function planOf(pages: Panel[][], wantedColumns?: number): Plan {
  const drawings = pages.flat().map(({ drawing }) => drawing);
  const count = pages[0].length;
  const box = around(drawings.map((drawing) => drawing.box));
  const panelWidth =
    count > 1
      ? Math.max(1.05 * box.width, NARROWEST_PANEL.among)
      : Math.max(box.width, NARROWEST_PANEL.alone);
  const squareColumns = Math.sqrt((count * (box.height + 0.15 * panelWidth)) / panelWidth);
  const columns = wantedColumns ?? Math.min(count, Math.max(2, Math.round(squareColumns * 1.1)));
  const size = Math.max(
    TEXT_SIZE,
    panelWidth / MOST_EMS_ACROSS.panel,
    (columns * panelWidth) / MOST_EMS_ACROSS.figure,
  );
  const text = { isLettered: count > 2, panelWidth, size };
  const lines = Math.max(
    ...pages.flatMap((panels) => panels.map((panel, i) => linesOf(panel, i, text).length)),
  );
  return { ...text, box, columns, lines, legend: joinLegends(drawings.map(({ legend }) => legend)) };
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
  return {
    title,
    width: box.width,
    height: box.height,
    shapes: shapes.map((shape) => moved(shape, -box.x, -box.y)),
  };
}
