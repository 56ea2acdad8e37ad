import type { Stage } from '../algorithms/run';
import { GRAINS, sameCursor, START, stepForward, type Cursor, type Grain } from '../steps/cursor';

function stopsAt(grain: Grain, stages: Stage[], most: number): Cursor[] | undefined {
  const stops = [START];
  while (stops.length <= most) {
    const last = stops[stops.length - 1];
    const next = stepForward(last, grain, stages, () => 0);
    if (sameCursor(next, last)) return stops;
    stops.push(next);
  }
  return undefined;
}

/** A run's steps at the finest grain, no finer than `wanted` or than keys, that has at most `most` of them. */
export function filmStops(
  stages: Stage[],
  wanted: Grain,
  most: number,
): { grain: Grain; stops: Cursor[] } | undefined {
  for (const grain of GRAINS.slice(0, GRAINS.indexOf(wanted) + 1).reverse()) {
    const stops = grain === 'line' ? undefined : stopsAt(grain, stages, most);
    if (stops) return { grain, stops };
  }
  return undefined;
}
