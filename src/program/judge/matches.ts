import { algorithmNamed } from '../../algorithms';
import { ccf, ccfSecondarySort } from '../../algorithms/ccf';
import { describeSettings, type Settings } from '../../algorithms/settings';
import { candidatesIn, idOrdersOf } from '../../analysis/diagnosis/candidates';
import { pairCount } from '../../common/pairs';
import type { Work } from '../../common/work';
import type { JobResult } from '../../mapreduce/job';
import type { ProgramRun } from '../recording';
import { outputOf, type Agreement } from './agreement';
import type { ProgramFinding, ProgramMatch } from './judgement';
import { referenceRun } from './reference';

const SORTING = ['partitionBy', 'repartitionAndSortWithinPartitions', 'sortByKey', 'sortBy'];

/** Options change no pair of CCF's, only how often each stands there. So the counts must tell them apart. */
function evidenceFor({ rounds, counters }: ProgramRun, iterations: JobResult[][]): number {
  const holds = (test: (jobs: JobResult[], round: number) => boolean): boolean =>
    iterations.length > 0 && iterations.slice(0, rounds.length).every(test);
  const byCounter = counters.some((_, counter) =>
    holds(([job], round) => job.totals.counts[0] === rounds[round].counters[counter].once),
  );
  const byEmitted = holds(([job], round) =>
    rounds[round].jobs.some(({ calls }) => calls?.emitted.length === job.emitted.length),
  );
  const byPairs = holds((jobs, round) => outputOf(jobs).length === rounds[round].pairs.length);
  return Number(byCounter) + Number(byEmitted) + Number(byPairs);
}

function* variantsOfCcf({ run, settings }: Agreement): Work<Settings[]> {
  const sorts = run.rounds[0].jobs.some(({ operation }) => SORTING.includes(operation));
  const names = sorts ? [ccfSecondarySort.name, ccf.name] : [ccf.name, ccfSecondarySort.name];
  const variants = candidatesIn(run.graph.idOrder, true)
    .filter((each) => names.includes(each.settings.algorithm))
    .sort(
      (a, b) =>
        names.indexOf(a.settings.algorithm) - names.indexOf(b.settings.algorithm) || a.doubt - b.doubt,
    );
  const sizes = run.rounds.flatMap(({ pairs, jobs }) => [pairs, ...jobs.map(({ output }) => output)]);
  // Saved rounds have no jobs, and a job emits up to two pairs for each that it is given.
  const mostPairs =
    2 * sizes.reduce((most, pairs) => Math.max(most, pairCount(pairs)), pairCount(run.graph.edges)) + 1;
  const scores: number[] = [];
  for (const variant of variants) {
    const goesOn = (soFar: JobResult[][]): boolean => soFar.length < run.rounds.length;
    const { iterations, ended } = yield* referenceRun(run.graph, variant.settings, goesOn, mostPairs);
    scores.push(ended || !goesOn(iterations) ? evidenceFor(run, iterations) : 0);
  }
  const best = Math.max(...scores);
  return best > 0
    ? variants.filter((_, at) => scores[at] === best).map((each) => each.settings)
    : [{ ...settings, algorithm: names[0] }];
}

function readingOf({ run, takes }: Agreement, findings: ProgramFinding[]): ProgramMatch['reading'] {
  if (findings.some(({ kind }) => kind === 'recomputed')) return 'recomputed';
  if (findings.some(({ kind }) => kind === 'never-reset')) return 'cumulative';
  return takes === run.rounds.length + 1 ? 'without-last' : 'exact';
}

export function titleOf({ run }: Agreement, settings: Settings): string {
  const isUsual = idOrdersOf(run.graph)[0] === settings.idOrder;
  return describeSettings(isUsual ? { ...settings, idOrder: 'auto' } : settings);
}

/** The algorithm that a run follows to its end, with each set of options that fits. */
export function* matchesOf(agreement: Agreement, findings: ProgramFinding[]): Work<ProgramMatch[]> {
  const hasOptions = algorithmNamed(agreement.settings.algorithm).switches.length > 0;
  const variants = hasOptions ? yield* variantsOfCcf(agreement) : [agreement.settings];
  return variants.map((settings) => ({
    settings,
    title: titleOf(agreement, settings),
    reading: readingOf(agreement, findings),
  }));
}
