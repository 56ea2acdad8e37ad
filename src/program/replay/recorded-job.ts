import type { JobCall } from '../../engine/algorithms/algorithm';
import type { Pairs } from '../../engine/common/pairs';
import { counted } from '../../engine/common/wording';
import { recordsOf, type Counter, type Job } from '../../engine/mapreduce/job';
import { say } from '../../engine/mapreduce/sentence';
import type { Calls, ProgramRun, RecordedJob } from '../recording';
import { callsPhase, type ReducePhase } from './calls-phase';
import { AS_IT_IS, BOTH_WAYS, mapOf, mapPhase } from './map-phase';
import { keepingPhase, listingPhase } from './output-phases';
import { PairTally } from './pair-tally';

const ADDED: Counter = {
  name: 'added',
  label: 'Added',
  meaning: 'The pairs that this step gives and did not read. Your job has no accumulator here.',
  caveat: 'Added is Starfold’s count of pairs not there before. Your program may count repeats too.',
};
const REMOVED: Counter = { name: 'removed', label: 'Removed', meaning: 'Pairs in, less pairs out.' };

type Phases = ReducePhase & ReturnType<typeof mapPhase>;

/** Every job shows a counter, so one that has no accumulator counts what it changes. */
function countingChanges(phases: Phases, input: Pairs, nodeCount: number): Phases & Pick<Job, 'counters'> {
  const isKeeping = phases.shuffle === 'by-pair';
  const read = isKeeping ? undefined : new PairTally(input, nodeCount);
  return {
    ...phases,
    counters: [isKeeping ? REMOVED : ADDED],
    reduce(key, values, task) {
      if (isKeeping) task.count(values.length);
      phases.reduce(key, values, {
        emit(a, b) {
          task.emit(a, b);
          if (!read) task.count(-1);
          else if (read.copiesOf(a, b) + read.copiesOf(b, a) === 0) task.count(1);
        },
        emitAside: (a, b) => task.emitAside(a, b),
        count: (amount, counter) => task.count(amount, counter),
        hold: (count) => task.hold(count),
        at: (line, min, value) => task.at(line, min, value),
      });
    },
  };
}

function jobCall(
  { name, title }: Pick<Job, 'name' | 'title'>,
  phases: Phases,
  counters: Counter[],
  { input, line, nodeCount }: { input: Pairs; line: number; nodeCount: number },
): JobCall {
  const job: Job = {
    ...(counters.length > 0 ? { ...phases, counters } : countingChanges(phases, input, nodeCount)),
    name,
    title,
    tellJob: ({ pairsIn, pairsOut }) =>
      say`${line > 0 ? `The step on line ${line}` : 'This round'} turns ${counted(pairsIn, 'pair')} into ${counted(pairsOut, 'pair')}.`,
  };
  return { job, input, line: String(line) };
}

/** A step of which only the pairs before and after are known. */
export function stepBetween(
  naming: Pick<Job, 'name' | 'title'>,
  { input, output, line }: { input: Pairs; output: Pairs; line: number },
  nodeCount: number,
  counters: Counter[] = [],
): JobCall {
  const keeping = line > 0 && keepingPhase(input, output, nodeCount, line);
  const read = keeping || input.length > 0 ? input : output;
  const phases = keeping
    ? { ...keeping, ...mapPhase(AS_IT_IS, line, `Line ${line} takes each pair whole.`) }
    : {
        ...listingPhase(recordsOf(BOTH_WAYS, read), output, line),
        ...mapPhase(
          BOTH_WAYS,
          line,
          'Only this step’s output is known, so its input is shown from both ends.',
        ),
      };
  return jobCall(naming, phases, counters, { input: read, line, nodeCount });
}

/** The accumulators that the job at this place adds to in any round, so that each keeps its place on the screen. */
function countersOf({ counters, rounds }: ProgramRun, place: number, { counts }: RecordedJob): Counter[] {
  return counters.flatMap((name, i) => {
    if (!rounds.some(({ jobs }) => jobs[place]?.counts[i])) return [];
    const meaning = `What one pass through this step adds to your accumulator ${name}.`;
    return { name, label: name, meaning, start: counts[i] };
  });
}

function reachesEveryCall({ keys }: Calls, sent: Pairs, nodeCount: number): boolean {
  const reached = new Uint8Array(nodeCount);
  for (let i = 0; i < sent.length; i += 2) reached[sent[i]] = 1;
  return keys.every((key) => reached[key]);
}

function titleOf({ rounds: [{ jobs }] }: ProgramRun, { operation, lines }: RecordedJob): string {
  const title = operation.replace('WithinPartitions', '…');
  return jobs.filter((job) => job.operation === operation).length > 1
    ? `${title}, line ${lines.shuffle}`
    : title;
}

/** The job that replays one shuffle of a round. */
export function recordedJob(run: ProgramRun, recorded: RecordedJob, place: number): JobCall {
  const { operation, lines, calls, sent, output } = recorded;
  const nodeCount = run.graph.ids.length;
  const naming = { name: `${operation}-${place + 1}`, title: titleOf(run, recorded) };
  const counters = countersOf(run, place, recorded);
  if (!calls || !reachesEveryCall(calls, sent, nodeCount))
    return stepBetween(naming, { input: recorded.input, output, line: lines.shuffle }, nodeCount, counters);

  const [first] = counters;
  // What the calls do not add themselves was added as the records were made.
  if (first) first.start = calls.counted.reduce((left, added) => left - added, first.start ?? 0);
  const { input, rule } = mapOf(recorded.input, sent, nodeCount);
  const phases = {
    ...mapPhase(rule, lines.map),
    ...callsPhase(calls, operation, lines.reduce || lines.shuffle, first?.name),
  };
  return jobCall(naming, phases, counters, { input, line: lines.shuffle, nodeCount });
}
