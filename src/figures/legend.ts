import { textWidth } from '../drawing/node-shape';
import type { Point } from '../graph/positions';
import { EDGE_KINDS, type Scene, type SceneNode } from '../steps/scene-types';
import { EDGE_LOOKS, nodeLook, TAG_LOOKS, type TagLook } from './looks';
import { line, type LegendEntry, type Shape, type Stroke } from './shapes';

/** The size of text beside which a sample's strokes are as wide as in the drawing. */
const NATURAL_SIZE = 13;

function nodeSample(node: Partial<SceneNode>): LegendEntry['sample'] {
  const { fill, rim } = nodeLook(node);
  return { fill, stroke: { ...rim, width: 1 } };
}

function tagSample({ fill, rim }: TagLook): LegendEntry['sample'] {
  return { fill, stroke: rim && { colour: rim, width: 1 }, radius: 3 };
}

/** Lists only what the scene draws. The key, the minimum and the value carry their own tags. */
export function legendOf({ nodes, edges, legend }: Scene): LegendEntry[] {
  const kinds = new Set(edges.map(({ kind }) => kind));
  const badges = nodes.flatMap((node) => node.badges ?? []);
  const coloured = nodes.find(({ colour }) => colour !== undefined);
  return [
    ...EDGE_KINDS.map(
      (kind) => kinds.has(kind) && { text: legend[kind], sample: { line: EDGE_LOOKS[kind] } },
    ),
    badges.some(({ changed }) => !changed) && { text: 'label', sample: tagSample(TAG_LOOKS.held) },
    badges.some(({ changed }) => changed) && { text: 'new label', sample: tagSample(TAG_LOOKS.changed) },
    nodes.some(({ faded }) => faded === 'gone') && {
      text: 'left the graph',
      sample: nodeSample({ faded: 'gone' }),
    },
    coloured && { text: legend.coloured, sample: nodeSample({ colour: coloured.colour }) },
  ].filter((entry) => !!entry);
}

/** One entry for each meaning in any of the legends. */
export function joinLegends(legends: LegendEntry[][]): LegendEntry[] {
  return legends.flat().filter((entry, i, all) => all.findIndex(({ text }) => text === entry.text) === i);
}

export function sampleWidth({ sample }: LegendEntry, size: number): number {
  return ('line' in sample ? 1.9 : 1) * size;
}

/** An entry's sample, to the right of `left`, for text of this size. */
export function sampleShape(entry: LegendEntry, left: Point, size: number): Shape {
  const { sample } = entry;
  const [scale, width] = [size / NATURAL_SIZE, sampleWidth(entry, size)];
  const scaled = ({ colour, width, dash }: Stroke): Stroke => ({
    colour,
    width: width * scale,
    dash: dash && [dash[0] * scale, dash[1] * scale],
  });
  if ('line' in sample) return line(left, { ...left, x: left.x + width }, scaled(sample.line));
  const [centre, side] = [{ ...left, x: left.x + width / 2 }, 0.9 * width];
  return {
    kind: 'box',
    ...sample,
    centre,
    width: side,
    height: side,
    stroke: sample.stroke && scaled(sample.stroke),
  };
}

/** The entries in as many centred rows as they need, from `top` down. */
export function legendShapes(
  entries: LegendEntry[],
  { top, width, size }: { top: number; width: number; size: number },
): { shapes: Shape[]; height: number } {
  const [gap, rowHeight] = [1.2 * size, 1.6 * size];
  const roomFor = (entry: LegendEntry): number =>
    sampleWidth(entry, size) + size / 2 + 0.9 * textWidth(entry.text, size);
  const widthOf = (row: LegendEntry[]): number =>
    row.reduce((sum, entry) => sum + gap + roomFor(entry), -gap);
  const rows: LegendEntry[][] = [];
  for (const entry of entries) {
    const row = rows.at(-1);
    if (row && widthOf([...row, entry]) <= width - 2 * gap) row.push(entry);
    else rows.push([entry]);
  }
  const shapes = rows.flatMap((row, place) => {
    let x = (width - widthOf(row)) / 2;
    return row.flatMap((entry): Shape[] => {
      const left = { x, y: top + (place + 0.5) * rowHeight };
      x += roomFor(entry) + gap;
      const at = { ...left, x: left.x + sampleWidth(entry, size) + size / 2 };
      return [
        sampleShape(entry, left, size),
        { kind: 'text', at, text: entry.text, size, colour: 'muted', anchor: 'start' },
      ];
    });
  });
  return { shapes, height: rows.length * rowHeight + size / 2 };
}
