import { padded, type Box } from '../../drawing/box';
import { textWidth } from '../../drawing/node-shape';
import { idsText, idText } from '../../machines/describe';
import type { Items } from '../../machines/scene-types';
import { cellOf, type Column, type Plan } from './plan';

/** The size of the chips that stand for pairs and records. Without a font, they are dots. */
interface Gauge {
  font?: number;
  height: number;
  gap: number;
}

const GAUGES: Gauge[] = [
  ...[15, 14, 13, 12, 11, 10, 9].map((font) => ({ font, height: 1.55 * font, gap: 0.26 * font })),
  ...[11, 9, 7, 6, 5, 4].map((height) => ({ height, gap: 0.3 * height })),
];

export interface PackedGroup {
  box: Box;
  key: Box;
  values: Box[];
}

/** Where each of a job's items lies, in the order of `Items`. */
export interface Packing {
  font?: number;
  pairs: Box[];
  records: Box[];
  groups: PackedGroup[];
  emitted: Box[];
}

type Extent = Pick<Box, 'width' | 'height'>;

/** Lays blocks out in rows from the origin, as words wrap. */
function wrap(blocks: Extent[], width: number, gap: number): Extent & { boxes: Box[] } {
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

function shifted(box: Box, by: { x: number; y: number }): Box {
  return { ...box, x: box.x + by.x, y: box.y + by.y };
}

function roomIn(plan: Plan, machine: number, column: Column): Box {
  return padded(cellOf(plan, machine, column), plan.isNarrow || plan.lanes[0].height < 48 ? -2 : -5);
}

/** Sets each block in the middle of its machine's cell. Undefined when some cell overflows. */
function fill(
  plan: Plan,
  column: Column,
  blocks: (Extent & { machine: number })[],
  gap: number,
): Box[] | undefined {
  const placed: Box[] = [];
  for (const machine of plan.lanes.keys()) {
    const room = roomIn(plan, machine, column);
    const own = [...blocks.keys()].filter((i) => blocks[i].machine === machine);
    const { width, height, boxes } = wrap(
      own.map((i) => blocks[i]),
      room.width,
      gap,
    );
    if (width > room.width || height > room.height) return undefined;
    const corner = { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2 };
    own.forEach((i, place) => (placed[i] = shifted(boxes[place], corner)));
  }
  return placed;
}

function packWith(plan: Plan, items: Items, { font, height, gap }: Gauge): Packing | undefined {
  const chip = (text: string): Extent => ({
    width: font ? Math.max(height, textWidth(text, font) + 0.7 * font) : height,
    height,
  });
  const chips = (
    column: Column,
    list: { pair: string[] }[],
    machineOf: (i: number) => number,
  ): Box[] | undefined =>
    fill(
      plan,
      column,
      list.map(({ pair }, i) => ({ ...chip(idsText(pair)), machine: machineOf(i) })),
      gap,
    );

  const rim = gap / 2;
  const insides = items.groups.map(({ key, values }) => {
    // Where the whole pair is the key, its values are bare copies.
    const copy = { width: font ? height / 2 : height, height };
    const blocks = values.map((value) => (key.length > 1 ? copy : chip(idText(value))));
    const room = roomIn(plan, 0, 'groups').width - 2 * rim;
    return wrap(font ? [chip(idsText(key)), ...blocks] : blocks, room, rim);
  });
  const outsides = insides.map(({ width, height }, i) => ({
    width: width + 2 * rim,
    height: height + 2 * rim,
    machine: items.groups[i].machine,
  }));

  const pairs = chips('input', items.pairs, (i) => items.pairs[i].machine);
  const records = chips('map', items.records, (i) => items.pairs[items.records[i].source].machine);
  const emitted = chips('output', items.emitted, (i) => items.groups[items.emitted[i].group].machine);
  const groups = fill(plan, 'groups', outsides, gap)?.map((box, i) => {
    const boxes = insides[i].boxes.map((inside) => shifted(inside, padded(box, -rim)));
    return { box, key: boxes[0], values: font ? boxes.slice(1) : boxes };
  });
  return pairs && records && groups && emitted && { font, pairs, records, groups, emitted };
}

/** Packs a job's items as large as they fit. Undefined when even dots do not. */
export function pack(plan: Plan, items: Items): Packing | undefined {
  for (const gauge of GAUGES) {
    const packing = packWith(plan, items, gauge);
    if (packing) return packing;
  }
  return undefined;
}
