import { textWidth } from '../drawing/node-shape';
import type { Box } from '../drawing/pack';
import type { Positions } from '../graph/positions';
import { figure as digits } from '../graph/wording';
import type { Scene } from '../steps/frame';
import { curvesOf } from './curves';
import { extentOf, positionsIn } from './extent';
import { kindsIn } from './looks';
import { edgeShapes, nodeShapes, PAPER, strokeOf } from './scene-shapes';
import { moved, type Figure, type Shape } from './shapes';

export interface Panel {
  scene: Scene;
  caption: string;
  /** Counters or a sentence, set under the caption. */
  details: string[];
}

const MARGIN = 30;
const NARROWEST_PANEL = 420;
const TEXT_SIZE = 17;

function letter(place: number): string {
  return (place < 26 ? '' : letter(Math.floor(place / 26) - 1)) + String.fromCharCode(97 + (place % 26));
}

function wrap(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) * 0.9 <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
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

/** One row of samples for as many lines as it needs. Returns the shapes and the height used. */
function legendOf(scenes: Scene[], width: number, size: number): [Shape[], number] {
  const shapes: Shape[] = [];
  let [x, y] = [MARGIN, size];
  for (const kind of kindsIn(scenes)) {
    const text = scenes[scenes.length - 1].legend[kind];
    const room = 48 + textWidth(text, size) + 16;
    if (x > MARGIN && x + room > width) [x, y] = [MARGIN, y + 1.5 * size];
    const at = (dx: number): { x: number; y: number } => ({ x: x + dx, y });
    shapes.push(
      { kind: 'curve', points: [at(0), at(13), at(26), at(40)], stroke: strokeOf(kind) },
      { kind: 'text', at: at(48), text, size, colour: PAPER.muted, anchor: 'start' },
    );
    x += room;
  }
  return [shapes, y + 1.5 * size];
}

function drawingOf(scene: Scene, whole: Positions): { shapes: Shape[]; box: Box } {
  const positions = positionsIn(scene, whole);
  const curves = curvesOf(scene, positions);
  const nodes = scene.nodes.flatMap((node) => nodeShapes(node, positions.get(node.id) ?? { x: 0, y: 0 }));
  return { shapes: [...curves.flatMap(edgeShapes), ...nodes], box: extentOf(positions, curves, MARGIN + 8) };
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
  const panelWidth = Math.max(box.width, NARROWEST_PANEL);
  const size = TEXT_SIZE * Math.max(1, panelWidth / 700);
  const lineHeight = 1.4 * size;
  const texts = panels.map(({ scene, caption, details }, place) =>
    [panels.length > 1 ? `(${letter(place)}) ${caption}` : caption, ...details, ...lensNote(scene)].flatMap(
      (text, i) => wrap(text, panelWidth - 2 * MARGIN, size).map((line) => ({ line, bold: i === 0 })),
    ),
  );
  const panelHeight = box.height + lineHeight * (Math.max(...texts.map(({ length }) => length)) + 1);
  const columns =
    panels.length <= 2
      ? panels.length
      : Math.max(2, Math.round(Math.sqrt((panels.length * panelHeight) / panelWidth) * 1.2));

  const shapes = drawings.flatMap((drawing, place) => {
    const [left, top] = [(place % columns) * panelWidth, Math.floor(place / columns) * panelHeight];
    const captions = texts[place].map(({ line, bold }, row): Shape => {
      const at = { x: left + panelWidth / 2, y: top + box.height + (row + 0.5) * lineHeight };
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
        moved(shape, left + (panelWidth - box.width) / 2 - box.x, top - box.y),
      ),
      ...captions,
    ];
  });
  const [width, bottom] = [columns * panelWidth, Math.ceil(panels.length / columns) * panelHeight];
  const [legend, legendHeight] = legendOf(
    panels.map(({ scene }) => scene),
    width,
    size * 0.9,
  );
  return {
    title,
    width,
    height: bottom + legendHeight,
    shapes: [...shapes, ...legend.map((shape) => moved(shape, 0, bottom))],
  };
}
