import { centreOf } from '../../drawing/box';
import { fading, type Shot } from '../../figures/film';
import { sideBySide } from '../../figures/panels';
import { placeScene, type PlacedScene } from '../../figures/placed-scene';
import { sceneDrawing } from '../../figures/scene-drawing';
import type { Drawing } from '../../figures/shapes';
import { swingsOf } from '../../figures/swing';
import { reached } from '../../steps/cursor';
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

const OVERVIEW_BOX = { x: 0, y: 0, width: 800, height: 440 };
/** Pixels for each unit of the box. */
const OVERVIEW_DENSITY = { alone: 2, among: 1.5 };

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

function overviewArtist({ state, isAlone, signal }: Brief): Artist {
  const { width, height } = OVERVIEW_BOX;
  const density = OVERVIEW_DENSITY[isAlone ? 'alone' : 'among'];
  let before: Drawing | undefined;
  return async ({ run, cursor, scene, caption, details }) => {
    const size = { width: width * density, height: height * density };
    const raster = await run.ask('overview.figure', { cursor, ...size }, { signal });
    const whole: Drawing = {
      box: OVERVIEW_BOX,
      shapes: [{ kind: 'image', centre: centreOf(OVERVIEW_BOX), width, height, raster }],
      legend: [],
      note: `${raster.caption}.`,
    };
    const arriving = before && fading(before, whole);
    before = whole;
    const hasCloseUp = isAlone && scene.nodes.length > 0 && (state.focus || !reached(cursor, 'output'));
    const drawing = hasCloseUp ? sideBySide(whole, sceneDrawing(placeScene(scene, state.positions))) : whole;
    return { caption, details, drawing, arriving };
  };
}

/** The artist for the kind of picture that is on the screen. */
export function artistFor(brief: Brief): Artist {
  return brief.state.step?.frame.scene.closeUp ? overviewArtist(brief) : labelledArtist(brief);
}
