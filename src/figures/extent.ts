import { boundsOf, type Box } from '../drawing/pack';
import type { Positions } from '../graph/positions';
import type { Scene } from '../steps/scene-types';
import { pointOn, type Curve } from './curves';

/** A lens may bring positions of its own. */
export function positionsIn(scene: Scene, whole: Positions): Positions {
  return scene.lens?.positions ?? whole;
}

/** The box around the nodes and the bulges of the curves. */
export function extentOf(positions: Positions, curves: Curve[], margin: number): Box {
  const { x, y, width, height } = boundsOf(positions, margin);
  let [left, top, right, bottom] = [x, y, x + width, y + height];
  for (const curve of curves) {
    if (curve.bend === 0) continue;
    const bulge = pointOn(curve, 0.5);
    [left, right] = [Math.min(left, bulge.x - 10), Math.max(right, bulge.x + 10)];
    [top, bottom] = [Math.min(top, bulge.y - 10), Math.max(bottom, bulge.y + 10)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
