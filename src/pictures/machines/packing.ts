import { padded, type Box, type Size } from '../layout/box';
import { textWidth } from '../layout/node-shape';
import { idsText, idText } from './describe';
import type { Items } from './scene-types';
import { cellOf, withLanesFor, type Column, type Plan } from './plan';
import type { Point } from '../../engine/graph/positions';

/** The size of the chips that stand for pairs and records. Without a font, they are dots. */
interface Gauge {
  font?: number;
  height: number;
  gap: number;
  /** Whether a busy machine's lane may take room from the others, which is the last way to keep the ids. */
  stretches?: boolean;
}

const LETTERED = [15, 14, 13, 12, 11, 10, 9].map((font) => ({ font, height: 1.55 * font, gap: 0.26 * font }));
const GAUGES: Gauge[] = [
  ...LETTERED,
  ...LETTERED.slice(-3).map((gauge) => ({ ...gauge, stretches: true })),
  ...[11, 9, 7, 6, 5, 4].map((height) => ({ height, gap: 0.3 * height })),
];
const PADDING = 2.5;

/** Where each of a job's items lies, in the order of `Items`. */
export interface Packing {
  plan: Plan;
  font?: number;
  pairs: Box[];
  records: Box[];
  groups: { box: Box; key: Box; values: Box[] }[];
  emitted: Box[];
}

interface Wrapped extends Size {
  boxes: Box[];
}

/** One machine's part of a column. `indexes` are its blocks' places in the whole column. */
interface Cell extends Wrapped {
  indexes: number[];
}

/** Lays blocks out in rows from the origin, as words wrap. */
function wrap(blocks: Size[], width: number, gap: number): Wrapped {
  const all = { width: 0, height: 0 };
  let [x, y] = [0, 0];
  const boxes = blocks.map((block) => {
    if (x > 0 && x + block.width > width) [x, y] = [0, all.height + gap];
    const box = { x, y, width: block.width, height: block.height };
    all.width = Math.max(all.width, x + block.width);
    all.height = Math.max(all.height, y + block.height);
    x += block.width + gap;
    return box;
  });
  return { ...all, boxes };
}

function shifted(box: Box, by: Point): Box {
  return { ...box, x: box.x + by.x, y: box.y + by.y };
}

function roomIn({ columns, isNarrow }: Plan, column: Column): number {
  return columns[column].width - (isNarrow ? 2 : 4) * PADDING;
}

function cellsOf(plan: Plan, column: Column, blocks: Size[], machines: number[], gap: number): Cell[] {
  return plan.lanes.map((_, machine) => {
    const indexes = [...blocks.keys()].filter((i) => machines[i] === machine);
    const own = indexes.map((i) => blocks[i]);
    return { indexes, ...wrap(own, roomIn(plan, column), gap) };
  });
}

/** Sets each machine's blocks in the middle of its part of the column. */
function centred(plan: Plan, column: Column, cells: Cell[]): Box[] {
  const placed: Box[] = [];
  for (const [machine, { indexes, boxes, width, height }] of cells.entries()) {
    const room = cellOf(plan, machine, column);
    const corner = { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2 };
    indexes.forEach((i, place) => (placed[i] = shifted(boxes[place], corner)));
  }
  return placed;
}

function packWith(even: Plan, items: Items, { font, height, gap, stretches }: Gauge): Packing | undefined {
  const chip = (text: string): Size => ({
    width: font ? Math.max(height, textWidth(text, font) + 0.7 * font) : height,
    height,
  });
  const chips = (list: { pair: string[] }[]): Size[] => list.map(({ pair }) => chip(idsText(pair)));
  const rim = gap / 2;
  const insides = items.groups.map(({ key, values }) => {
    // Where the whole pair is the key, its values are bare copies.
    const copy = { width: font ? height / 2 : height, height };
    const blocks = values.map((value) => (key.length > 1 ? copy : chip(idText(value))));
    return wrap(font ? [chip(idsText(key)), ...blocks] : blocks, roomIn(even, 'groups') - 2 * rim, rim);
  });
  const outsides = insides.map((inside) => padded({ x: 0, y: 0, ...inside }, rim));

  const holders = items.pairs.map(({ machine }) => machine);
  const owners = items.groups.map(({ machine }) => machine);
  const mappers = items.records.map(({ source }) => holders[source]);
  const emitters = items.emitted.map(({ group }) => owners[group]);
  const cells = {
    input: cellsOf(even, 'input', chips(items.pairs), holders, gap),
    map: cellsOf(even, 'map', chips(items.records), mappers, gap),
    groups: cellsOf(even, 'groups', outsides, owners, 1.3 * gap),
    output: cellsOf(even, 'output', chips(items.emitted), emitters, gap),
  };
  const columns = Object.entries(cells) as [Column, Cell[]][];
  const needs = even.lanes.map((_, i) => 2 * PADDING + Math.max(...columns.map(([, own]) => own[i].height)));
  const plan = stretches ? withLanesFor(even, needs) : even;
  const isTooWide = columns.some(([column, own]) => own.some(({ width }) => width > roomIn(even, column)));
  if (isTooWide || needs.some((need, i) => need > plan.lanes[i].height)) return undefined;

  return {
    plan,
    font,
    pairs: centred(plan, 'input', cells.input),
    records: centred(plan, 'map', cells.map),
    groups: centred(plan, 'groups', cells.groups).map((box, i) => {
      const boxes = insides[i].boxes.map((inside) => shifted(inside, padded(box, -rim)));
      return { box, key: boxes[0], values: font ? boxes.slice(1) : boxes };
    }),
    emitted: centred(plan, 'output', cells.output),
  };
}

/** Packs a job's items as large as they fit. Undefined when even dots do not. */
export function pack(plan: Plan, items: Items): Packing | undefined {
  for (const gauge of GAUGES) {
    const packing = packWith(plan, items, gauge);
    if (packing) return packing;
  }
  return undefined;
}
