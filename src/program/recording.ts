import type { Pairs } from '../engine/common/pairs';
import type { Format, ReadAs } from '../reading/reading';
import type { Graph } from '../engine/graph/graph';
import type { RankedGraph } from '../engine/graph/ranked';

/*
 * What a user's program did, as plain data that can be posted between workers.
 * A `line` counts from 1 in the program's listing, where its modules follow it, and is 0 where there is none.
 */

export interface SourceFile {
  /** A module's name is its path from the program's folder, such as `lib/steps.py`. */
  name: string;
  /** In a notebook, a line `# %%` opens each cell. */
  source: string;
}

/** A Python file, or a notebook's code cells laid end to end. */
export interface Program extends SourceFile {
  /** The files that it may import. */
  modules?: SourceFile[];
}

/** One run of a program, as Python is asked for it. */
export interface Order {
  program: Program;
  args?: string[];
  graph: Graph;
  /** The graph's file, if it is text. Without it the program reads the edges, with a tab between their ends. */
  text?: string;
  /** Messages then name a notebook's cells, and not the lines of its listing. */
  byCell?: boolean;
  /** Leaves out the traces, and gives up sooner on a loop. */
  brief?: boolean;
}

/** After one of these choices the file's own lines are no longer the graph that a program is judged against. */
const MENDS = [
  'skipTop',
  'skipBottom',
  'skip',
  'skipLike',
  'skipBadLines',
  'edits',
  'apart',
  'missing',
  'mergeAlike',
] as const;

/** Whether a program gets a graph's file as it is, for `Order.text`. */
export function isGivenAsText(format: Format, readAs: ReadAs = {}): boolean {
  const isMended = MENDS.some((choice) => [readAs[choice]].flat().some(Boolean));
  return !isMended && ['edges', 'counted', 'adjacency', 'cliques'].includes(format);
}

/** What the program's functions did with each key of one shuffle. Call i is for `keys[i]`, in id order. */
export interface Calls {
  keys: Int32Array;
  /** The nodes that call i got lie from `valueStarts[i]` up to `valueStarts[i + 1]`. */
  values: Int32Array;
  valueStarts: Int32Array;
  /** The pairs that call i gave lie from pair `emittedStarts[i]` up to pair `emittedStarts[i + 1]`. */
  emitted: Pairs;
  emittedStarts: Int32Array;
  /** What each call added to the first of the run's `counters` that this job counts in. */
  counted: Float64Array;
  /** Only on small graphs. */
  traces?: Trace[];
  /** For a DataFrame's shuffle on a small graph: the rows of each input, and last the rows that come out. */
  tables?: { columns: string[][]; byKey: RowTable[][] };
}

/** What one call got and gave. */
export function callAt(calls: Calls, place: number): { values: Int32Array; emitted: Pairs } {
  const { values, valueStarts, emitted, emittedStarts } = calls;
  return {
    values: values.subarray(valueStarts[place], valueStarts[place + 1]),
    emitted: emitted.subarray(2 * emittedStarts[place], 2 * emittedStarts[place + 1]),
  };
}

export interface RowTable {
  /** The first few, as `show` would print their cells. */
  rows: string[][];
  count: number;
}

/** One call, line by line. */
export interface Trace {
  /** Each line that ran, with the call's totals and the function's variables just after it. */
  lines: { line: number; emitted: number; counted: number; variables: [name: string, value: string][] }[];
}

/** One shuffle, with the steps that lead to it and those that follow it. */
export interface RecordedJob {
  /** The method that shuffles, such as `groupByKey` or `distinct`. */
  operation: string;
  /** Where the program makes the records, shuffles them, and defines the function that gets each key. */
  lines: { map: number; shuffle: number; reduce: number };
  input: Pairs;
  /** The records that went into the shuffle, as (key, value). */
  sent: Pairs;
  output: Pairs;
  /** Absent where the keys are not nodes, as in `distinct`. */
  calls?: Calls;
  /** What one pass through this job adds to each of the run's `counters`. */
  counts: number[];
}

/** One accumulator in one round. */
export interface CounterUse {
  /** What one pass through the round's steps adds: the true count. */
  once: number;
  /** The line that adds to it. */
  line: number;
  /** The last time that the program read it in this round. */
  read?: CounterRead;
}

export interface CounterRead {
  line: number;
  value: number;
  /** How much of `value` it held already when the round before read it. */
  carried: number;
  /** How much of `value` came from steps that had run before, and the calls that ran them again. */
  repeated: number;
  repeatedBy: { operation: string; line: number }[];
  /** How much of `once` Spark had not yet run. */
  pending: number;
}

export interface Round {
  jobs: RecordedJob[];
  /** The pairs that it hands on, as it wrote them, with any repeats. */
  pairs: Pairs;
  /** The line that makes `pairs`. */
  line: number;
  /** In the order of the run's `counters`. */
  counters: CounterUse[];
  /** How many characters of `Recording.printed` stood there when the round ended. */
  printed: number;
}

export type Api = 'RDD' | 'DataFrame';

/** One loop over one graph. A program may have several. */
export interface ProgramRun {
  /** Ranked as the program holds its ids, numbers or text. Every node in this run is an index into it. */
  graph: RankedGraph;
  /** Set when the program brought this graph itself, and did not read the one that it was given. */
  ownGraph: boolean;
  /** Ids that the program made up or misread. They stand in `graph` as lone nodes. */
  strays: string[];
  /** Absent for rounds that were only seen as saved files. */
  api?: Api;
  /** Set when it starts from a sample of the graph. */
  isSampled?: boolean;
  /** Set when a round's records reach the next through the driver, and not through Spark. */
  leavesSpark?: boolean;
  /** Set on a single round that no loop holds. */
  isLone?: boolean;
  /** The line of its `while` or `for`. */
  line: number;
  /** The line at which it left the loop. */
  exitLine: number;
  /** Where its ids are text, the line that makes pairs of them. */
  splitLine?: number;
  /** The names of its accumulators. */
  counters: string[];
  /** The pairs that the first round starts from. */
  input: Pairs;
  /** How many characters had been printed before the first round. */
  printed: number;
  rounds: Round[];
  /** What the program takes out of the loop, in each way that it can be read as pairs. */
  results: Pairs[];
  /** Likewise, what later steps make of that. */
  sequels: Pairs[];
  /** What a round reads: only the pairs of the round before, or more, such as the edges. Absent if unknown. */
  reads?: 'pairs' | 'more';
  /** Set when each round starts from the first round's input again. */
  restarts?: boolean;
  /** A variable of the driver's that a task assigns to, which changes only the task's copy. */
  lostWrite?: { name: string; line: number };
  /** Set when an error or a limit ended the loop. */
  cutShort: boolean;
}

export interface ProgramError {
  /** Python's own words: "NameError: name 'valeus' is not defined". */
  message: string;
  line: number;
  /** The notebook's code cell, counted from 1. */
  cell?: number;
  /** Set when Starfold lacks something, and Spark would have gone on. */
  isGap: boolean;
  /** Set when another layout of the file might cure it. */
  isMisreading: boolean;
  /** The column that it asked for in vain, or ''. */
  missingColumn: string;
  /** What it kept from running: the rest of a loop over Spark's steps, a line that saves, or what a later cell uses. */
  cutsLoop: boolean;
  cutsSaving: boolean;
  isBuiltOn: boolean;
}

/** One way to read an output as pairs. Its cells are places in `Recording.outputIds`. */
export interface Reading {
  /** Two columns; the members of a list with a column; or a guess at rows that make no table. */
  kind: 'columns' | 'members' | 'loose';
  pairs: Pairs;
}

/** Something that a program saved, collected or was left holding. It may be its answer. */
export interface Output {
  how: 'saved' | 'collected' | 'held';
  /** The path, the method or the variable. */
  name: string;
  line: number;
  /** The place of the run that it comes of, or else that it follows. */
  run: number | null;
  isInLoop: boolean;
  /** Whether Spark made it of that run's records, and what it did to them afterwards. */
  isOfLoop: boolean;
  isReworked: boolean;
  isAggregated: boolean;
  isSample: boolean;
  isReadBack: boolean;
  rows: number;
  readings: Reading[];
}

export interface ProgramStop {
  limit: 'standing-still' | 'rounds' | 'time' | 'printing' | 'memory';
  message: string;
  line: number;
}

/** A part of the program that was left out, or a notebook's cell that failed. */
export interface Skipped {
  cell?: number;
  line: number;
  why: string;
}

export interface Recording {
  /** Its standard output, exactly. */
  printed: string;
  /** Its standard error, with what its tasks printed, which Spark sends there too. */
  logged: string;
  runs: ProgramRun[];
  /** The files that it saved, by path. */
  saved: { path: string; lines: number; head: string[] }[];
  skipped: Skipped[];
  /** At most one for a file; in a notebook, one for each cell that failed. */
  errors: ProgramError[];
  /** What Starfold lacked where the program's own handler caught the error. */
  caughtGaps: { message: string; line: number }[];
  stop?: ProgramStop;
  outputs: Output[];
  outputIds: string[];
  wantsArguments: boolean;
  readsGraph: boolean;
  /** How many tasks of shuffles it ran, as a measure of its work. */
  shuffles: number;
  /** Why its rounds could not be recorded. That is Starfold's fault. */
  fault?: string;
}

export const NOTHING_RECORDED: Recording = {
  printed: '',
  logged: '',
  runs: [],
  saved: [],
  skipped: [],
  errors: [],
  caughtGaps: [],
  outputs: [],
  outputIds: [],
  wantsArguments: false,
  readsGraph: false,
  shuffles: 0,
};
