import { textWidth } from '../drawing/node-shape';
import type { Box } from '../drawing/pack';
import type { Point, Positions } from '../graph/positions';
import { formatNumber as digits } from '../common/wording';
import type { Scene } from '../steps/scene-types';
import { curvesOf } from './curves';
import { extentOf, positionsIn } from './extent';
import { legendOf } from './legend';
import { copyShapes, edgeShapes, nodeShapes, PAPER, rimOf } from './scene-shapes';
import { moved, type Figure, type Shape } from './shapes';
import { placeTags } from './tags';

export interface Panel {
  scene: Scene;
  caption: string;
  /** Counters or a sentence, set under the caption. */
  details: string[];
}

const MARGIN = 30;
const NARROWEST_PANEL = 420;
const TEXT_SIZE = 17;
/** Text grows with the figure, so that it can still be read when that is fitted to a page. */
const MOST_EMS_ACROSS = { panel: 42, figure: 96 };
const TAG_MARGIN = 12;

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

function lensNote({ lens }: Scene): string[] {
  return lens ? [`Showing ${digits(lens.nodes)} of ${digits(lens.allNodes)} nodes: ${lens.about}.`] : [];
}

function around(boxes: Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  return { x, y, width: right - x, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

function drawingOf(scene: Scene, whole: Positions): { shapes: Shape[]; box: Box } {
  const positions = positionsIn(scene, whole);
  const centreOf = (id: string): Point => positions.get(id) ?? { x: 0, y: 0 };
  const curves = curvesOf(scene, positions);
  const rims = new Map(scene.nodes.map((node) => [node.id, rimOf(node)]));
  const drawn = [
    ...curves.flatMap((curve) => edgeShapes(curve, rims.get(curve.edge.target))),
    ...copyShapes(curves),
    ...scene.nodes.flatMap((node) => nodeShapes(node, centreOf(node.id))),
  ];
  const tags = placeTags(scene.nodes, centreOf, drawn);
  const tagBoxes = tags.boxes.map(({ x, y, width, height }) => ({
    ...{ x: x - TAG_MARGIN, y: y - TAG_MARGIN },
    ...{ width: width + 2 * TAG_MARGIN, height: height + 2 * TAG_MARGIN },
  }));
  return {
    shapes: [...drawn, ...tags.shapes],
    box: around([extentOf(positions, curves, MARGIN + 8), ...tagBoxes]),
  };
}

/** Without a frame, the gap between two panels looks like that between two components. */
function frameOf({ x, y, width, height }: Box, size: number): Shape[] {
  const [left, top, right, bottom] = [
    x + size / 3,
    y + size / 3,
    x + width - size / 3,
    y + height - size / 3,
  ];
  const corners = [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  return corners.map((from, i) => {
    const to = corners[(i + 1) % 4];
    return { kind: 'curve', points: [from, from, to, to], stroke: { colour: PAPER.faint, width: size / 24 } };
  });
}

/** The graph alone, with no caption or legend. */
export function pictureOf(scene: Scene, whole: Positions): Figure {
  const { shapes, box } = drawingOf(scene, whole);
  return { title: 'The graph', ...box, shapes: shapes.map((shape) => moved(shape, -box.x, -box.y)) };
}

/** Lays panels out in a grid, lettered if there are several, over one legend. */
export function figureOf(title: string, panels: Panel[], whole: Positions): Figure {
  const drawings = panels.map(({ scene }) => drawingOf(scene, whole));
  const box = around(drawings.map((drawing) => drawing.box));
  const isGrid = panels.length > 1;
  const inset = isGrid ? 0.025 * box.width : 0;
  const panelWidth = Math.max(box.width + 2 * inset, NARROWEST_PANEL);
  const squareColumns = Math.sqrt((panels.length * (box.height + 0.15 * panelWidth)) / panelWidth);
  const columns = Math.min(panels.length, Math.max(2, Math.round(squareColumns * 1.1)));
  const width = columns * panelWidth;
  const size = Math.max(TEXT_SIZE, panelWidth / MOST_EMS_ACROSS.panel, width / MOST_EMS_ACROSS.figure);
  const lineHeight = 1.4 * size;
  const texts = panels.map(({ scene, caption, details }, place) =>
    [isGrid ? `(${letter(place)}) ${caption}` : caption, ...details, ...lensNote(scene)].flatMap((text, i) =>
      wrap(text, panelWidth - 2.5 * size, size).map((line) => ({ line, bold: i === 0 })),
    ),
  );
  const panelHeight =
    inset + box.height + lineHeight * (Math.max(...texts.map(({ length }) => length)) + 0.7);

  const shapes = drawings.flatMap((drawing, place) => {
    const [left, top] = [(place % columns) * panelWidth, Math.floor(place / columns) * panelHeight];
    const captions = texts[place].map(({ line, bold }, row): Shape => {
      const at = { x: left + panelWidth / 2, y: top + inset + box.height + (row + 0.5) * lineHeight };
      return {
        kind: 'text',
        at,
        text: line,
        size,
        bold,
        colour: bold ? PAPER.ink : PAPER.muted,
        anchor: 'middle',
      };
    });
    return [
      ...drawing.shapes.map((shape) =>
        moved(shape, left + (panelWidth - box.width) / 2 - box.x, top + inset - box.y),
      ),
      ...captions,
      ...(isGrid ? frameOf({ x: left, y: top, width: panelWidth, height: panelHeight }, size) : []),
    ];
  });
  const bottom = Math.ceil(panels.length / columns) * panelHeight;
  const legend = legendOf(
    panels.map(({ scene }) => scene),
    width,
    size * 0.9,
  );
  return {
    title,
    width,
    height: bottom + legend.height,
    shapes: [...shapes, ...legend.shapes.map((shape) => moved(shape, 0, bottom))],
  };
}
