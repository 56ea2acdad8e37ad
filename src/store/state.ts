import { createStore, type StoreApi } from 'zustand/vanilla';
import { PROGRAM } from '../algorithms';
import type { Stage } from '../algorithms/run';
import type { Settings } from '../algorithms/settings';
import type { InputError } from '../graph/input-error';
import type { Positions } from '../graph/positions';
import { toHash, tourHash } from '../saved/link';
import type { OpenReport } from '../saved/report';
import { FIRST_SESSION, type FileSource, type Session, type Source, type TextSource } from '../saved/session';
import { START } from '../steps/cursor';
import type { Chapter, Stop } from '../teaching/tour';
import type { AskGraph, AskRun } from '../worker/calls';
import type { Ending, Progress, RunFacts } from '../worker/live-run';
import type { GraphFacts } from '../worker/loaded-graph';
import type { Step } from '../worker/calls/run';

export interface OpenGraph extends Omit<GraphFacts, 'positions'> {
  source: Source;
  name: string;
  /** Shared by a graph and what editing or rereading makes of it. They take one entry in the browser's history. */
  lineage: number;
  /** Aborts when another graph takes its place. */
  closed: AbortSignal;
  ask: AskGraph;
  /** Starts a run, which lasts until `signal` aborts. */
  start(settings: Settings, signal: AbortSignal): Promise<RunFacts & { ask: AskRun }>;
}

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

export interface EditorState {
  text: string;
  fault?: InputError;
  /** What the last change did beside the obvious. */
  remark?: string;
  canUndo: boolean;
  canRedo: boolean;
}

/** The verdict on a prediction, with the pseudocode line that decides it. */
export interface Feedback {
  /** Absent when the answer was shown without a prediction. */
  right?: boolean;
  text: string;
  part: 'loop' | 'reduce';
  line: string;
}

export type DialogName =
  'about' | 'figure' | 'generate' | 'glossary' | 'readAs' | 'share' | 'shortcuts' | 'spark' | 'worksheet';

/** The parts of a session that the state holds just as they are stored. */
const SHOWN = [
  'settings',
  'rival',
  'view',
  'grain',
  'compared',
  'focus',
  'predicting',
  'picture',
  'machines',
  'program',
] as const;

export type Shown = Pick<Session, (typeof SHOWN)[number]>;

/** `graph`, `settings`, `run` and `step` always change together, so no panel ever mixes two runs. */
export interface State extends Shown {
  graph?: OpenGraph;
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
  report?: OpenReport & { name: string };
  editor?: EditorState;
  /** Whether the open graph is the user's draft, which is saved as it changes. */
  drafting: boolean;
  answers: ReadonlyMap<string, boolean>;
  feedback?: Feedback;
  presenting: boolean;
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
    ...shownIn(FIRST_SESSION),
    positions: new Map(),
    placed: false,
    layout: 0,
    playing: false,
    speed: 1,
    stepping: false,
    drafting: false,
    answers: new Map(),
    presenting: false,
    embedded: false,
  }));
}

function showsRecording({ view, settings, rival }: State): boolean {
  return settings.algorithm === PROGRAM || (view === 'compare' && rival.algorithm === PROGRAM);
}

export function sessionOf(state: State): Session {
  // A recording is not stored, so its session opens where the program can be run again.
  const view = showsRecording(state) ? 'check' : state.view;
  return {
    ...shownIn(state),
    view,
    // A lecturer's link to a step must not carry the solution that they tried earlier.
    program: view === 'check' ? state.program : undefined,
    source: state.graph?.source ?? FIRST_SESSION.source,
    positions: state.placed ? state.positions : undefined,
    cursor: (state.settings.algorithm !== PROGRAM && state.step?.frame.cursor) || START,
    editing: state.editor !== undefined,
  };
}

/** The link to what is on the screen. Undefined when the graph is too big for one. */
export async function linkOf(state: State, changes?: Partial<Session>): Promise<string | undefined> {
  return state.tour ? tourHash(state.tour.stop.id) : toHash({ ...sessionOf(state), ...changes });
}

/** Whether anything changed that a link or a draft holds. */
export function sessionChanged(state: State, before: State): boolean {
  return ([...SHOWN, 'graph', 'positions', 'step', 'editor', 'tour'] as const).some(
    (field) => state[field] !== before[field],
  );
}

/** Answers may cross, so older news leaves the run as it is. */
export function withProgress(run: RunState, { known, stages, ending }: Progress): RunState {
  const isNews = known + stages.length > run.stages.length || (ending && !run.ending);
  return isNews ? { ...run, stages: run.stages.slice(0, known).concat(stages), ending } : run;
}
