import type { Positions } from '../graph/positions';
import type { Scene } from '../steps/scene-types';

export function positionsIn(scene: Scene, whole: Positions): Positions {
  return scene.closeUp ?? whole;
}
