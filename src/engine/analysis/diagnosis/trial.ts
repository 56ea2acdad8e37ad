import { Run, type Stage } from '../../algorithms/run';
import { iterationsOf } from '../../algorithms/stages';
import type { RankedGraph } from '../../graph/ranked';
import type { Work } from '../../common/work';
import { formatNumber } from '../../common/wording';
import type { Candidate } from './candidates';
import { mayFit, staysClose, type Logged } from './fit';
import type { Figures } from './log';

/** A candidate, run until it ended or could no longer give the figures. */
export interface Trial extends Candidate {
  iterations: Stage[];
  finished: boolean;
  /** The ways in which a job might log this run: each job's counter, and perhaps their sum by iteration. */
  logs: Logged[][];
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

function mayStillFit(run: Run, { counts, iterations = 0 }: Figures): boolean {
  if (!counts) return iterationsOf(run.stages).length <= iterations;
  return logsOf(run).some((log) => mayFit(log, counts) || staysClose(log, counts));
}

export function* tryCandidate(graph: RankedGraph, candidate: Candidate, readings: Figures[]): Work<Trial> {
  const run = new Run(graph, candidate.settings);
  yield* run.workUntil(() => !run.hasSettled && !readings.some((figures) => mayStillFit(run, figures)));
  const finished = run.components !== undefined;
  return { ...candidate, iterations: iterationsOf(run.stages), finished, logs: logsOf(run) };
}

/** One figure this large does not agree by chance, as a small one may. */
const TELLING_FIGURE = 100;

/** Where a trial parts from the figures. */
interface Miss {
  trial: Trial;
  /** How many of the first figures it gives. */
  agreed: number;
  iteration: number;
  text: string;
}

function missOf(trial: Trial, log: Logged[], counts: number[]): Miss | undefined {
  let agreed = 0;
  while (agreed < log.length && log[agreed].value === counts[agreed]) agreed++;
  // CRACKER's first figure is the number of nodes, which a log may well hold for another reason.
  const isTelling = agreed > 1 || (agreed === 1 && counts[0] >= TELLING_FIGURE);
  if (!isTelling && !(log.length > 1 && staysClose(log.slice(0, 2), counts))) return undefined;
  const opening = agreed > 0 ? `It gives your first ${agreed === 1 ? 'figure' : `${agreed} figures`}. ` : '';
  if (agreed === log.length) {
    const iteration = trial.iterations.length;
    const text = `${opening}It ends after iteration ${iteration}, but your job goes on.`;
    return { trial, agreed, iteration, text };
  }
  const { iteration, counter, value } = log[agreed];
  const yours =
    agreed < counts.length
      ? `your job has ${formatNumber(counts[agreed])}`
      : 'your figures have ended: the job may have stopped early';
  const text = `${opening}In iteration ${iteration} it has ${counter} ${formatNumber(value)}, where ${yours}.`;
  return { trial, agreed, iteration, text };
}

/** The trial that comes nearest to the counts, unless all are so far off that naming one would mislead. */
export function nearestTrial(trials: Trial[], counts: number[]): Miss | undefined {
  return trials
    .flatMap((trial) => trial.logs.flatMap((log) => missOf(trial, log, counts) ?? []))
    .sort((a, b) => b.agreed - a.agreed || a.trial.doubt - b.trial.doubt)[0];
}
