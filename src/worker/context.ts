import type { LiveRun } from './live-run';
import type { LoadedGraph } from './loaded-graph';

export interface Context {
  signal: AbortSignal;
  /** Tells the page the share of the work that is done, from 0 to 1. */
  report: (share: number) => void;
  /** Hands buffers of the result to the page without a copy. */
  transfer: (...buffers: Transferable[]) => void;
}

export interface GraphContext extends Context {
  graph: LoadedGraph;
}

export interface RunContext extends GraphContext {
  run: LiveRun;
}
