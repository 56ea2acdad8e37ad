import { PROGRAM } from '../../engine/algorithms';
import { iterationsOf } from '../../engine/algorithms/stages';
import type { Kind, PictureKind, Place, Tab } from '../saved/session';
import { endOfRun, sameCursor } from '../../engine/steps/cursor';
import type { RunState, State } from './state';

/** What the screen shows. The page, the address, Share, an embed, Export and Present all go by this. */
export interface Subject {
  kind: 'step' | 'editor' | 'compare' | 'results' | 'report' | Tab;
  /** Absent where there is none, and so no timeline to step along. */
  picture?: PictureKind;
  /** The runs on the screen, from left to right. One that is still starting is left out. */
  runs: RunState[];
  /** What the screen is made from. A link carries these and nothing else of the user's. */
  inputs: Kind[];
}

/** A class is other people's work, so no link carries it. */
const INPUTS_OF_TAB: Record<Tab, Kind[]> = {
  program: ['program'],
  log: ['log'],
  output: ['outputs'],
  class: [],
};

/** Whether a place shows a run that only the user's program, or its saved rounds, can bring back. */
export function isRecorded({ view, settings, rival }: Pick<Place, 'view' | 'settings' | 'rival'>): boolean {
  const sides = { step: [settings], results: [settings], compare: [settings, rival], check: [] }[view];
  return sides.some(({ algorithm }) => algorithm === PROGRAM);
}

export function subjectOf(state: State): Subject {
  const { view, tab, picture, run, rivalRun, editing, report, replayed } = state;
  const inputs: Kind[] = isRecorded(state)
    ? ['graph', replayed?.judged.listing ? 'program' : 'outputs']
    : ['graph'];
  const runs = run ? [run] : [];
  switch (view) {
    case 'step':
      // The editor draws on the graph.
      return editing
        ? { kind: 'editor', picture: 'graph', runs, inputs }
        : { kind: 'step', picture, runs, inputs };
    case 'compare':
      return { kind: 'compare', picture, runs: rivalRun ? [...runs, rivalRun] : runs, inputs };
    case 'results':
      return report ? { kind: 'report', runs: [], inputs: ['report'] } : { kind: 'results', runs, inputs };
    case 'check':
      return { kind: tab, runs: [], inputs: ['graph', ...INPUTS_OF_TAB[tab]] };
  }
}

export function isComparing(state: State): boolean {
  return subjectOf(state).kind === 'compare';
}

export function isEditing(state: State): boolean {
  return subjectOf(state).kind === 'editor';
}

export function pictureOf(state: State): PictureKind | undefined {
  return subjectOf(state).picture;
}

export function lastCompared({ run, rivalRun }: State): number {
  return Math.max(...[run, rivalRun].map((side) => iterationsOf(side?.stages ?? []).length));
}

export function isAtStart(state: State): boolean {
  const { compared, step } = state;
  return isComparing(state) ? compared === 0 : !step || step.frame.cursor.phase === 'start';
}

export function isAtEnd(state: State): boolean {
  const { compared, run, rivalRun, step } = state;
  if (isComparing(state)) return Boolean(run?.ending && rivalRun?.ending) && compared >= lastCompared(state);
  return Boolean(run?.ending && step && sameCursor(step.frame.cursor, endOfRun(run.stages)));
}
