import { algorithmNamed } from '../../engine/algorithms';
import { centreOf, padded } from '../../pictures/layout/box';
import { fading, type Shot } from '../../pictures/figures/film';
import { sideBySide } from '../../pictures/figures/panels';
import { placeScene, type PlacedScene } from '../../pictures/figures/curves';
import { sceneDrawing } from '../../pictures/figures/scene-drawing';
import type { Drawing } from '../../pictures/figures/shapes';
import { SWING_MS, swingsOf } from '../../pictures/figures/swing';
import type { MachinesScene } from '../../pictures/machines/scene-types';
import { endOfStage, reached, type Cursor } from '../../engine/steps/cursor';
import type { RunState, State } from '../../state/store/state';
import { pictureOf } from '../../state/store/subject';
import { machinesFilm } from '../../pictures/machines/drawing';
import { moveTo } from '../../pictures/machines/motion';
import type { JobSummary, Stage } from '../../engine/algorithms/run';
import { iterationsOf, stageAfter } from '../../engine/algorithms/stages';
import { describeSettings } from '../../engine/algorithms/settings';
import { counted, formatNumber } from '../../engine/common/wording';
import type { Frame } from '../../engine/steps/frame';
import { counterMetrics, stageTitle } from '../../engine/steps/metrics';
import { plainText } from '../../engine/steps/narration';
import type { Focus, Scene } from '../../engine/steps/scene-types';
import { trailOf } from '../step/trail';

/** One run at one step, with the words that go under its picture. */
export interface Moment {
  run: RunState;
  cursor: Cursor;
  scene: Scene;
  caption: string;
  brief?: string;
  details: string[];
  /** The sentence's example, for a picture that marks its nodes. */
  example?: string;
}

function countersOf(jobs: JobSummary[]): string[] {
  return counterMetrics(jobs).map(({ label, of }) => `${label} ${formatNumber(of(jobs) ?? 0)}`);
}

export function momentOfFrame(run: RunState, frame: Frame): Moment {
  const { cursor, scene, sentence, instance, jobs } = frame;
  return {
    run,
    cursor,
    scene,
    caption: [describeSettings(run.settings), ...trailOf(run, frame)].join(' · '),
    example: instance && `For example, ${plainText(instance)}`,
    details: [plainText(sentence), cursor.phase === 'start' ? '' : countersOf(jobs).join(' · ')],
  };
}

function totalsOf({ jobs }: Stage): string {
  return [...countersOf(jobs), `${counted(jobs[jobs.length - 1].pairsOut, 'pair')} out`].join(' · ');
}

export async function momentAfter(
  run: RunState,
  iterations: number,
  focus: Focus | undefined,
  signal: AbortSignal,
): Promise<Moment> {
  const index = stageAfter(run.stages, iterations);
  const stage = run.stages[index];
  const total = iterationsOf(run.stages).length;
  const isDone = run.ending?.kind === 'done' && iterations >= total;
  const place = isDone ? `Done in ${counted(total, 'iteration')}` : stage && stageTitle(stage);
  return {
    run,
    cursor: endOfStage(run.stages, index),
    scene: await run.ask('run.sceneAfter', { stage: index, focus }, { signal }),
    caption: `${describeSettings(run.settings)} · ${stage ? place : 'Input'}`,
    brief: stage ? stageTitle(stage) : 'Input',
    details: [stage ? totalsOf(stage) : counted(run.edges, 'pair')],
  };
}

/** Draws the moments of one run in turn. It remembers the last, to show how the next arrives. */
type Artist = (moment: Moment, rival?: Moment) => Promise<Shot>;

export interface Brief {
  state: State;
  /** A picture that is alone may be large, and one of many must be small. */
  use: keyof typeof OVERVIEW_DENSITY;
  signal: AbortSignal;
}

const OVERVIEW_BOX = { x: 0, y: 0, width: 800, height: 440 };
/** Pixels for each unit of the box. */
const OVERVIEW_DENSITY = { alone: 2, filmed: 1.5, among: 1 };
const MACHINES_MARGIN = 12;

function withExample({ details: [sentence, ...rest], example }: Moment): string[] {
  return [example ? `${sentence} ${example}` : sentence, ...rest];
}

function labelledArtist({ state }: Brief): Artist {
  let before: PlacedScene | undefined;
  return async (moment) => {
    const placed = placeScene(moment.scene, state.positions);
    const swings = before ? swingsOf(placed, before) : [];
    before = placed;
    const at = (time: number): Drawing => sceneDrawing(placed, swings, time);
    const arriving = swings.length > 0 ? { milliseconds: SWING_MS, at } : undefined;
    return { caption: moment.caption, details: withExample(moment), drawing: sceneDrawing(placed), arriving };
  };
}

function overviewArtist({ state, use, signal }: Brief): Artist {
  const { width, height } = OVERVIEW_BOX;
  const density = OVERVIEW_DENSITY[use];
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
    const hasCloseUp =
      use === 'alone' && scene.nodes.length > 0 && (state.focus || !reached(cursor, 'output'));
    const drawing = hasCloseUp ? sideBySide(whole, sceneDrawing(placeScene(scene, state.positions))) : whole;
    return { caption, details, drawing, arriving };
  };
}

function machinesArtist({ state: { machines }, signal }: Brief): Artist {
  const sceneOf = ({ run, cursor }: Moment): Promise<MachinesScene> =>
    run.ask('machines.scene', { cursor, machines }, { signal });
  let before: MachinesScene | undefined;
  return async (moment, rival) => {
    const scene = await sceneOf(moment);
    const film = machinesFilm(scene, { before, rival: rival && (await sceneOf(rival)) });
    const at = (time: number): Drawing => {
      const drawing = film(time);
      return { ...drawing, box: padded(drawing.box, MACHINES_MARGIN) };
    };
    const arriving = { milliseconds: moveTo(scene, before).milliseconds, at };
    before = scene;
    return { caption: moment.caption, details: moment.details, drawing: at(1), arriving };
  };
}

export function showsOverview(state: State): boolean {
  return pictureOf(state) === 'graph' && state.step?.frame.scene.closeUp !== undefined;
}

/** The artist for the kind of picture that is on the screen. */
export function artistFor(order: Brief): Artist {
  const { state } = order;
  const ofGraph = showsOverview(state) ? overviewArtist : labelledArtist;
  const artist = (pictureOf(state) === 'machines' ? machinesArtist : ofGraph)(order);
  return async (moment, rival) => ({
    ...(await artist(moment, rival)),
    brief: rival ? `${algorithmNamed(moment.run.settings.algorithm).title} · ${moment.brief}` : moment.brief,
  });
}
