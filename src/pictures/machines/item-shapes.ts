import { boxAt, centreOf, type Box } from '../layout/box';
import { label, type Cubic, type LegendEntry, type Shape } from '../figures/shapes';
import type { Point } from '../../engine/graph/positions';
import { idsText, idText } from './describe';
import type { Items, MachinesScene } from './scene-types';
import { along, bandShapes, type Band } from './bands';
import { chip, entry, LOOKS, type LookName } from './labels';
import { between, clamp, ease, type Instant } from './motion';
import type { Packing } from './packing';
import { cellOf, type Plan } from './plan';

/** The share of the shuffle over which the records set out, one after another. */
const STAGGER = 0.4;

export interface ItemStage {
  scene: MachinesScene;
  items: Items;
  plan: Plan;
  packing: Packing;
  bands: Band[][];
  instant: Instant;
}

/** `box`, on its way from `origin`. */
function arriving(box: Box, origin: Point, share: number): Box {
  return boxAt(along(origin, centreOf(box), share), box.width, box.height);
}

/** A point on the way through `stops`, which run from left to right. */
function through(stops: Point[], share: number): Point {
  const x = between(stops[0].x, stops[stops.length - 1].x, share);
  const leg = stops.findIndex((stop, i) => i > 0 && stop.x >= x);
  const [start, end] = share < 1 ? [stops[leg - 1], stops[leg]] : stops.slice(-2);
  return along(start, end, (x - start.x) / (end.x - start.x));
}

type Sent = Items['records'][number];

function bandOf({ items, bands }: ItemStage, { source, group }: Sent): Band {
  return bands[items.pairs[source].machine][items.groups[group].machine];
}

function pairShapes({ scene, items, plan, packing, instant }: ItemStage): Shape[] {
  return items.pairs.flatMap(({ machine, pair }, i) => {
    const box = packing.pairs[i];
    const { x, y } = centreOf(box);
    const outputOffset =
      centreOf(cellOf(plan, machine, 'output')).x - centreOf(cellOf(plan, machine, 'input')).x;
    const look = scene.mapper?.task === i ? 'litPair' : 'pair';
    const carried = arriving(box, { x: x + outputOffset, y }, instant.carried);
    return chip(carried, look, idsText(pair), packing.font);
  });
}

function groupShapes({ scene, items, packing, instant }: ItemStage): Shape[] {
  const opacity = clamp(3 * instant.shuffled);
  if (opacity === 0) return [];
  return items.groups.flatMap(({ key }, i) => {
    const look = scene.reducer?.task === i && instant.shuffled === 1 ? 'litGroup' : 'group';
    const { font, groups } = packing;
    const name = { bold: true, colour: LOOKS[look].ink, opacity };
    return [
      ...chip(groups[i].box, look, '', font, opacity),
      ...(font ? [label(idsText(key), centreOf(groups[i].key), font, name)] : []),
    ];
  });
}

/** What stays where each record was made, and the way that the lit reducer's records came. */
function trailShapes(stage: ItemStage): Shape[] {
  const { scene, items, packing, instant } = stage;
  if (instant.shuffled === 0) return [];
  return items.records.flatMap((record, i): Shape[] => {
    const { start, end, crosses } = bandOf(stage, record);
    const isLit = scene.reducer?.task === record.group && instant.shuffled === 1;
    const look = isLit ? 'litRecord' : crosses ? 'leftToCross' : 'left';
    const left = chip(packing.records[i], look, idsText(record.pair), packing.font);
    if (!isLit) return left;
    const third = (end.x - start.x) / 3;
    const curve: Cubic = [start, { ...start, x: start.x + third }, { ...end, x: end.x - third }, end];
    return [...left, { kind: 'curve', points: curve, stroke: { colour: 'key', width: 2 } }];
  });
}

function valueLook({ reducer }: MachinesScene, { group, pair }: Sent): LookName | undefined {
  if (reducer?.task !== group) return undefined;
  return pair[1] === reducer.minimum ? 'minimum' : pair[1] === reducer.value ? 'litRecord' : undefined;
}

function recordShapes(stage: ItemStage): Shape[] {
  const { scene, items, packing, instant } = stage;
  const { font } = packing;
  return items.records.flatMap((record, i) => {
    const { source, pair, group, place } = record;
    const made = packing.records[i];
    if (instant.shuffled === 0) {
      const share = instant.made(i);
      const look = scene.mapper?.task === source ? 'litRecord' : 'record';
      const box = arriving(made, centreOf(packing.pairs[source]), share);
      return chip(box, look, idsText(pair), font, clamp(3 * share));
    }
    const { start, end, crosses } = bandOf(stage, record);
    const slot = packing.groups[group].values[place];
    const delay = (STAGGER * i) / items.records.length;
    const share = ease(clamp((instant.shuffled - delay) / (1 - STAGGER)));
    const centre = through([centreOf(made), start, end, centreOf(slot)], share);
    // As it joins its group, a record sheds its key.
    const shed = clamp(8 * share - 7);
    const isCopy = items.groups[group].key.length > 1;
    const width = between(made.width, slot.width, shed);
    const height = isCopy ? between(made.height, slot.width, shed) : made.height;
    const text = shed < 0.5 ? idsText(pair) : isCopy ? '' : idText(pair[1]);
    const look = (instant.shuffled === 1 && valueLook(scene, record)) || (crosses ? 'crossing' : 'record');
    return chip(boxAt(centre, width, height), look, text, font);
  });
}

function emittedShapes({ scene, items, packing, instant }: ItemStage): Shape[] {
  return items.emitted.flatMap(({ group, pair, merged }, i) => {
    const share = instant.emitted(i);
    const box = arriving(packing.emitted[i], centreOf(packing.groups[group].box), share);
    const look = merged && scene.done.isOver ? 'merged' : scene.reducer?.task === group ? 'litPair' : 'pair';
    return chip(box, look, idsText(pair), packing.font, clamp(3 * share));
  });
}

/** Every pair and record of a small job, where it is at one instant. */
export function itemShapes(stage: ItemStage): Shape[] {
  return [
    ...bandShapes(stage.bands, clamp(2.5 * stage.instant.shuffled)),
    ...groupShapes(stage),
    ...trailShapes(stage),
    ...pairShapes(stage),
    ...emittedShapes(stage),
    ...recordShapes(stage),
  ];
}

export function itemLegend({ done, reducer }: MachinesScene, { groups, emitted }: Items): LegendEntry[] {
  const entries = [
    entry('pair', 'pair'),
    done.records > 0 && entry('record', done.isShuffled ? 'record that stayed' : 'record: key, value'),
    done.isShuffled && entry('crossing', 'record that crossed'),
    reducer && entry('litGroup', reducer.isExample ? 'example reducer' : 'reducer at work'),
    reducer &&
      groups[reducer.task].values.some((value) => value === reducer.minimum) &&
      entry('minimum', 'minimum'),
    done.isOver && emitted.some(({ merged }) => merged) && entry('merged', 'repeat, merged'),
  ];
  return entries.filter((shown) => typeof shown === 'object');
}
