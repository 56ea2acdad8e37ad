import type { Stage } from '../algorithms/run';

export const GRAINS = ['iteration', 'job', 'key', 'line'] as const;
export type Grain = (typeof GRAINS)[number];

/** In the order that they come. `test` closes an iteration, after its last job. */
export const PHASES = ['start', 'map', 'mapped', 'shuffle', 'reduce', 'output', 'test'] as const;
export type Phase = (typeof PHASES)[number];

/** As a cursor's `line`: the reduce task has finished. */
export const WHOLE_TASK = -1;

/** A place in a run. Every stop of a coarse grain is also a stop of the finer ones. */
export interface Cursor {
  stage: number;
  job: number;
  phase: Phase;
  task: number;
  /** How many of the task's lines ran before this one. */
  line: number;
}

export const START: Cursor = { stage: 0, job: 0, phase: 'start', task: 0, line: 0 };

/** How many lines run in the task at a cursor. It is only asked of the job that a step starts from. */
export type LineCounter = (cursor: Cursor) => number;

export function inJob(
  { stage, job }: Pick<Cursor, 'stage' | 'job'>,
  phase: Phase,
  task = 0,
  line = 0,
): Cursor {
  return { stage, job, phase, task, line };
}

export function reached(cursor: Cursor, phase: Phase): boolean {
  return PHASES.indexOf(cursor.phase) >= PHASES.indexOf(phase);
}

export function sameCursor(a: Cursor, b: Cursor): boolean {
  return compareCursors(a, b) === 0;
}

/** Negative when `a` comes before `b` in the run. */
export function compareCursors(a: Cursor, b: Cursor): number {
  const lineOf = ({ line }: Cursor): number => (line === WHOLE_TASK ? Number.MAX_SAFE_INTEGER : line);
  const phases = PHASES.indexOf(a.phase) - PHASES.indexOf(b.phase);
  return a.stage - b.stage || a.job - b.job || phases || a.task - b.task || lineOf(a) - lineOf(b);
}

/** The last step of a stage, or the start if `stage` is before the first. */
export function endOfStage(stages: Stage[], stage: number): Cursor {
  if (stage < 0) return START;
  return inJob({ stage, job: stages[stage].jobs.length - 1 }, stages[stage].iteration ? 'test' : 'output');
}

export function endOfRun(stages: Stage[]): Cursor {
  return endOfStage(stages, stages.length - 1);
}

/** The job whose pseudocode and tables are shown. A finished iteration shows its first, which does the work. */
export function shownJob({ job, phase }: Cursor): number {
  return phase === 'test' ? 0 : job;
}

/** Whether a step may show the pairs that pass between a stage's jobs, or only what the stage reads and leaves. */
export function pairsNeededAt({ phase }: Cursor): 'ends' | 'all' {
  return phase === 'start' || phase === 'test' ? 'ends' : 'all';
}

/** The stage that a cursor's panels show. The start looks past any phase before the loop, to the first iteration. */
export function shownStage({ stage, phase }: Cursor, stages: Stage[]): number {
  if (phase !== 'start') return stage;
  const first = stages.findIndex(({ iteration }) => iteration);
  return Math.max(first, 0);
}

function enterJob(stages: Stage[], place: Pick<Cursor, 'stage' | 'job'>, grain: Grain): Cursor {
  if (grain === 'iteration') return endOfStage(stages, place.stage);
  if (grain === 'job') return inJob(place, 'output');
  return inJob(place, grain === 'line' && stages[place.stage].jobs[place.job].pairsIn > 0 ? 'map' : 'mapped');
}

/** The next stop, or the same cursor at the end. */
export function stepForward(cursor: Cursor, grain: Grain, stages: Stage[], linesIn: LineCounter): Cursor {
  const { stage, job, phase, task, line } = cursor;
  if (phase === 'start' || sameCursor(cursor, endOfStage(stages, stage))) {
    const next = phase === 'start' ? 0 : stage + 1;
    return next < stages.length ? enterJob(stages, { stage: next, job: 0 }, grain) : cursor;
  }
  const { jobs } = stages[stage];
  if (phase === 'output') {
    return job + 1 < jobs.length ? enterJob(stages, { stage, job: job + 1 }, grain) : inJob(cursor, 'test');
  }
  if (grain === 'iteration' || grain === 'job') return enterJob(stages, cursor, grain);

  const byLine = grain === 'line';
  const inTask = phase === 'map' || (phase === 'reduce' && line !== WHOLE_TASK);
  if (byLine && inTask && line + 1 < linesIn(cursor)) return { ...cursor, line: line + 1 };
  if (phase === 'map')
    return byLine && task + 1 < jobs[job].pairsIn ? inJob(cursor, 'map', task + 1) : inJob(cursor, 'mapped');
  if (phase === 'mapped') return inJob(cursor, 'shuffle');
  if (inTask) return { ...cursor, line: WHOLE_TASK };
  const nextTask = phase === 'shuffle' ? 0 : task + 1;
  return nextTask < jobs[job].keys
    ? inJob(cursor, 'reduce', nextTask, byLine ? 0 : WHOLE_TASK)
    : inJob(cursor, 'output');
}

/** The stop before, or the start. */
export function stepBack(cursor: Cursor, grain: Grain, stages: Stage[], linesIn: LineCounter): Cursor {
  const { stage, job, phase, task, line } = cursor;
  if (phase === 'start') return cursor;
  if (grain === 'iteration') return endOfStage(stages, stage - 1);
  if (phase === 'test') return inJob(cursor, 'output');
  const beforeJob = job > 0 ? inJob({ stage, job: job - 1 }, 'output') : endOfStage(stages, stage - 1);
  if (grain === 'job') return beforeJob;

  const { pairsIn, keys } = stages[stage].jobs[job];
  const lastLineOf = (at: Cursor): Cursor => ({ ...at, line: linesIn(at) - 1 });
  if (grain === 'line' && line !== 0)
    return line === WHOLE_TASK ? lastLineOf(cursor) : { ...cursor, line: line - 1 };
  if (phase === 'shuffle') return inJob(cursor, 'mapped');
  if (phase === 'reduce' || phase === 'output') {
    const earlier = (phase === 'reduce' ? task : keys) - 1;
    return earlier >= 0 ? inJob(cursor, 'reduce', earlier, WHOLE_TASK) : inJob(cursor, 'shuffle');
  }
  const earlier = (phase === 'map' ? task : pairsIn) - 1;
  return grain === 'line' && earlier >= 0 ? lastLineOf(inJob(cursor, 'map', earlier)) : beforeJob;
}

/** The cursor itself if the run has such a place, which one from a link may not; otherwise a place near it. */
export function withinRun(cursor: Cursor, stages: Stage[]): Cursor {
  const { stage, job, phase, task } = cursor;
  if (phase === 'start') return START;
  if (stage >= stages.length) return endOfRun(stages);
  const totals = stages[stage].jobs[job];
  if (!totals || phase === 'test') return endOfStage(stages, stage);
  if (phase === 'map')
    return task < totals.pairsIn ? { ...cursor, line: Math.max(cursor.line, 0) } : inJob(cursor, 'mapped');
  if (phase === 'reduce') return task < totals.keys ? cursor : inJob(cursor, 'output');
  return inJob(cursor, phase);
}

/**
 * The coarsest step of an algorithm whose jobs are each a move of their own. It stops after each job of the loop,
 * at the test that ends the loop, and at the end. The phases around the loop change no picture, so it passes them.
 */
export function stepByMove(cursor: Cursor, forward: boolean, stages: Stage[]): Cursor {
  const stops = stages.flatMap(({ iteration, jobs, verdict }, stage) => [
    ...(iteration ? jobs.map((_, job) => inJob({ stage, job }, 'output')) : []),
    ...(verdict?.stops ? [endOfStage(stages, stage)] : []),
  ]);
  if (!forward) return stops.findLast((stop) => compareCursors(stop, cursor) < 0) ?? START;
  return stops.find((stop) => compareCursors(stop, cursor) > 0) ?? endOfRun(stages);
}
