import type { IdOrderChoice } from '../graph/id-order';
import type { Pairs } from '../common/pairs';
import type { RankedGraph } from '../graph/ranked';
import type { Counter, Job, JobResult } from '../mapreduce/job';
import type { Sentence } from '../mapreduce/sentence';

export interface Options {
  idOrder: IdOrderChoice;
  asGiven: boolean;
  dedup: boolean;
}

export const DEFAULT_OPTIONS: Options = { idOrder: 'auto', asGiven: false, dedup: true };

/** What to draw beyond a job's own pairs. */
export interface Picture {
  /** Edges that stay as they are. When they are given, the job's pairs are not drawn as edges. */
  edges?: Pairs;
  /** Set when the job does not read `edges`, so that none is marked as heard. */
  unread?: boolean;
  arrows?: boolean;
  /** (child, parent). */
  tree?: Pairs;
  /** Edges that are out of use. */
  cut?: Pairs;
  /** Flags the nodes that have left the computation. */
  gone?: Uint8Array;
  /** A node's labels, each with a prefix such as "+". NONE where it has none yet. */
  labels?: { prefix: string; of: Int32Array }[];
  /** The component that each node holds so far. Left out, it is the node that it hangs on. */
  component?: Int32Array;
}

export interface JobCall {
  job: Job;
  input: Pairs;
  /** The line of the algorithm's `loop` that runs this job. */
  line: string;
  /** Set when only the next job reads the output, in this iteration or the next, so that its memory can be used again. */
  passesTo?: 'job' | 'iteration';
  /** The picture once the reducers have emitted this much. */
  picture?: (emitted: Pairs, aside: Pairs) => Picture;
  /** The picture at the iteration's close, where the loop changes it after the job. */
  closingPicture?: (output: Pairs) => Picture | undefined;
}

/** The close of an iteration, or of a phase around the loop. */
export interface Verdict {
  /** The line of `loop` that tests whether to go on. */
  line: string;
  /** Whether this was the last iteration. */
  stops: boolean;
  /** Set where `line` ends a loop that is only a part of the run. Predict asks about that loop. */
  loop?: { name: string; stops: boolean };
  sentence: Sentence;
}

export type RunEvent =
  | undefined
  | { kind: 'job'; call: JobCall; result: JobResult }
  | { kind: 'iteration'; verdict: Verdict }
  | { kind: 'phase' };

export type Running<Result> = Generator<RunEvent, Result, undefined>;

/** What an algorithm's loop talks to. */
export interface Cluster {
  run(call: JobCall): Running<JobResult>;
  /** Runs a job that is shown as a step but not counted as an iteration. */
  runPhase(call: JobCall): Running<JobResult>;
  endIteration(verdict: Verdict): Running<void>;
}

export interface Algorithm {
  /** Its name in the command, reports and links. */
  name: string;
  title: string;
  about: string;
  /** Says in a line how it reaches the goal, for the first step. */
  idea: string;
  source: string;
  /** The example that shows it off. */
  example: string;
  /** Whether it finds strongly connected components along arcs. */
  directed: boolean;
  /** Set when each job of an iteration is a move of its own, so that even the coarsest step stops after each. */
  movesByJob?: boolean;
  /**
   * Set when its first counter counts emitted pairs, so that it can be split into new links and old.
   * The iteration's later jobs then neither add a link nor drop one.
   */
  countsLinks?: boolean;
  /** The options that change its run, beside the id order. */
  switches: ('asGiven' | 'dedup')[];
  /** The name of the algorithm to try when it outgrows a limit. */
  fallback?: string;
  /** The mode of the Spark job that runs it. */
  sparkMode?: string;
  /** What it says about a student's job that this algorithm reproduces its figures. */
  diagnosis?: string;
  /** The counters that a job of this kind would log. */
  logs: Counter[];
  /** The pseudocode of the driver. */
  loop: Record<string, string>;
  /** Whether these options leave out a line of `loop`. */
  skips?(line: string, options: Options): boolean;
  /** The pairs that it starts from. */
  input(graph: RankedGraph, options: Options): Pairs;
  /** Returns each node's component, as that component's smallest node. */
  run(cluster: Cluster, input: Pairs, graph: RankedGraph, options: Options): Running<Int32Array>;
}
