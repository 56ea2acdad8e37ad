import { namedPairs, pairCount, type Pairs } from '../engine/common/pairs';
import type { Graph } from '../engine/graph/graph';
import { targetsOf } from '../engine/sorting/sorting';
import { cellOf } from './notebook';
import type {
  Calls,
  CounterUse,
  Order,
  Output,
  ProgramRun,
  Reading,
  RecordedJob,
  Recording,
  Round,
  RowTable,
  Trace,
} from './recording';
import { graphOfEdges, placeIds, sharedLinks } from './run-graph';

/* What `recorder/main.py` hands over. Its nodes are numbered as Python met them, and its counters go by name. */

/** A stretch of the cells that come with the JSON. */
type Cells = [start: number, end: number];

interface RawCalls {
  keys: Cells;
  emitted: Cells;
  ends: Cells;
  counted: number[];
  traces: Trace[] | null;
  /** One for each input of a DataFrame's shuffle, and one for its output. */
  tables?: { columns: string[]; rows: (string | number)[][][]; counts: number[] }[] | null;
  /** The records as a sorting shuffle handed them over. */
  sorted: Cells | null;
}

interface RawJob extends Pick<RecordedJob, 'operation' | 'lines'> {
  input: Cells;
  sent: Cells;
  output: Cells;
  calls: RawCalls | null;
  counts: Partial<Record<string, number>>;
}

interface RawRound extends Pick<Round, 'line' | 'printed'> {
  jobs: RawJob[];
  pairs: Cells;
  counters: Partial<Record<string, CounterUse>>;
}

type Placed = 'graph' | 'ownGraph' | 'strays' | 'counters' | 'input' | 'rounds' | 'results' | 'sequels';

interface RawRun extends Omit<ProgramRun, Placed | 'lostWrite'> {
  ids: string[];
  holdsText: boolean;
  /** Its edges, if they did not come straight from the graph's file. */
  ownEdges: string[][] | null;
  /** Whether the program had read the graph's file by then. */
  followsReading: boolean;
  input: Cells;
  rounds: RawRound[];
  results: Cells[];
  sequels: Cells[];
  lostWrite: ProgramRun['lostWrite'] | null;
}

export interface RawRecording extends Omit<Recording, 'runs' | 'stop' | 'outputs'> {
  outputs: (Omit<Output, 'readings'> & { readings: { kind: Reading['kind']; pairs: Cells }[] })[];
  runs: RawRun[];
  stop: Recording['stop'] | null;
}

/** The values sent to each of `keys`, in the order of sending. */
function valuesOf(sent: Pairs, keys: Int32Array, nodeCount: number): Pick<Calls, 'values' | 'valueStarts'> {
  const places = new Int32Array(nodeCount).fill(keys.length);
  keys.forEach((key, place) => (places[key] = place));
  const byPlace = sent.slice();
  for (let i = 0; i < sent.length; i += 2) byPlace[i] = places[sent[i]];
  // What was sent to any other key is gathered last, and cut off.
  const { starts, values } = targetsOf(byPlace, keys.length + 1);
  return { values: values.slice(0, starts[keys.length]), valueStarts: starts.slice(0, -1) };
}

/**
 * The graph of each run that has one of its own. A run that starts from only a part of the given graph has misread it,
 * unless it asked for a sample, or the same loop runs on the whole as well.
 */
function ownGraphs(runs: RawRun[], cells: Int32Array, given: Graph): (Graph | undefined)[] {
  if (runs.length === 1 && !runs[0].ownEdges && !runs[0].isSampled) return [undefined];
  const starts = runs.map((run) => {
    const { ownEdges, input, ids } = run;
    const graph = graphOfEdges(ownEdges ?? namedPairs(cells.subarray(...input), ids));
    return { ...run, graph, links: sharedLinks(graph, given) };
  });
  const whole = starts.filter(({ links }) => links.shared === links.mine && links.shared === links.theirs);
  return starts.map((start) => {
    const { graph, links, ownEdges, followsReading, isSampled, line } = start;
    if (whole.includes(start)) return undefined;
    if (isSampled || whole.some((other) => other.line === line)) return graph;
    const isMisread = followsReading && whole.length === 0 && 2 * links.shared >= links.mine;
    return ownEdges && !isMisread ? graph : undefined;
  });
}

function runOf(raw: RawRun, cells: Int32Array, given: Graph, own?: Graph): ProgramRun {
  const { ids, holdsText, lostWrite, ...plain } = raw;
  const { graph, strays, nodes } = placeIds(own ?? given, ids, holdsText);
  const counters = [...new Set(raw.rounds.flatMap((round) => Object.keys(round.counters)))];

  const known = new Map<string, Int32Array>();
  const nodesIn = (stretch: Cells): Int32Array => {
    let found = known.get(stretch.join());
    if (found) return found;
    known.set(stretch.join(), (found = cells.slice(...stretch)));
    for (let i = 0; i < found.length; i++) found[i] = nodes[found[i]];
    return found;
  };

  const callsOf = (calls: RawCalls, sent: Pairs): Calls => {
    const [met, given, ends] = [nodesIn(calls.keys), nodesIn(calls.emitted), cells.subarray(...calls.ends)];
    const order = Array.from(met.keys()).sort((a, b) => met[a] - met[b]);
    const keys = Int32Array.from(order, (call) => met[call]);
    const emitted = new Int32Array(given.length);
    const emittedStarts = new Int32Array(keys.length + 1);
    order.forEach((call, place) => {
      const part = given.subarray(2 * (ends[call - 1] ?? 0), 2 * ends[call]);
      emitted.set(part, 2 * emittedStarts[place]);
      emittedStarts[place + 1] = emittedStarts[place] + pairCount(part);
    });
    const counted = Float64Array.from(order, (call) => calls.counted[call]);
    const { traces, tables } = calls;
    const tablesOf = (call: number): RowTable[] =>
      (tables ?? []).map(({ rows, counts }) => ({
        rows: rows[call].map((row) => row.map(String)),
        count: counts[call],
      }));
    return {
      keys,
      ...valuesOf(calls.sorted ? nodesIn(calls.sorted) : sent, keys, graph.ids.length),
      emitted,
      emittedStarts,
      counted,
      ...(traces && { traces: order.map((call) => traces[call]) }),
      ...(tables && {
        tables: { columns: tables.map(({ columns }) => columns), byKey: order.map(tablesOf) },
      }),
    };
  };

  const jobOf = (job: RawJob): RecordedJob => ({
    ...job,
    input: nodesIn(job.input),
    sent: nodesIn(job.sent),
    output: nodesIn(job.output),
    calls: job.calls ? callsOf(job.calls, nodesIn(job.sent)) : undefined,
    counts: counters.map((name) => job.counts[name] ?? 0),
  });

  return {
    ...plain,
    graph,
    ownGraph: own !== undefined,
    strays,
    counters,
    lostWrite: lostWrite ?? undefined,
    input: nodesIn(raw.input),
    results: raw.results.map(nodesIn),
    sequels: raw.sequels.map(nodesIn),
    rounds: raw.rounds.map((round) => ({
      ...round,
      jobs: round.jobs.map(jobOf),
      pairs: nodesIn(round.pairs),
      counters: counters.map((name) => round.counters[name] ?? { once: 0, line: 0 }),
    })),
  };
}

export function recordingOf(raw: RawRecording, cells: Int32Array, order: Order): Recording {
  const inCell = <Entry extends { line: number }>(entry: Entry): Entry & { cell?: number } => ({
    ...entry,
    cell: cellOf(order.program, entry.line)?.cell,
  });
  const own = ownGraphs(raw.runs, cells, order.graph);
  const errors = raw.errors.map(inCell);
  const failedCells = errors.flatMap(({ cell, line, message }) => (cell ? { cell, line, why: message } : []));
  return {
    ...raw,
    runs: raw.runs.map((run, at) => runOf(run, cells, order.graph, own[at])),
    outputs: raw.outputs.map((output) => ({
      ...output,
      readings: output.readings.map(({ kind, pairs }) => ({ kind, pairs: cells.subarray(...pairs) })),
    })),
    errors,
    skipped: [...raw.skipped.map(inCell), ...failedCells].sort((a, b) => a.line - b.line),
    stop: raw.stop ?? undefined,
  };
}
