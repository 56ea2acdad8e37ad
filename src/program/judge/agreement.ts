import { alternating } from '../../engine/algorithms/alternating';
import { ccf } from '../../engine/algorithms/ccf';
import { cracker } from '../../engine/algorithms/cracker';
import { hashMin } from '../../engine/algorithms/hash-min';
import { DEFAULT_SETTINGS, type Settings } from '../../engine/algorithms/settings';
import { NO_PAIRS, sameCells, type Pairs } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import type { JobResult } from '../../engine/mapreduce/job';
import type { ProgramRun, RecordedJob, Round } from '../recording';
import { Run } from '../../engine/algorithms/run';
import { MAX_ITERATIONS, MAX_JOB_PAIRS } from '../../engine/graph/limits';
import type { RankedGraph } from '../../engine/graph/ranked';
import { isLabelling, likeness, linksOf } from './links';
import { inOtherOrder } from './other-order';

/** How far a run follows one algorithm. */
export interface Agreement {
  /** The run, in the id order that the algorithm was given. */
  run: ProgramRun;
  settings: Settings;
  /** How many of its first rounds have the algorithm's pairs. */
  agreed: number;
  /** The algorithm's jobs for each of those rounds and the next, as far as it has any. */
  expected: JobResult[][];
  /** How many rounds the algorithm takes, if it takes at most one more than the run. */
  takes?: number;
  /** How alike the two are in the round where they part, less the doubt that it is this algorithm at all. */
  nearness: number;
}

interface Candidate {
  algorithm: string;
  /** Set when each of its jobs is a round of the program. */
  byJob?: boolean;
  /** From how the run is built: 0 if just like this algorithm, and Infinity if it cannot be. */
  doubt(run: ProgramRun): number;
}

/** A join that brings each key's least value back to its rows is the second half of one job. */
function keyedJobs({ jobs }: Round): RecordedJob[] {
  return jobs.filter(({ calls, operation }) => calls && !/join/i.test(operation));
}

function doubtOfTwoJobs({ rounds: [first] }: ProgramRun, doubt: number): number {
  return first.jobs.length === 0 || keyedJobs(first).length >= 2 ? doubt : Infinity;
}

// Pairs alone can mislead: a CCF that only turns its edges round has Hash-Min's first pairs.
const CANDIDATES: Candidate[] = [
  {
    algorithm: ccf.name,
    doubt: ({ reads, rounds: [{ pairs }] }) =>
      Number(reads === 'more' && pairs.length > 0 && isLabelling(pairs)),
  },
  { algorithm: hashMin.name, doubt: ({ reads }) => (reads === 'pairs' ? Infinity : 0.2) },
  { algorithm: alternating.name, doubt: (run) => doubtOfTwoJobs(run, 0.2) },
  { algorithm: cracker.name, doubt: (run) => doubtOfTwoJobs(run, 0.4) },
  {
    algorithm: alternating.name,
    byJob: true,
    doubt: ({ rounds }) => (keyedJobs(rounds[0]).length > 1 ? Infinity : 1),
  },
];
const DOUBT_OF_OTHER_ORDER = 0.5;

export function outputOf(jobs: JobResult[] | undefined): Pairs {
  return jobs?.at(-1)?.output ?? NO_PAIRS;
}

function* follow(run: ProgramRun, links: Pairs[], { algorithm, byJob, doubt }: Candidate): Work<Agreement> {
  const { graph } = run;
  const settings = { ...DEFAULT_SETTINGS, algorithm, idOrder: graph.idOrder };
  const roundsOf = (iterations: JobResult[][]): JobResult[][] =>
    byJob ? iterations.flat().map((job) => [job]) : iterations;
  const linksAfter = (jobs?: JobResult[]): Pairs => linksOf(outputOf(jobs), graph.ids.length);
  let agreed = 0;
  const agreesSoFar = (rounds: JobResult[][]): boolean => {
    while (
      agreed < Math.min(rounds.length, links.length) &&
      sameCells(links[agreed], linksAfter(rounds[agreed]))
    )
      agreed++;
    return agreed === rounds.length;
  };
  const { iterations, ended } = yield* referenceRun(graph, settings, (each) => agreesSoFar(roundsOf(each)));
  const expected = roundsOf(iterations);
  // The run does not ask about its last iteration.
  agreesSoFar(expected);
  const last = linksAfter(expected[agreed] ?? expected.at(-1));
  // A program may go on after the algorithm has stopped, so long as nothing changes.
  if (ended && agreed === expected.length)
    while (agreed < links.length && sameCells(links[agreed], last)) agreed++;
  const firstJob = agreed < links.length && keyedJobs(run.rounds[agreed]).at(0);
  // A slip in a round's second job leaves the first as it should be.
  const ofFirstJob =
    firstJob &&
    expected[agreed]?.length > 1 &&
    sameCells(linksOf(firstJob.output, graph.ids.length), linksAfter([expected[agreed][0]]));
  const alike = agreed === links.length || ofFirstJob ? 1 : likeness(links[agreed], last);
  const takes = ended ? expected.length : undefined;
  return { run, settings, agreed, expected, takes, nearness: alike - doubt(run) };
}

export function isWhole({ agreed, run }: Agreement): boolean {
  return agreed === run.rounds.length;
}

function* agreementsIn(run: ProgramRun): Work<Agreement[]> {
  const links = run.rounds.map(({ pairs }) => linksOf(pairs, run.graph.ids.length));
  const agreements: Agreement[] = [];
  for (const candidate of CANDIDATES.filter(({ doubt }) => doubt(run) < Infinity)) {
    const agreement = yield* follow(run, links, candidate);
    // One job alone says little of two that take turns, so it counts only where nothing else fits.
    const least = agreements.some(({ agreed }) => agreed > 0) || run.rounds.length > 1 ? 2 : 1;
    if (!candidate.byJob || agreement.agreed >= least) agreements.push(agreement);
  }
  return agreements;
}

/** The run held against each algorithm that it could be, nearest first. */
export function* agreementsOf(run: ProgramRun): Work<Agreement[]> {
  const agreements = yield* agreementsIn(run);
  const other = agreements.some(isWhole) ? undefined : inOtherOrder(run);
  for (const each of other ? yield* agreementsIn(other) : [])
    agreements.push({ ...each, nearness: each.nearness - DOUBT_OF_OTHER_ORDER });
  return agreements.sort((a, b) => b.agreed - a.agreed || b.nearness - a.nearness);
}

/**
 * Runs an algorithm for as long as `goesOn` likes its iterations, and within a number of pairs.
 * Gives the jobs of each iteration, and whether the last of them ended the loop.
 */
export function* referenceRun(
  graph: RankedGraph,
  settings: Settings,
  goesOn: (iterations: JobResult[][]) => boolean,
  mostPairs = MAX_JOB_PAIRS,
): Work<{ iterations: JobResult[][]; ended: boolean }> {
  const run = new Run(graph, settings, { pairs: mostPairs, iterations: MAX_ITERATIONS });
  const byStage: JobResult[][] = [];
  const iterations = (): JobResult[][] => byStage.filter((_, stage) => run.stages[stage]?.iteration);
  yield* run.workUntil(
    ({ iteration }) => iteration !== undefined && !goesOn(iterations()),
    ({ result }, stage) => (byStage[stage] ??= []).push(result),
  );
  return { iterations: iterations(), ended: run.hasSettled };
}
