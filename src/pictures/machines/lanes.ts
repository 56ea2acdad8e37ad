import { centreOf } from '../layout/box';
import { label, line, type Colour, type Shape, type Stroke } from '../figures/shapes';
import type { Point } from '../../engine/graph/positions';
import { reached } from '../../engine/steps/cursor';
import { captionsOf, totalOf } from './describe';
import type { MachinesScene } from './scene-types';
import { fitting, numerals } from './labels';
import { CAPTION_HEIGHT, COLUMNS, type Column, type Plan } from './plan';

const TITLES: Record<Column, string> = {
  input: 'Input',
  map: 'Map',
  shuffle: 'Shuffle',
  groups: 'By key',
  output: 'Reduce',
};
const LEAST_LANE_WITH_ICON = 48;
const RULE: Stroke = { colour: 'rule', width: 1 };

function serverIcon({ x, y }: Point, width: number, colour: Colour): Shape[] {
  const height = 0.42 * width;
  return [-1, 1].flatMap((side): Shape[] => {
    const centre = { x, y: y + side * (height / 2 + 1.2) };
    const light = { x: x - width / 2 + height / 2, y: centre.y };
    return [
      { kind: 'box', centre, width, height, radius: 2.5, fill: 'panel', stroke: { colour, width: 1.4 } },
      { kind: 'box', centre: light, width: 2.6, height: 2.6, fill: colour },
    ];
  });
}

function nameShapes({ isNarrow, nameWidth, lanes }: Plan, machine: number, isWorking: boolean): Shape[] {
  const { x, y } = centreOf({ ...lanes[machine], width: nameWidth });
  const name = isNarrow ? String(machine) : `Machine ${machine}`;
  const look = { bold: true, colour: isWorking ? 'key' : 'ink' } as const;
  if (lanes.some(({ height }) => height < LEAST_LANE_WITH_ICON)) return [label(name, { x, y }, 11.5, look)];
  return [
    ...serverIcon({ x, y: y - 9 }, isNarrow ? 16 : 22, isWorking ? 'key' : 'muted'),
    label(name, { x, y: y + 13 }, 11.5, look),
  ];
}

/** The machines themselves, with the one at work lit. */
export function laneShapes(plan: Plan, { mapper, reducer }: MachinesScene): Shape[] {
  const working = mapper?.machine ?? (reducer?.isExample ? undefined : reducer?.machine);
  return plan.lanes.flatMap((lane, machine): Shape[] => {
    const { width, height, y } = lane;
    const isWorking = machine === working;
    const stroke: Stroke = isWorking ? { colour: 'key', width: 1.5 } : RULE;
    const rules = (['input', 'map', 'output'] as const).map((column) => {
      const { x } = plan.columns[column];
      return line({ x, y: y + 5 }, { x, y: y + height - 5 }, RULE);
    });
    return [
      { kind: 'box', centre: centreOf(lane), width, height, radius: 9, fill: 'raised', stroke },
      ...rules,
      ...nameShapes(plan, machine, isWorking),
    ];
  });
}

function countWordings(count: number, one: string, many: string, more = ''): string[] {
  const noun = count === 1 ? one : many;
  const [exact, compact] = numerals(count);
  return [`${exact} ${noun}${more}`, `${exact} ${noun}`, exact, compact];
}

/** The caption, and over each column its name and, once the job has got there, its count. */
export function headingShapes({ size, columns }: Plan, scene: MachinesScene): Shape[] {
  const { cursor, done, crossed, keys } = scene;
  const counts: Record<Column, string[] | false> = {
    input: countWordings(totalOf(scene, 'held'), 'pair', 'pairs'),
    map: reached(cursor, 'map') && countWordings(done.records, 'record', 'records'),
    shuffle: done.isShuffled && countWordings(crossed, 'crosses', 'cross'),
    groups: done.isShuffled && countWordings(keys, 'key', 'keys', ', each on one machine'),
    output: reached(cursor, 'reduce') && countWordings(totalOf(scene, 'output'), 'pair', 'pairs'),
  };
  const caption = fitting(captionsOf(scene), 13.5, size.width - 8);
  return [
    label(caption, { x: 4, y: CAPTION_HEIGHT / 2 - 2 }, 13.5, { anchor: 'start' }),
    ...COLUMNS.flatMap((column) => {
      const { x, width } = columns[column];
      const at = (y: number): Point => ({ x: x + width / 2, y: CAPTION_HEIGHT + y });
      const count = counts[column];
      if (!count) return [label(TITLES[column], at(8), 12, { colour: 'muted' })];
      const colour = column === 'shuffle' ? 'series-0' : undefined;
      return [
        label(TITLES[column], at(8), 12, { bold: true, colour: colour ?? 'ink' }),
        label(fitting(count, 11, width), at(23), 11, { colour: colour ?? 'muted' }),
      ];
    }),
  ];
}
