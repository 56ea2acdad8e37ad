import { alternating } from '../../algorithms/alternating';
import { ccf } from '../../algorithms/ccf';
import { cracker } from '../../algorithms/cracker';
import { hashMin } from '../../algorithms/hash-min';
import { DEFAULT_SETTINGS, type Settings } from '../../algorithms/settings';
import { NO_PAIRS, type Pairs } from '../../common/pairs';
import type { Work } from '../../common/work';
import type { JobResult } from '../../mapreduce/job';
import type { ProgramRun } from '../recording';
import { likeness, linksOf, sameCells } from './links';
import { inOtherOrder } from './other-order';
import { referenceRun } from './reference';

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
  /** From 0 to 1: how alike the two are in the round where they part. */
  likeness: number;
}

interface Candidate {
  algorithm: string;
  /** Set when each of its jobs is a round of the program. */
  byJob?: boolean;
  /** Whether the run is built so that it could be this algorithm. */
  suits(run: ProgramRun): boolean;
}

function keyedJobs({ rounds }: ProgramRun): number | undefined {
  const { jobs } = rounds[0];
  return jobs.length > 0 ? jobs.filter(({ calls }) => calls).length : undefined;
}

const hasTwoJobs = (run: ProgramRun): boolean => (keyedJobs(run) ?? 2) >= 2;

// Likeliest first. Pairs alone can mislead: a CCF that only turns its edges round has Hash-Min's first pairs.
const CANDIDATES: Candidate[] = [
  { algorithm: ccf.name, suits: () => true },
  { algorithm: hashMin.name, suits: ({ reads }) => reads !== 'pairs' },
  { algorithm: alternating.name, suits: hasTwoJobs },
  {
    algorithm: alternating.name,
    byJob: true,
    suits: (run) => run.rounds.length > 1 && (keyedJobs(run) ?? 1) === 1,
  },
  { algorithm: cracker.name, suits: hasTwoJobs },
];

export function outputOf(jobs: JobResult[] | undefined): Pairs {
  return jobs?.at(-1)?.output ?? NO_PAIRS;
}

function* follow(run: ProgramRun, links: Pairs[], { algorithm, byJob }: Candidate): Work<Agreement> {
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
  const last = linksAfter(expected[agreed] ?? expected.at(-1));
  // A program may go on after the algorithm has stopped, so long as nothing changes.
  if (ended && agreed === expected.length)
    while (agreed < links.length && sameCells(links[agreed], last)) agreed++;
  return {
    run,
    settings,
    agreed,
    expected,
    takes: ended ? expected.length : undefined,
    likeness: agreed < links.length ? likeness(links[agreed], last) : 1,
  };
}

export function isWhole({ agreed, run }: Agreement): boolean {
  return agreed === run.rounds.length;
}

function* agreementsIn(run: ProgramRun): Work<Agreement[]> {
  const links = run.rounds.map(({ pairs }) => linksOf(pairs, run.graph.ids.length));
  const agreements: Agreement[] = [];
  for (const candidate of CANDIDATES)
    if (candidate.suits(run)) agreements.push(yield* follow(run, links, candidate));
  return agreements;
}

/** How much more alike a less likely algorithm must be, to be taken for the nearer. */
const DOUBT = 0.15;

/** The run held against each algorithm that it could be, nearest first. */
export function* agreementsOf(run: ProgramRun): Work<Agreement[]> {
  const agreements = yield* agreementsIn(run);
  const other = agreements.some(isWhole) ? undefined : inOtherOrder(run);
  if (other) agreements.push(...(yield* agreementsIn(other)));
  const nearness = (each: Agreement): number => each.likeness - DOUBT * agreements.indexOf(each);
  return agreements.toSorted((a, b) => b.agreed - a.agreed || nearness(b) - nearness(a));
}
