import { iterationsOf, Run, type Stage } from '../../algorithms/run';
import type { RankedGraph } from '../../graph/ranked';
import type { Work } from '../../common/work';
import type { Candidate } from './candidates';
import type { Figures } from './log';

export type CountReading = 'exact' | 'without-last' | 'cumulative';

/** One number that a job would print. */
export interface Logged {
  iteration: number;
  counter: string;
  value: number;
}

/** A candidate, run until it ended or could no longer give the figures. */
export interface Trial extends Candidate {
  iterations: Stage[];
  finished: boolean;
  /** The ways in which a job might log this run: each job's counter, and perhaps their sum by iteration. */
  logs: Logged[][];
  reading?: CountReading;
}

function logsOf({ stages, algorithm }: Run): Logged[][] {
  const names = algorithm.logs.map(({ name }) => name);
  const byIteration = iterationsOf(stages).map(({ jobs }, i) =>
    jobs
      .filter(({ counters }) => names.includes(counters[0].name))
      .map(({ counters, counts }) => ({ iteration: i + 1, counter: counters[0].label, value: counts[0] })),
  );
  const byJob = byIteration.flat();
  if (names.length > 1 || byJob.length === byIteration.length) return [byJob];
  const summed = byIteration.map((jobs) => ({
    ...jobs[0],
    value: jobs.reduce((sum, job) => sum + job.value, 0),
  }));
  return [byJob, summed];
}

function valuesOf(log: Logged[]): number[] {
  return log.map(({ value }) => value);
}

function runningTotals(values: number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

function same(a: number[], b: number[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

function withoutZeroRound(log: Logged[]): Logged[] {
  const last = log.at(-1)?.iteration;
  const isZeroRound = log.every(({ iteration, value }) => iteration !== last || value === 0);
  return isZeroRound ? log.filter(({ iteration }) => iteration !== last) : log;
}

function readingOfCounts(log: Logged[], counts: number[]): CountReading | undefined {
  if (same(valuesOf(log), counts)) return 'exact';
  const shortened = valuesOf(withoutZeroRound(log));
  if (same(shortened, counts)) return 'without-last';
  // A counter that is never reset never reaches 0, so the job may run on for any number of rounds.
  const totals = runningTotals(shortened);
  const repeatsTotal = counts.slice(totals.length).every((count) => count === totals.at(-1));
  return same(totals, counts.slice(0, totals.length)) && repeatsTotal ? 'cumulative' : undefined;
}

function readingOf(logs: Logged[][], { counts, iterations }: Figures): CountReading | undefined {
  const lengthOf = (log: Logged[]): number => log.at(-1)?.iteration ?? 0;
  if (counts) return logs.map((log) => readingOfCounts(log, counts)).find(Boolean);
  if (lengthOf(logs[0]) === iterations) return 'exact';
  return lengthOf(withoutZeroRound(logs[0])) === iterations ? 'without-last' : undefined;
}

function mayStillFit(run: Run, { counts, iterations = 0 }: Figures): boolean {
  if (!counts) return iterationsOf(run.stages).length <= iterations;
  const agrees = (values: number[]): boolean => values.every((value, i) => value === (counts[i] ?? 0));
  return logsOf(run).some((log) => agrees(valuesOf(log)) || agrees(runningTotals(valuesOf(log))));
}

export function* tryCandidate(graph: RankedGraph, candidate: Candidate, figures: Figures): Work<Trial> {
  const run = new Run(graph, candidate.settings);
  let stagesSeen = 0;
  for (const pause of run.work()) {
    if (run.stages.length > stagesSeen) {
      stagesSeen = run.stages.length;
      const loopEnded = run.stages.some(({ verdict }) => verdict?.stops);
      if (!loopEnded && !mayStillFit(run, figures)) break;
    }
    yield pause;
  }
  const logs = logsOf(run);
  const finished = run.components !== undefined;
  const reading = finished ? readingOf(logs, figures) : undefined;
  return { ...candidate, iterations: iterationsOf(run.stages), finished, logs, reading };
}
