import { findComponents } from '../../engine/analysis/components';
import { sleep } from '../../engine/common/abort';
import type { Cursor } from '../../engine/steps/cursor';
import type { Frame, MapRow, ReduceRow } from '../../engine/steps/frame';
import { afterMove, questionAt, type Move } from '../../engine/steps/moves';
import type { Question } from '../../engine/steps/question';
import type { Focus, Scene } from '../../engine/steps/scene-types';
import type { JobPlace } from '../../engine/steps/stepper';
import type { RunContext } from '../context';
import { drive } from '../drive';
import type { Progress } from '../live-run';

/** How long a run may take to end before its first stages are shown without the rest. */
const PATIENCE_MS = 150;
/** How long the user must stay at an iteration before its new links are counted, which takes time and memory. */
const LINGER_MS = 250;

export interface StepRequest {
  from: Cursor;
  moves: Move[];
  focus?: Focus;
  predicting?: boolean;
  /** How many stages the page has. */
  known: number;
}

export interface Step {
  frame: Frame;
  question?: Question;
  /** A node that was asked for, but has no reducer in this job. */
  idle?: string;
}

interface StageRequest {
  /** -1 for the input. */
  stage: number;
  focus?: Focus;
}

interface RowsRequest {
  place: JobPlace;
  block: number;
}

/** Answers once there is news: more than `known` stages, or the end. */
export async function progress({ run }: RunContext, known: number): Promise<Progress> {
  const due = performance.now() + PATIENCE_MS;
  await run.until((stages) => stages.length > known && performance.now() >= due);
  return run.progressSince(known);
}

export function stop({ run }: RunContext): void {
  run.stop();
}

/** The run's progress comes along, so that the page never has a step without its stage. */
export async function step(
  { run, signal }: RunContext,
  { from, moves, focus, predicting, known }: StepRequest,
): Promise<{ step: Step; progress: Progress }> {
  await run.until((stages) => stages.length > from.stage);
  const step = await run.answer(function* (stepper) {
    let cursor = from;
    let idle: string | undefined;
    for (const move of moves) {
      const next = yield* afterMove(stepper, cursor, move, predicting);
      idle = !next && typeof move === 'object' && 'reducerOf' in move ? move.reducerOf : undefined;
      cursor = next ?? cursor;
    }
    const frame = yield* stepper.frame(cursor, focus);
    return { frame, idle, question: predicting ? yield* questionAt(stepper, frame.cursor) : undefined };
  }, signal);
  return { step, progress: run.progressSince(known) };
}

export function sceneAfter({ run, signal }: RunContext, { stage, focus }: StageRequest): Promise<Scene> {
  return run.answer((stepper) => stepper.sceneAfter(stage, focus), signal);
}

export function thumbnail(
  { run, signal }: RunContext,
  { stage, focus }: StageRequest,
): Promise<Scene | undefined> {
  return run.answer((stepper) => stepper.thumbnail(stage, focus), signal);
}

export function mapRows({ run, signal }: RunContext, { place, block }: RowsRequest): Promise<MapRow[]> {
  return run.answer((stepper) => stepper.rows('map', place, block), signal);
}

export function reduceRows({ run, signal }: RunContext, { place, block }: RowsRequest): Promise<ReduceRow[]> {
  return run.answer((stepper) => stepper.rows('reduce', place, block), signal);
}

export function components(
  { run: { stepper } }: RunContext,
  { query, most }: { query: string; most: number },
): ReturnType<typeof findComponents> {
  return findComponents(stepper.reference.components, stepper.run.graph, query, most);
}

const newLinksByStage = (): Map<number, number> => new Map();

/** For a job too large for its frame to say. It works outside the run's queue, so that no step waits for it. */
export async function newPairs(
  { run, signal }: RunContext,
  { stage, emits }: { stage: number; emits: number },
): Promise<number> {
  const { newPairs, history } = run.stepper;
  if (emits < run.stepper.run.stages[stage].jobs[0].pairsOut) {
    const result = await run.answer((stepper) => stepper.resultOf({ stage, job: 0 }), signal);
    return drive(newPairs.among(result, emits), signal);
  }
  // The whole job's new links are the iteration's, whose pairs are fewer and are at hand.
  const known = run.keep(newLinksByStage);
  if (!known.has(stage)) {
    await sleep(LINGER_MS, signal);
    const jobs = await run.answer(() => history.jobsOf(stage, 'ends'), signal);
    const work = newPairs.between(jobs[0].result.input, jobs[jobs.length - 1].result.output);
    known.set(stage, await drive(work, signal));
  }
  return known.get(stage) as number;
}
