import { textWidth } from '../drawing/node-shape';
import type { Scene, SceneNode } from '../steps/scene-types';
import { kindsIn, SETTLED } from './looks';
import { nodeLook, PAPER, strokeOf } from './scene-shapes';
import { moved, type Shape, type Stroke } from './shapes';

/** The size of text beside which samples are as large as in the drawing. */
const NATURAL_SIZE = 15;

const NODE_MEANINGS: [meaning: string, has: (node: SceneNode) => boolean, look: Partial<SceneNode>][] = [
  [SETTLED, ({ colour }) => colour !== undefined, { colour: 0 }],
  ['has left', ({ faded }) => faded === 'gone', { faded: 'gone' }],
];

interface Entry {
  /** Drawn from the origin to the right. */
  sample: Shape;
  sampleWidth: number;
  text: string;
}

function entriesOf(scenes: Scene[], scale: number): Entry[] {
  const scaled = ({ colour, width, dash }: Stroke): Stroke => ({
    colour,
    width: width * scale,
    dash: dash && [dash[0] * scale, dash[1] * scale],
  });
  const at = (x: number): { x: number; y: number } => ({ x: x * scale, y: 0 });
  const edges = kindsIn(scenes).map((kind): Entry => ({
    sample: { kind: 'curve', points: [at(0), at(11), at(22), at(33)], stroke: scaled(strokeOf(kind)) },
    sampleWidth: 33 * scale,
    text: scenes[scenes.length - 1].legend[kind],
  }));
  const drawn = NODE_MEANINGS.filter(([, has]) => scenes.some(({ nodes }) => nodes.some(has)));
  const nodes = drawn.map(([text, , look]): Entry => {
    const { fill, stroke } = nodeLook(look);
    const width = 16 * scale;
    const sample: Shape = { kind: 'pill', centre: at(8), width, height: width, fill, stroke: scaled(stroke) };
    return { sample, sampleWidth: width, text };
  });
  return [...edges, ...nodes];
}

/** Samples of what the scenes draw, in as many centred rows as they need. */
export function legendOf(scenes: Scene[], width: number, size: number): { shapes: Shape[]; height: number } {
  const [gap, rowHeight] = [1.2 * size, 1.6 * size];
  const roomFor = ({ sampleWidth, text }: Entry): number =>
    sampleWidth + size / 2 + 0.92 * textWidth(text, size);
  const widthOf = (row: Entry[]): number => row.reduce((sum, entry) => sum + gap + roomFor(entry), -gap);
  const rows: Entry[][] = [];
  for (const entry of entriesOf(scenes, size / NATURAL_SIZE)) {
    const row = rows.at(-1);
    if (row && widthOf([...row, entry]) <= width - 2 * gap) row.push(entry);
    else rows.push([entry]);
  }
  const shapes = rows.flatMap((row, place) => {
    let x = (width - widthOf(row)) / 2;
    return row.flatMap((entry): Shape[] => {
      const [left, y] = [x, (place + 0.5) * rowHeight];
      x += roomFor(entry) + gap;
      const at = { x: left + entry.sampleWidth + size / 2, y };
      return [
        moved(entry.sample, left, y),
        { kind: 'text', at, text: entry.text, size, colour: PAPER.muted, anchor: 'start' },
      ];
    });
  });
  return { shapes, height: rows.length * rowHeight + size / 2 };
}
