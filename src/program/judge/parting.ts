import { algorithmNamed } from '../../engine/algorithms';
import { ccf } from '../../engine/algorithms/ccf';
import { ascendingOnce, listPairs, NO_PAIRS, sameCells, type Pairs } from '../../engine/common/pairs';
import { recordsOf, type JobResult } from '../../engine/mapreduce/job';
import { targetsOf } from '../../engine/sorting/sorting';
import { callAt, type Calls, type RecordedJob } from '../recording';
import { emittedAgain } from '../../engine/mapreduce/runner';
import { outputOf, type Agreement } from './agreement';
import type { ProgramFinding } from './judgement';
import { linksOf, without } from './links';
import type { Words } from './words';

/** What one key got and gave. */
interface Call {
  values: number[];
  emitted: Pairs;
  /** The value that came first, where the call is a recorded one. */
  first?: number;
}

type Parting = Pick<ProgramFinding, 'message' | 'line'> & { key: number };

const NO_CALL: Call = { values: [], emitted: NO_PAIRS };

/** Runs the algorithm's own reducer for one key at a time. */
function expectedCalls({ job, input }: JobResult, nodeCount: number): (key: number) => Call {
  const grouping = targetsOf(recordsOf(job, input), nodeCount);
  return (key) => {
    const values = ascendingOnce(grouping.values.subarray(grouping.starts[key], grouping.starts[key + 1]));
    return values.length === 0
      ? NO_CALL
      : { values, emitted: emittedAgain(job, key, Int32Array.from(values)) };
  };
}

function recordedCall(calls: Calls, place: number | undefined): Call {
  if (place === undefined) return NO_CALL;
  const { values, emitted } = callAt(calls, place);
  return { values: ascendingOnce(values), emitted, first: values[0] };
}

/** The pairs whose link is not among `others`, as they were written. For a single call's few pairs. */
function lackedBy(pairs: Pairs, others: Pairs): Pairs {
  const name = ([a, b]: number[]): string => `${Math.max(a, b)} ${Math.min(a, b)}`;
  const had = new Set(listPairs(others).map(name));
  return Int32Array.from(
    listPairs(pairs)
      .filter((pair) => pair[0] !== pair[1] && !had.has(name(pair)))
      .flat(),
  );
}

function difference(title: string, missing: Pairs, extra: Pairs, { pairs }: Words): string {
  if (extra.length === 0) return `${title} also emits ${pairs(missing)}.`;
  return missing.length > 0
    ? `${title} emits ${pairs(missing)}, and not ${pairs(extra)}.`
    : `${title} does not emit ${pairs(extra)}.`;
}

/** Whether a call did what CCF's reducer does if the first value is taken for the least, which it was not. */
function trustsOrder(key: number, { values, emitted, first }: Call): boolean {
  if (first === undefined || values.length === 0 || first === values[0]) return false;
  const targets = listPairs(emitted).map(([, target]) => target);
  return first < key
    ? targets.length > 0 && targets.every((target) => target === first)
    : targets.length === 0;
}

/** The line that emitted a call's last pair, or else the last that it ran. */
function decidingLine({ lines, calls }: RecordedJob, place: number | undefined): number {
  const ran = (place !== undefined && calls?.traces?.[place].lines) || [];
  const emitting = ran.findLast(({ emitted }, at) => emitted > (ran[at - 1]?.emitted ?? 0));
  return (emitting ?? ran.at(-1))?.line ?? lines.reduce;
}

function partingOfCalls(
  job: RecordedJob,
  expected: JobResult,
  title: string,
  nodeCount: number,
  words: Words,
): Parting | undefined {
  const { calls } = job;
  if (!calls || sameCells(linksOf(calls.emitted, nodeCount), linksOf(expected.output, nodeCount)))
    return undefined;
  const places = new Map(Array.from(calls.keys, (key, place) => [key, place]));
  const expectedCall = expectedCalls(expected, nodeCount);
  for (let key = 0; key < nodeCount; key++) {
    const [mine, theirs] = [recordedCall(calls, places.get(key)), expectedCall(key)];
    const [missing, extra] = [lackedBy(theirs.emitted, mine.emitted), lackedBy(mine.emitted, theirs.emitted)];
    if (missing.length + extra.length === 0) continue;
    const others = (call: Call): number[] => call.values.filter((value) => value !== key);
    const differs = difference(title, missing, extra, words);
    if (sameCells(others(mine), others(theirs))) {
      const line = decidingLine(job, places.get(key));
      const message = `For key ${words.node(key)}, with the values ${words.nodes(mine.values)}, your ${words.place(line)} gave ${words.pairs(mine.emitted)}. ${differs}`;
      const order = trustsOrder(key, mine)
        ? ` The first value to arrive was ${words.node(mine.first ?? key)}: Spark does not sort a key’s values.`
        : '';
      return { key, line, message: message + order };
    }
    const message =
      `Key ${words.node(key)} got ${words.nodes(mine.values)} from your ${words.place(job.lines.map)}, where in ${title} it gets ${words.nodes(theirs.values)}. ` +
      `It then gave ${words.pairs(mine.emitted)}. ${differs}`;
    return { key, line: job.lines.map, message };
  }
  return undefined;
}

function partingOfInput({ run }: Agreement, words: Words): Parting | undefined {
  const { graph, input } = run;
  const links = linksOf(input, graph.ids.length);
  const [missing, extra] = [without(graph.simple, links), without(links, graph.simple)];
  if (missing.length + extra.length === 0) return undefined;
  const first = linksOf(graph.edges.subarray(0, 2), graph.ids.length);
  if (extra.length === 0 && sameCells(missing, first)) {
    const message = `The pairs that it starts from lack ${words.pairs(missing)}, the file’s first edge. It seems to skip that line as a header, and this file has none.`;
    return { key: missing[0], message };
  }
  const faults = [
    missing.length > 0 && `lack ${words.pairs(missing)}`,
    extra.length > 0 && `hold ${words.pairs(extra)}, which the graph does not`,
  ];
  const hint = missing.length === 0 ? ' It may have taken a header or a line of counts for an edge.' : '';
  const message = `The pairs that it starts from are not the graph’s edges: they ${faults.filter(Boolean).join(', and ')}.${hint} Check how the lines are filtered and split.`;
  return { key: (missing.length > 0 ? missing : extra)[0], message };
}

function partingOfOutput(
  { run, agreed, settings }: Agreement,
  expected: JobResult[],
  title: string,
  words: Words,
): Parting {
  const nodeCount = run.graph.ids.length;
  const { pairs, line } = run.rounds[agreed];
  const [mine, theirs] = [linksOf(pairs, nodeCount), linksOf(outputOf(expected), nodeCount)];
  const [missing, extra] = [without(theirs, mine), without(mine, theirs)];
  const subject = line ? `The pairs of your ${words.place(line)}` : 'Your pairs';
  // Each of CCF's pairs is some key's doing, so a missing one can be traced without seeing the calls.
  const expectedCall =
    settings.algorithm === ccf.name && missing.length > 0 && expectedCalls(expected[0], nodeCount);
  for (let key = 0; expectedCall && key < nodeCount; key++) {
    const { values, emitted } = expectedCall(key);
    const lacking = without(linksOf(emitted, nodeCount), mine);
    if (lacking.length === 0) continue;
    const message = `${subject} lack ${words.pairs(lacking)}, which ${title} emits for key ${words.node(key)} with the values ${words.nodes(values)}.`;
    return { key, line, message };
  }
  const key = Math.min(missing[0] ?? nodeCount, extra[0] ?? nodeCount);
  const ofKey = (links: Pairs): string => words.pairs(links.filter((_, cell) => links[cell & ~1] === key));
  const message = `${subject} have ${ofKey(mine)} for node ${words.node(key)}, where ${title} has ${ofKey(theirs)}.`;
  return { key, line, message };
}

/** The first round and key at which a run parts from an algorithm. */
export function partingOf(agreement: Agreement, words: Words): ProgramFinding {
  const { run, agreed, settings } = agreement;
  const { title } = algorithmNamed(settings.algorithm);
  const expected = agreement.expected[Math.min(agreed, agreement.expected.length - 1)] ?? [];
  const theirs = expected.filter(({ job }) => job.shuffle !== 'by-pair');
  const mine = run.rounds[agreed].jobs.filter(({ calls }) => calls);
  const isBuiltAlike = run.reads === 'pairs' && mine.length === theirs.length;
  const titleAt = (at: number): string => (theirs.length > 1 ? theirs[at].job.title : title);
  const ofCalls = (): Parting | undefined =>
    mine
      .map((job, at) => partingOfCalls(job, theirs[at], titleAt(at), run.graph.ids.length, words))
      .find(Boolean);
  const ofRestart = (): Parting | undefined => {
    const parting = partingOfOutput(agreement, expected, title, words);
    const message = `It starts from the first round’s input again, and not from that round’s output. Assign the new pairs to the variable that the loop reads. ${parting.message}`;
    return { ...parting, message };
  };
  const { key, line, message } =
    (agreed === 0 ? partingOfInput(agreement, words) : undefined) ??
    (agreed > 0 && run.restarts ? ofRestart() : undefined) ??
    (isBuiltAlike ? ofCalls() : undefined) ??
    partingOfOutput(agreement, expected, title, words);
  return {
    kind: 'wrong-pairs',
    message: `It parts from ${title} in round ${agreed + 1}. ${message}`,
    line: line || undefined,
    round: agreed + 1,
    key: run.graph.ids[key],
  };
}
