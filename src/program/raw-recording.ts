import { pairCount, type Pairs } from '../common/pairs';
import { cellOf } from './notebook';
import type { Calls, CounterUse, ProgramRun, RecordedJob, Recording, Round, Task, Trace } from './recording';
import { graphOfEdges, placeIds, sameLinks } from './run-graph';

/* What `recorder/main.py` hands over. Its nodes are numbered as Python met them, and its counters go by name. */

/** A stretch of the cells that come with the JSON. */
type Cells = [start: number, end: number];

interface RawCalls {
  keys: Cells;
  emitted: Cells;
  ends: Cells;
  counted: number[];
  traces: Trace[] | null;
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

interface RawRun extends Pick<
  ProgramRun,
  'line' | 'exitLine' | 'splitLine' | 'printed' | 'reads' | 'restarts' | 'cutShort'
> {
  ids: string[];
  holdsText: boolean;
  ownEdges: string[][] | null;
  input: Cells;
  rounds: RawRound[];
  results: Cells[];
  lostWrite: ProgramRun['lostWrite'] | null;
}

export interface RawRecording extends Omit<Recording, 'runs' | 'stop'> {
  runs: RawRun[];
  stop: Recording['stop'] | null;
}

/** The values sent to each of `keys`, in the order of sending. */
function valuesOf(sent: Pairs, keys: Int32Array, nodeCount: number): Pick<Calls, 'values' | 'valueStarts'> {
  const places = new Int32Array(nodeCount).fill(-1);
  keys.forEach((key, place) => (places[key] = place));
  const valueStarts = new Int32Array(keys.length + 1);
  for (let i = 0; i < sent.length; i += 2) if (places[sent[i]] >= 0) valueStarts[places[sent[i]] + 1]++;
  for (let place = 0; place < keys.length; place++) valueStarts[place + 1] += valueStarts[place];
  const next = valueStarts.slice();
  const values = new Int32Array(valueStarts[keys.length]);
  for (let i = 0; i < sent.length; i += 2)
    if (places[sent[i]] >= 0) values[next[places[sent[i]]]++] = sent[i + 1];
  return { values, valueStarts };
}

function runOf(raw: RawRun, cells: Int32Array, task: Task): ProgramRun {
  const { ids, holdsText, ownEdges, lostWrite, ...plain } = raw;
  const own = ownEdges && graphOfEdges(ownEdges);
  const ownGraph = own !== null && !sameLinks(own, task.graph);
  const { graph, strays, nodes } = placeIds(ownGraph ? own : task.graph, ids, holdsText);
  const counters = [...new Set(raw.rounds.flatMap((round) => Object.keys(round.counters)))];

  const known = new Map<string, Int32Array>();
  const nodesIn = (stretch: Cells): Int32Array => {
    const found = known.get(stretch.join()) ?? cells.subarray(...stretch).map((id) => nodes[id]);
    known.set(stretch.join(), found);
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
    const { traces } = calls;
    const traced = traces && { traces: order.map((call) => traces[call]) };
    return {
      keys,
      ...valuesOf(calls.sorted ? nodesIn(calls.sorted) : sent, keys, graph.ids.length),
      emitted,
      emittedStarts,
      counted,
      ...traced,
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
    ownGraph,
    strays,
    counters,
    lostWrite: lostWrite ?? undefined,
    input: nodesIn(raw.input),
    results: raw.results.map(nodesIn),
    rounds: raw.rounds.map((round) => ({
      ...round,
      jobs: round.jobs.map(jobOf),
      pairs: nodesIn(round.pairs),
      counters: counters.map((name) => round.counters[name] ?? { once: 0, line: 0 }),
    })),
  };
}

export function recordingOf(raw: RawRecording, cells: Int32Array, task: Task): Recording {
  const inCell = <Entry extends { line: number }>(entry: Entry): Entry & { cell?: number } => ({
    ...entry,
    cell: cellOf(task.program, entry.line)?.cell,
  });
  const errors = raw.errors.map(inCell);
  const failedCells = errors.flatMap(({ cell, line, message }) => (cell ? { cell, line, why: message } : []));
  return {
    ...raw,
    runs: raw.runs.map((run) => runOf(run, cells, task)),
    errors,
    skipped: [...raw.skipped.map(inCell), ...failedCells].sort((a, b) => a.line - b.line),
    stop: raw.stop ?? undefined,
  };
}
