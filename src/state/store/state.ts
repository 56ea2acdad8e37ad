import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Stage } from '../../engine/algorithms/run';
import type { Settings } from '../../engine/algorithms/settings';
import type { UndoHistory } from '../../engine/common/undo-history';
import type { InputError } from '../../engine/graph/input-error';
import type { Positions } from '../../engine/graph/positions';
import {
  FIRST_PLACE,
  type FileSource,
  type Inputs,
  type Place,
  type TextSource,
  type Version,
} from '../saved/session';
import type { Feedback } from '../saved/visit';
import type { Chapter, Stop } from '../teaching/tour';
import type { AskRun } from '../../worker/calls';
import type { Ending, Progress, RunFacts } from '../../worker/live-run';
import type { Step } from '../../worker/calls/run';
import type { Brought } from './file-kinds';
import type { OpenGraph } from './open-graph';
import type { ProgramState } from './program/state';
import type { Listed } from './shelving';

/** An input that is open. Its edits share the handle, and so go to one kept item. */
export type Handled<Input> = Input & { handle: string };

/** A new object comes with each stage that finishes. `id` and `ask` stay the same. */
export interface RunState extends RunFacts {
  id: number;
  ask: AskRun;
  stages: Stage[];
  ending?: Ending;
}

export interface Notice {
  tone: 'error' | 'info';
  text: string;
  action?: { label: string; run: () => void };
}

export interface Busy {
  text: string;
  share?: number;
  cancel: () => void;
}

/** The open graph's text in the editor. It outlasts Done, and goes when another graph is opened. */
export interface Draft {
  edits: UndoHistory<Version>;
  /** Until the first change, the graph is still the example or the file that it was. */
  isUntouched?: boolean;
  fault?: InputError;
  /** What the last change did beside the obvious. */
  remark?: string;
}

export type DialogName =
  | 'about'
  | 'figure'
  | 'generate'
  | 'glossary'
  | 'kind'
  | 'readAs'
  | 'share'
  | 'shortcuts'
  | 'spark'
  | 'work'
  | 'worksheet';

/** The parts of a place that the state holds just as they are stored. */
export const SHOWN = [
  'settings',
  'rival',
  'view',
  'grain',
  'compared',
  'focus',
  'predicting',
  'picture',
  'machines',
  'tab',
  'charts',
  'arranged',
  'exercise',
] as const;

export type Shown = Pick<Place, (typeof SHOWN)[number]>;

/** `graph`, `settings`, `run` and `step` always change together, so no panel ever mixes two runs. */
export interface State extends Shown, ProgramState {
  graph?: OpenGraph;
  program?: Handled<Inputs['program']>;
  log?: Handled<Inputs['log']>;
  outputs?: Handled<Inputs['outputs']>;
  report?: Handled<Inputs['report']>;
  class?: Handled<Inputs['class']>;
  /** The kept items, the last used first. */
  work: Listed[];
  /** The id under which a handle's item is kept, where that is not the handle itself. */
  keptAs: ReadonlyMap<string, string>;
  run?: RunState;
  rivalRun?: RunState;
  step?: Step;
  /** A graph that is on its way. The open one stays until it has a step to show. */
  opening?: Busy;
  /** A run that is on its way. */
  starting?: Busy & { settings: Settings };
  /** A step that is taking a while. */
  stepping: boolean;
  positions: Positions;
  /** Whether the user has placed the nodes, so that a link must hold their positions. */
  placed: boolean;
  /** Rises when the nodes are laid out anew, so that the view fits them again. */
  layout: number;
  playing: boolean;
  speed: number;
  /** The node that the pointer is on, in the graph or in a table. */
  pointed?: string;
  notice?: Notice;
  /** `refused` is a file that was not opened, for "Read as" to try again or for Spark to take. */
  dialog?: { name: DialogName; refused?: TextSource | FileSource };
  /** A file that could be of several kinds. */
  asked?: { name: string; kinds: Brought[]; answer: (kind?: Brought) => void };
  /** The task that the user last wrote for an exercise link. */
  task?: string;
  draft?: Draft;
  editing: boolean;
  answers: ReadonlyMap<string, boolean>;
  feedback?: Feedback;
  presenting: boolean;
  /** Whether the presenter has blanked the screen. */
  blank?: boolean;
  embedded: boolean;
  tour?: { chapters: Chapter[]; chapter: Chapter; stop: Stop; isLast: boolean };
  /** The stop at which the learner left the tour. */
  tourLeftAt?: string;
}

export type Store = StoreApi<State>;

/** The fields of `from` that the state holds as they are, leaving out those that `from` does not have. */
export function shownIn<From extends Partial<Shown>>(from: From): Pick<From, keyof Shown> {
  const fields = SHOWN.filter((field) => from[field] !== undefined).map((field) => [field, from[field]]);
  return Object.fromEntries(fields);
}

export function createState(): Store {
  return createStore<State>(() => ({
    ...shownIn(FIRST_PLACE),
    work: [],
    keptAs: new Map(),
    positions: new Map(),
    placed: false,
    layout: 0,
    playing: false,
    speed: 1,
    stepping: false,
    editing: false,
    answers: new Map(),
    presenting: false,
    embedded: false,
  }));
}

/** The change that forgets what the user did with the last run. */
export function unplayed(): Partial<State> {
  return { playing: false, answers: new Map(), feedback: undefined, arranged: undefined };
}

export function withTitle(graph: OpenGraph, title: string): OpenGraph {
  return { ...graph, title, name: title };
}

/** `name`, or that with a number if the list has one of that name. */
export function freeName({ work }: State, name: string): string {
  const taken = new Set(work.map((row) => row.name));
  for (let n = 1; ; n++) if (!taken.has(n > 1 ? `${name} ${n}` : name)) return n > 1 ? `${name} ${n}` : name;
}

/** Where the nodes are drawn at this step. */
export function drawnPositions({ arranged, positions }: State): Positions {
  return arranged ?? positions;
}

/** Answers may cross, so older news leaves the run as it is. */
export function withProgress(run: RunState, { known, stages, ending }: Progress): RunState {
  const isNews = known + stages.length > run.stages.length || (ending && !run.ending);
  return isNews ? { ...run, stages: run.stages.slice(0, known).concat(stages), ending } : run;
}
