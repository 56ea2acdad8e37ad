import { counted, formatNumber } from '../../engine/common/wording';
import { centreOf } from '../layout/box';
import { label, line, type Colour, type LegendEntry, type Shape, type Stroke } from '../figures/shapes';
import { reached } from '../../engine/steps/cursor';
import { idsText, overloadOf, totalOf } from './describe';
import type { MachinesScene } from './scene-types';
import { along, bandShapes, type Band } from './bands';
import { fitting, numerals } from './labels';
import { clamp, ease, type Instant } from './motion';
import { cellOf, type Column, type Plan } from './plan';

const EVEN_SHARE: Stroke = { colour: 'ink', width: 1, dash: [3, 3] };
const LEAST_LANE_WITH_NOTES = 56;
const INSET = 6;
/** The room after the longest bar, for its number. */
const NUMBER_ROOM = 48;
const DOTS_A_BAND = 4;

export interface BarStage {
  scene: MachinesScene;
  plan: Plan;
  bands: Band[][];
  instant: Instant;
  /** The load that would make the longest bar. */
  most: number;
}

/** Each machine's part of a column's total, as a number. */
function countShapes({ scene, plan }: BarStage, column: Column, figure: 'held' | 'made' | 'output'): Shape[] {
  const total = totalOf(scene, figure);
  const size = plan.isNarrow ? 11 : 13;
  return scene.machines.flatMap(({ [figure]: count }, machine) => {
    const cell = cellOf(plan, machine, column);
    const { x, y } = centreOf(cell);
    const number = fitting(numerals(count), size, cell.width - 6);
    if (cell.height < LEAST_LANE_WITH_NOTES || total === 0) return [label(number, { x, y }, size)];
    const share = `${Math.round((100 * count) / total)}%`;
    return [label(number, { x, y: y - 7 }, size), label(share, { x, y: y + 9 }, 11, { colour: 'muted' })];
  });
}

function loadShapes({ scene, plan, instant, most }: BarStage): Shape[] {
  const grown = ease(clamp(1.5 * instant.shuffled - 0.5));
  if (grown === 0) return [];
  const { x, width } = plan.columns.groups;
  const left = x + INSET;
  const hasNotes = plan.lanes[0].height >= LEAST_LANE_WITH_NOTES;
  const perRecord = (width - 2 * INSET - (hasNotes ? 0 : NUMBER_ROOM)) / Math.max(most, 1);
  const even = left + (perRecord * totalOf(scene, 'load')) / scene.machines.length;
  const overload = overloadOf(scene);
  const busiest = scene.machines.map(({ largest }) => largest?.values ?? 0);
  const hub = busiest.indexOf(Math.max(...busiest));

  return scene.machines.flatMap(({ load, largest }, machine): Shape[] => {
    const lane = plan.lanes[machine];
    const { y } = centreOf(lane);
    const height = Math.min(hasNotes ? 0.26 * lane.height : 0.56 * lane.height, 30);
    const bar = (records: number, fill: Colour): Shape => {
      const length = Math.max(grown * perRecord * records, Math.min(records, 1));
      return { kind: 'box', centre: { x: left + length / 2, y }, width: length, height, radius: 2, fill };
    };
    const working = scene.reducer?.machine === machine ? scene.reducer : undefined;
    const key = working ?? largest;
    const keyColour = working ? 'key' : 'series-1';
    const times = overload?.machine === machine ? overload.times : undefined;
    const look = { anchor: 'start', bold: times !== undefined, opacity: grown } as const;
    const shapes = [
      bar(load, times ? 'muted' : 'faint'),
      bar(key?.values ?? 0, keyColour),
      line({ x: even, y: y - height / 2 - 2 }, { x: even, y: y + height / 2 + 2 }, EVEN_SHARE),
    ];
    const named = key && (working || (machine === hub && key.values > 1)) ? key : undefined;
    if (!hasNotes) {
      const inside = named && fitting([`key ${idsText(named.key)}`, ''], 10, perRecord * named.values - 8);
      if (inside) shapes.push(label(inside, { x: left + 4, y }, 10, { ...look, colour: 'panel' }));
      const at = { x: Math.max(left + perRecord * load, even) + 4, y };
      return [...shapes, label(fitting(numerals(load), 11, x + width - at.x), at, 11, look)];
    }

    const count = formatNumber(load);
    const heavy = times ? [`${count} records, ${times}× an even share`, `${count}, ${times}× even`] : [];
    const above = fitting([...heavy, counted(load, 'record'), count], 12, width - INSET);
    shapes.push(label(above, { x: left, y: y - height / 2 - 10 }, 12, look));
    if (!named) return shapes;
    const [name, values] = [idsText(named.key), formatNumber(named.values)];
    const wordings = [`${values} of them for key ${name}`, `key ${name}: ${values}`, values];
    const below = fitting(wordings, 11, width - INSET);
    return [...shapes, label(below, { x: left, y: y + height / 2 + 10 }, 11, { ...look, colour: keyColour })];
  });
}

/** Dots that run along the bands while the shuffle plays. */
function dotShapes({ bands, instant: { shuffled } }: BarStage): Shape[] {
  return bands.flat().flatMap(({ start, end, thickness, crosses }) =>
    Array.from({ length: thickness > 0 ? DOTS_A_BAND : 0 }, (_, i) => 2 * shuffled - (i + 0.5) / DOTS_A_BAND)
      .filter((share) => share > 0 && share < 1)
      .map((share): Shape => {
        const size = Math.min(3 + thickness / 3, 8);
        const fill = crosses ? 'series-0' : 'edge';
        return { kind: 'box', centre: along(start, end, share), width: size, height: size, fill };
      }),
  );
}

/** A job with too many records to draw, summed by machine. */
export function barShapes(stage: BarStage): Shape[] {
  const { scene, bands, instant } = stage;
  return [
    ...bandShapes(bands, clamp(2 * instant.shuffled)),
    ...dotShapes(stage),
    ...countShapes(stage, 'input', 'held'),
    ...(reached(scene.cursor, 'map') ? countShapes(stage, 'map', 'made') : []),
    ...loadShapes(stage),
    ...(reached(scene.cursor, 'reduce') && instant.shuffled === 1
      ? countShapes(stage, 'output', 'output')
      : []),
  ];
}

export function barLegend({ done, reducer }: MachinesScene): LegendEntry[] {
  if (!done.isShuffled) return [];
  const swatch = (fill: Colour, text: string): LegendEntry => ({ text, sample: { fill, radius: 2 } });
  return [
    swatch('series-0', 'crosses the network'),
    swatch('series-1', 'busiest key'),
    ...(reducer ? [swatch('key', 'reducer at work')] : []),
    { text: 'even share', sample: { line: EVEN_SHARE } },
  ];
}
