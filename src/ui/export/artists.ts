import type { Shot } from '../../figures/film';
import { placeScene, type PlacedScene } from '../../figures/placed-scene';
import { sceneDrawing } from '../../figures/scene-drawing';
import { swingsOf } from '../../figures/swing';
import type { State } from '../../store/state';
import type { Moment } from './moments';

/** Draws the moments of one run in turn. It remembers the last, to show how the next arrives. */
export type Artist = (moment: Moment) => Promise<Shot>;

export interface Brief {
  state: State;
  /** Whether the picture is the only one of its figure, and so may be large. */
  isAlone: boolean;
  signal: AbortSignal;
}

function labelledArtist({ state }: Brief): Artist {
  let before: PlacedScene | undefined;
  return async ({ scene, caption, details }) => {
    const placed = placeScene(scene, state.positions);
    const swings = before ? swingsOf(placed, before) : [];
    before = placed;
    const arriving = swings.length > 0 ? (time: number) => sceneDrawing(placed, swings, time) : undefined;
    return { caption, details, drawing: sceneDrawing(placed), arriving };
  };
}

/** The artist for the kind of picture that is on the screen. */
export function artistFor(brief: Brief): Artist {
  return labelledArtist(brief);
}
