import type { Shape } from '../figures/shapes';
import type { Point } from '../../engine/graph/positions';
import { sum, type Flows } from './traffic';
import { between, clamp, ease } from './motion';
import type { Plan } from './plan';

const WIDEST_RECORD = 5;
const SHARE_OF_LANE = 0.72;
const THINNEST_BAND = 0.75;
const POINTS_A_SIDE = 20;

/** The records that one machine sends to another, or keeps. Its ends are given by their middles. */
export interface Band {
  start: Point;
  end: Point;
  thickness: number;
  crosses: boolean;
}

/** `bands[from][to]`. `most` is the number of records that would fill a lane. */
export function bandsOf({ lanes, columns }: Plan, flows: Flows, most: number): Band[][] {
  const shortest = Math.min(...lanes.map(({ height }) => height));
  const perRecord = Math.min(WIDEST_RECORD, (SHARE_OF_LANE * shortest) / Math.max(most, 1));
  const middleOf = (machine: number, counts: number[], place: number): number =>
    lanes[machine].y +
    lanes[machine].height / 2 +
    perRecord * (sum(counts.slice(0, place)) + counts[place] / 2 - sum(counts) / 2);
  const { x, width } = columns.shuffle;
  const received = flows.map((_, to) => flows.map((sent) => sent[to]));
  return flows.map((sent, from) =>
    sent.map((count, to) => ({
      start: { x, y: middleOf(from, sent, to) },
      end: { x: x + width, y: middleOf(to, received[to], from) },
      thickness: count > 0 ? Math.max(count * perRecord, THINNEST_BAND) : 0,
      crosses: from !== to,
    })),
  );
}

export function along(start: Point, end: Point, share: number): Point {
  return { x: between(start.x, end.x, share), y: between(start.y, end.y, ease(clamp(share))) };
}

function bandShape({ start, end, thickness, crosses }: Band, reach: number): Shape {
  // A steep band would look thinner than it is, so each side is offset along the band's normal.
  const side = (offset: number): Point[] =>
    Array.from({ length: POINTS_A_SIDE + 1 }, (_, i) => {
      const share = (reach * i) / POINTS_A_SIDE;
      const { x, y } = along(start, end, share);
      const slope = (6 * share * (1 - share) * (end.y - start.y)) / (end.x - start.x);
      const angle = thickness < (end.x - start.x) / 4 ? Math.atan(slope) : 0;
      return { x: x - offset * Math.sin(angle), y: y + offset * Math.cos(angle) };
    });
  const points = [...side(-thickness / 2), ...side(thickness / 2).reverse()];
  return { kind: 'polygon', points, fill: crosses ? 'series-0' : 'edge', opacity: crosses ? 0.34 : 0.3 };
}

/** The bands, as far as they have reached. Those that cross the network lie on top. */
export function bandShapes(bands: Band[][], reach: number): Shape[] {
  if (reach === 0) return [];
  return bands
    .flat()
    .filter(({ thickness }) => thickness > 0)
    .sort((a, b) => Number(a.crosses) - Number(b.crosses))
    .map((band) => bandShape(band, reach));
}
