import { ccf, ccfSecondarySort } from '../../engine/algorithms/ccf';
import { describeSettings, type Settings } from '../../engine/algorithms/settings';
import { candidatesIn, idOrdersOf } from '../../engine/analysis/diagnosis/candidates';
import { pairCount } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import type { JobResult } from '../../engine/mapreduce/job';
import type { ProgramRun } from '../recording';
import { outputOf, referenceRun, type Agreement } from './agreement';
import type { ProgramFinding, ProgramMatch } from './judgement';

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
  const byInput = holds(([job], round) =>
    rounds[round].jobs.some(({ calls }) => calls?.values.length === job.totals.shuffled),
  );
  const isSaved = rounds[0].jobs.length === 0;
  const byPairs = isSaved && holds((jobs, round) => outputOf(jobs).length === rounds[round].pairs.length);
  return [byCounter, byEmitted, byInput, byPairs].filter(Boolean).length;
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
  const hasRepeats = run.graph.edges.length > run.graph.simple.length;
  const goesOn = (soFar: JobResult[][]): boolean =>
    soFar.length < run.rounds.length && evidenceFor(run, soFar) > 0;
  const known = new Map<string, number>();
  const scores: number[] = [];
  for (const { settings: each } of variants) {
    // Variants differ only in what they do with repeats, so most need no run of their own.
    const asGiven = each.asGiven && hasRepeats;
    const kind = asGiven || !each.dedup ? [each.algorithm, asGiven, each.dedup].join() : 'without repeats';
    if (!known.has(kind)) {
      const { iterations, ended } = yield* referenceRun(run.graph, each, goesOn, mostPairs);
      known.set(kind, ended || iterations.length >= run.rounds.length ? evidenceFor(run, iterations) : 0);
    }
    scores.push(known.get(kind) ?? 0);
  }
  const best = Math.max(...scores);
  return best > 0
    ? variants.filter((_, at) => scores[at] === best).map((each) => each.settings)
    : [{ ...settings, algorithm: names[0] }];
}

/** The algorithm that a run follows, with each set of options that fits, likeliest first. */
export function* variantsOf(agreement: Agreement): Work<Settings[]> {
  return agreement.settings.algorithm === ccf.name ? yield* variantsOfCcf(agreement) : [agreement.settings];
}

function readingOf({ run, takes }: Agreement, findings: ProgramFinding[]): ProgramMatch['reading'] {
  if (findings.some(({ kind }) => kind === 'recomputed')) return 'recomputed';
  if (findings.some(({ kind }) => kind === 'never-reset')) return 'cumulative';
  return takes === run.rounds.length + 1 ? 'without-last' : 'exact';
}

export function matchOf(agreement: Agreement, settings: Settings, findings: ProgramFinding[]): ProgramMatch {
  const title = describeSettings(settings, idOrdersOf(agreement.run.graph)[0]);
  return { settings, title, reading: readingOf(agreement, findings) };
}
