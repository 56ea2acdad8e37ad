import { create } from 'zustand';
import type { Stage } from '../algorithms/run';
import type { InputError } from '../graph/input-error';
import type { Positions } from '../graph/positions';
import type { OpenReport } from '../saved/report';
import { FIRST_SESSION, type Session, type Source } from '../saved/session';
import { START } from '../steps/cursor';
import type { Opened, RunFacts, Ticket } from '../worker/engine';
import type { Ending, Step } from '../worker/live-run';

export interface OpenGraph extends Omit<Opened, 'positions'> {
  source: Source;
  name: string;
}

export interface RunState extends RunFacts {
  ticket: Ticket;
  stages: Stage[];
  ending?: Ending;
}

export interface Notice {
  tone: 'error' | 'info';
  text: string;
  action?: { label: string; run: () => void };
}

export interface Editor {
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

export interface State extends Omit<Session, 'source' | 'positions' | 'cursor' | 'editing'> {
  graph?: OpenGraph;
  run?: RunState;
  rivalRun?: RunState;
  step?: Step;
  positions: Positions;
  /** Whether the user has placed the nodes, so that a link must hold their positions. */
  placed: boolean;
  /** Rises when the nodes are laid out anew, so that the view fits them again. */
  layout: number;
  playing: boolean;
  speed: number;
  /** The node that the pointer is on, in the graph or in a table. */
  pointed?: string;
  busy?: { text: string; share?: number; cancel: () => void };
  /** A step that is taking a while. */
  stepping: boolean;
  notice?: Notice;
  report?: OpenReport & { name: string };
  editor?: Editor;
  /** Whether the open graph is the user's draft, which is saved as it changes. */
  drafting: boolean;
  answers: ReadonlyMap<string, boolean>;
  feedback?: Feedback;
  presenting: boolean;
  embedded: boolean;
}

const { settings, rival, view, grain, compared, predicting } = FIRST_SESSION;

export const useStore = create<State>(() => ({
  ...{ settings, rival, view, grain, compared, predicting },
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

export const { getState, setState } = useStore;

export function sessionOf(state: State): Session {
  const { settings, rival, view, grain, compared, focus, predicting } = state;
  return {
    ...{ settings, rival, view, grain, compared, focus, predicting },
    source: state.graph?.source ?? FIRST_SESSION.source,
    positions: state.placed ? state.positions : undefined,
    cursor: state.step?.frame.cursor ?? START,
    editing: state.editor !== undefined,
  };
}
