import { iterationsOf } from '../algorithms/run';
import { shorten } from '../common/wording';
import { endOfRun, sameCursor, START, type Cursor, type Grain } from '../steps/cursor';
import type { Focus } from '../steps/scene-types';
import type { Move } from '../steps/moves';
import { tellMinimum } from '../steps/question';
import type { Ticket } from '../worker/engine';
import { askRun, isLive } from './engine';
import { showError, showInfo } from './notices';
import { getState, setState, type State } from './state';

const SLOW_STEP_MS = 250;

/** Moves wait here while a step is being made, and are then made together. */
let waiting: Move[] = [];
let askedOf: Ticket | undefined;
let isHeld = false;
let followsEnd = false;

async function makeMoves(): Promise<void> {
  const { run, step, focus, predicting } = getState();
  if (!run || !step || isHeld || !isLive(run.ticket) || askedOf === run.ticket || waiting.length === 0)
    return;
  const request = { from: step.frame.cursor, moves: waiting, focus, predicting };
  waiting = [];
  askedOf = run.ticket;
  const slow = setTimeout(() => isLive(run.ticket) && setState({ stepping: true }), SLOW_STEP_MS);
  try {
    const next = await askRun(run.ticket, (live) => live.step(request));
    setState({ step: next });
    if (next.idle !== undefined)
      showInfo(`${shorten(next.idle, 24)} has no reducer in this job: map sends it nothing.`);
  } catch (error) {
    setState({ playing: false });
    showError(error);
  }
  clearTimeout(slow);
  askedOf = undefined;
  if (getState().stepping) setState({ stepping: false });
  return makeMoves();
}

function ask(move: Move): void {
  followsEnd = false;
  waiting = typeof move === 'object' && 'to' in move ? [move] : [...waiting, move];
  void makeMoves();
}

function moveOn(move: Move): void {
  if (getState().feedback) setState({ feedback: undefined });
  ask(move);
}

export function isStepPending(): boolean {
  return isHeld || askedOf === getState().run?.ticket;
}

/** While a new run starts, moves wait for it. Those that were meant for the old run are dropped. */
export function holdMoves(): void {
  waiting = [];
  followsEnd = false;
  isHeld = true;
}

export function releaseMoves(): void {
  isHeld = false;
  void makeMoves();
}

export function lastCompared({ run, rivalRun }: State): number {
  return Math.max(...[run, rivalRun].map((side) => iterationsOf(side?.stages ?? []).length));
}

export function compareAt(iteration: number): void {
  followsEnd = false;
  setState({ compared: Math.max(0, Math.min(iteration, lastCompared(getState()))) });
}

export function isAtStart({ view, compared, step }: State): boolean {
  return view === 'compare' ? compared === 0 : !step || step.frame.cursor.phase === 'start';
}

export function isAtEnd(state: State): boolean {
  const { view, compared, run, rivalRun, step } = state;
  if (view === 'compare') return Boolean(run?.ending && rivalRun?.ending) && compared >= lastCompared(state);
  return Boolean(run?.ending && step && sameCursor(step.frame.cursor, endOfRun(run.stages)));
}

export function stepBy(steps: 1 | -1): void {
  const state = getState();
  if (state.view === 'compare') compareAt(Math.min(state.compared, lastCompared(state)) + steps);
  else if (!state.predicting) moveOn({ grain: state.grain, steps });
  else if (steps < 0) moveOn({ grain: 'key', steps });
  else if (!showMinimum(state)) moveOn('next question');
}

/** A reducer's question has two halves. Stepping past the first shows its answer, and asks the second. */
function showMinimum({ step, feedback }: State): boolean {
  const minimum = step?.question && 'pairs' in step.question ? step.question.minimum : undefined;
  if (!minimum || feedback || isStepPending()) return false;
  setState({ feedback: { part: 'reduce', line: minimum.line, text: `${tellMinimum(minimum)}.` } });
  return true;
}

/** Shows the answer to the standing question, and keeps the feedback on it. */
export function reveal(): void {
  ask('next question');
}

export function goTo(cursor: Cursor): void {
  moveOn({ to: cursor });
}

export function goToStart(): void {
  if (getState().view === 'compare') compareAt(0);
  else goTo(START);
}

export function goToEnd(): void {
  const { view, run } = getState();
  if (view === 'compare') compareAt(Infinity);
  else goTo({ ...START, phase: 'test', stage: isHeld ? Number.MAX_SAFE_INTEGER : (run?.stages.length ?? 0) });
  followsEnd = true;
}

/** After "Go to end" on a run that is still going, the cursor keeps up with it. */
export function keepUpWithRun(): void {
  if (followsEnd) goToEnd();
}

export function goToReducer(id: string): void {
  const { grain } = getState();
  // From one reducer, the next step is expected to be the next reducer.
  setState({ playing: false, grain: grain === 'line' ? 'line' : 'key' });
  moveOn({ reducerOf: id });
}

export function setGrain(grain: Grain): void {
  setState({ grain });
}

export function redrawStep(): void {
  ask({ grain: 'key', steps: 0 });
}

export function setFocus(focus?: Focus): void {
  setState({ focus });
  redrawStep();
}
