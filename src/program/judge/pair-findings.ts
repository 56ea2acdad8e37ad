import { algorithmNamed } from '../../engine/algorithms';
import { ccf } from '../../engine/algorithms/ccf';
import { Run } from '../../engine/algorithms/run';
import { iterationsOf } from '../../engine/algorithms/stages';
import { pairCount, sameCells, withoutLoops, type Pairs } from '../../engine/common/pairs';
import { counted, formatNumber } from '../../engine/common/wording';
import type { Work } from '../../engine/common/work';
import type { RankedGraph } from '../../engine/graph/ranked';
import { sortPairs } from '../../engine/sorting/sorting';
import { callAt, type Calls, type Round } from '../recording';
import type { Agreement } from './agreement';
import type { ProgramFinding } from './judgement';
import { inOtherOrder } from './other-order';
import type { Words } from './words';

const MOST_COUNTS_LISTED = 8;

function* resultIn(
  graph: RankedGraph,
  { settings }: Agreement,
): Work<{ counts: number[]; names: Map<string, string> }> {
  const run = new Run(graph, { ...settings, idOrder: graph.idOrder });
  yield* run.work();
  return {
    counts: iterationsOf(run.stages).map(({ jobs }) => jobs[0].counts[0]),
    names: new Map(Array.from(run.components ?? [], (label, node) => [graph.ids[node], graph.ids[label]])),
  };
}

export function* textIds(agreement: Agreement): Work<ProgramFinding | undefined> {
  const { run, settings } = agreement;
  const asNumbers = run.graph.idOrder === 'text' && inOtherOrder({ ...run, rounds: [] });
  if (!asNumbers) return undefined;
  const [text, numbers] = [
    yield* resultIn(run.graph, agreement),
    yield* resultIn(asNumbers.graph, agreement),
  ];
  const renamed = [...text.names].find(([id, label]) => numbers.names.get(id) !== label);
  const recounted = !sameCells(text.counts, numbers.counts);
  if (!renamed && !recounted) return undefined;
  const list = (counts: number[]): string =>
    counts.slice(0, MOST_COUNTS_LISTED).join(', ') + (counts.length > MOST_COUNTS_LISTED ? '…' : '');
  const effects = [
    renamed &&
      `A component is named ${renamed[1]} where its smallest number is ${numbers.names.get(renamed[0])}.`,
    recounted &&
      `${algorithmNamed(settings.algorithm).title} counts ${list(text.counts)} this way, and ${list(numbers.counts)} with numbers.`,
  ];
  const cure =
    run.api === 'DataFrame'
      ? 'Read them with inferSchema=True, or cast both columns to int.'
      : 'Convert them with int() where you split each line.';
  const message = `It compares ids as text, so 10 comes before 9. ${effects.filter(Boolean).join(' ')} ${cure}`;
  return { kind: 'text-ids', message, line: run.splitLine || undefined };
}

function repeatsIn(pairs: Pairs, nodeCount: number): number {
  const apart = withoutLoops(pairs);
  return pairCount(apart) - pairCount(sortPairs(apart, nodeCount, 'drop'));
}

/** Whether some key got a value twice that CCF passes on, and passed it on only once. */
function dropsRepeats(calls: Calls): boolean {
  return calls.keys.some((key, place) => {
    const { values, emitted } = callAt(calls, place);
    const got = values.toSorted();
    const passed = got.filter((value) => value !== got[0] && value !== key);
    return got[0] < key && new Set(passed).size < passed.length && pairCount(emitted) <= passed.length;
  });
}

export function noDedup(
  { run, settings, agreed, expected }: Agreement,
  { place }: Words,
): ProgramFinding | undefined {
  if (settings.algorithm !== ccf.name) return undefined;
  const { rounds, graph } = run;
  const callsOf = ({ jobs }: Round): Calls | undefined => jobs.find(({ calls }) => calls)?.calls;
  const repeating = rounds
    .slice(0, Math.max(Math.min(agreed, expected.length) - 1, 0))
    .flatMap(({ pairs }, round) => (repeatsIn(pairs, graph.ids.length) > 0 ? round : []));
  const swelling = repeating.find(
    (round) => withoutLoops(rounds[round + 1].pairs).length > expected[round + 1][0].emitted.length,
  );
  const shuffled = repeating.find(
    (round) => (callsOf(rounds[round + 1])?.values.length ?? 0) >= rounds[round].pairs.length,
  );
  const areDropped = (): boolean => rounds.map(callsOf).some((calls) => calls && dropsRepeats(calls));
  const at = swelling ?? (shuffled === undefined || areDropped() ? undefined : shuffled);
  if (at === undefined) return undefined;
  const { pairs, line } = rounds[at];
  const effect =
    swelling === undefined
      ? 'gets them all. On a larger graph they pile up, and are counted'
      : 'emits and counts the repeats again, so they pile up';
  const message =
    `Round ${at + 1} hands on ${counted(pairCount(pairs), 'pair')}, with ${counted(repeatsIn(pairs, graph.ids.length), 'repeat')} among them. ` +
    `The next round ${effect}. Add CCF-Dedup${line ? `: call distinct() on the result of ${place(line)}` : ''}.`;
  return { kind: 'no-dedup', message, line: line || undefined, round: at + 1 };
}

export function stopsEarly({ run, settings }: Agreement, { place }: Words): ProgramFinding {
  const { rounds, exitLine, lostWrite, counters } = run;
  const last = rounds[rounds.length - 1];
  const busy = last.counters.findIndex(({ once }) => once > 0);
  const cause = lostWrite
    ? `At ${place(lostWrite.line)} a task assigns to ${lostWrite.name}. That changes only the task’s own copy, and the driver never sees it: count with sc.accumulator(0).`
    : `${busy >= 0 ? `That round still counted ${formatNumber(last.counters[busy].once)} in ${counters[busy]}. ` : ''}Go on until a round changes nothing.`;
  const message =
    `Its pairs are those of ${algorithmNamed(settings.algorithm).title}, but it stops${exitLine ? ` at ${place(exitLine)}` : ''} after round ${rounds.length}, ` +
    `before they have settled. ${cause}`;
  const line = lostWrite?.line ?? (exitLine || undefined);
  return { kind: 'stops-early', message, line, round: rounds.length };
}
