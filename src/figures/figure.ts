import type { Positions } from '../graph/positions';
import type { Scene } from '../steps/scene-types';
import { bareFigure, composeFigure } from './panels';
import { placeScene } from './placed-scene';
import { sceneDrawing } from './scene-drawing';
import type { Figure } from './shapes';

export interface Panel {
  scene: Scene;
  caption: string;
  details: string[];
}

export function pictureOf(scene: Scene, whole: Positions): Figure {
  return bareFigure('The graph', sceneDrawing(placeScene(scene, whole)));
}

export function figureOf(title: string, panels: Panel[], whole: Positions): Figure {
  const drawn = panels.map(({ scene, ...words }) => ({
    ...words,
    drawing: sceneDrawing(placeScene(scene, whole)),
  }));
  return composeFigure(title, drawn);
}
