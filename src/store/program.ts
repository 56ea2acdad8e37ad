import { createStore } from 'zustand/vanilla';
import type { FiguresVerdict } from '../analysis/diagnosis/figures';
import type { OutputCheck } from '../worker/check-calls';
import type { Notices } from './notices';
import type { Runs } from './runs';
import type { Screen } from './screen';
import type { Sources } from './sources';
import type { Store } from './state';
import type { Stepping } from './stepping';
import type { World } from './world';

export interface ProgramNeeds {
  state: Store;
  notices: Notices;
  screen: Screen;
  stepping: Stepping;
  runs: Runs;
  sources: Sources;
  world: World;
}

export interface CheckState {
  log: string;
  /** What was guessed in reading the log. */
  notes?: string[];
  counts: string;
  iterations: string;
  outputs: File[];
  /** With the graph that it is true of. */
  result?: { graph: unknown; figures?: FiguresVerdict; output?: OutputCheck };
}

/** Owns what the user has brought of their own job. It outlives the view, so following an answer loses nothing. */
export class Program {
  readonly check = createStore<CheckState>(() => ({ log: '', counts: '', iterations: '', outputs: [] }));

  constructor(private readonly needs: ProgramNeeds) {}

  /** Takes the files that the user dropped or chose: a graph, or something of their job. */
  openFiles = (files: File[]): Promise<void> => this.needs.sources.openFiles(files);

  changeCheck = (change: Partial<CheckState>): void => this.check.setState({ ...change, result: undefined });
}
