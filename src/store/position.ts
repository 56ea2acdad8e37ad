import { iterationsOf } from '../algorithms/run';
import { endOfRun, sameCursor } from '../steps/cursor';
import type { State } from './state';

export function lastCompared({ run, rivalRun }: State): number {
  return Math.max(...[run, rivalRun].map((side) => iterationsOf(side?.stages ?? []).length));
}

export function isAtStart({ view, compared, step }: State): boolean {
  return view === 'compare' ? compared === 0 : !step || step.frame.cursor.phase === 'start';
}

export function isAtEnd(state: State): boolean {
  const { view, compared, run, rivalRun, step } = state;
  if (view === 'compare') return Boolean(run?.ending && rivalRun?.ending) && compared >= lastCompared(state);
  return Boolean(run?.ending && step && sameCursor(step.frame.cursor, endOfRun(run.stages)));
}
