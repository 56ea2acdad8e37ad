import { algorithmNamed } from '../../algorithms';
import { describeSettings, type Settings } from '../../algorithms/settings';
import type { Graph } from '../../graph/graph';
import type { IdOrder } from '../../graph/id-order';
import { rankGraph } from '../../graph/ranked';
import { counted, formatNumber } from '../../common/wording';
import type { Work } from '../../common/work';
import { candidatesIn, idOrdersOf } from './candidates';
import { fitOf, type CountReading, type Fit } from './fit';
import type { Figures, LogReading } from './log';
import { nearestTrial, tryCandidate, type Trial } from './trial';

/** A statement about one run, with the iteration that shows it. */
export interface Finding {
  settings: Settings;
  title: string;
  iteration: number;
  text: string;
}

export interface Match extends Finding {
  reading: CountReading;
  /** What would tell this match from the likeliest, the likeliest from the next, or a variant from its match. */
  apart?: string;
  /** The same explanation with other options, which fits as well. */
  variants: Match[];
}

export interface FiguresVerdict {
  /** The reading of the log that the verdict is about. */
  read: LogReading;
  headline: string;
  /** Likeliest first. */
  matches: Match[];
  nearest?: Finding;
  /** Set when the figures cannot decide: what would. */
  advice?: string;
}

const READING_DOUBT: Record<CountReading, number> = {
  exact: 0,
  'without-last': 1,
  cumulative: 1.2,
  recomputed: 2.4,
};

const ASK_FOR_PROGRAM = 'The program itself would show what your job does.';
const TIMES = ['', 'once', 'twice', 'three times'];

const READING_MEANS: Record<Exclude<CountReading, 'recomputed'>, string> = {
  exact: '',
  'without-last':
    'It does not count the last iteration, the one that changes nothing; that is harmless, but it reports one fewer.',
  cumulative:
    'It never resets its counter, so each figure includes the earlier ones. Start every iteration from 0.',
};

function explainFit({ reading, repeats, isCumulative }: Fit): string {
  if (reading !== 'recomputed') return READING_MEANS[reading];
  const cure = 'Call cache() on the result of that step, before any sort or action uses it.';
  if (!repeats)
    return `It takes one iteration more than it needs, as when Spark runs the step that counts again in the next round. ${cure}`;
  const again = repeats.later > 0 ? ` and ${TIMES[repeats.later]} more in the next` : '';
  const runs = `It counts in a step that Spark runs ${TIMES[repeats.now]} in its own round${again}, and each run adds to the counter.`;
  return [runs, cure, ...(isCumulative ? [READING_MEANS.cumulative] : [])].join(' ');
}

function implications({ settings }: Trial, fit: Fit, figures: Figures, usualOrder: IdOrder): string {
  return [
    `A job of this kind would ${figures.counts ? 'print these figures' : 'report this many iterations'}.`,
    algorithmNamed(settings.algorithm).diagnosis,
    settings.idOrder !== usualOrder &&
      'It compares ids as text, so 10 comes before 9. Convert them to integers when you split each line.',
    settings.asGiven &&
      'It starts from the file’s edges as they stand, with any repeats, reversed copies and self-loops.',
    !settings.dedup &&
      'It does not remove duplicates between iterations: CCF-Dedup, or distinct(), is missing.',
    explainFit(fit),
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the same job would take with the usual id order, if that differs. */
function withUsualOrder(trial: Trial, trials: Trial[], usualOrder: IdOrder): string {
  const wanted = describeSettings({ ...trial.settings, idOrder: usualOrder });
  const usual = trials.find(({ settings }) => describeSettings(settings) === wanted);
  if (!usual?.finished || usual.iterations.length === trial.iterations.length) return '';
  return ` With ids as numbers it takes ${counted(usual.iterations.length, 'iteration')}, not ${trial.iterations.length}.`;
}

/** Something to print after an iteration, which may differ between two runs. */
interface Sign {
  advice: string;
  of(trial: Trial, iteration: number): string | undefined;
}

const COUNTER: Sign = {
  advice: 'print the counter in',
  of: ({ logs }, iteration) =>
    logs[0]
      .flatMap((entry) => (entry.iteration === iteration ? formatNumber(entry.value) : []))
      .join(' and '),
};

const PAIRS: Sign = {
  advice: 'count the pairs after',
  of: ({ iterations }, iteration) => {
    const job = iterations.at(iteration - 1)?.jobs.at(-1);
    return job && formatNumber(job.pairsOut);
  },
};

function tellApart(trial: Trial, other: Trial, otherTitle: string, { counts }: Figures): string {
  // A job whose counters were given prints them already.
  for (const sign of counts ? [PAIRS, COUNTER] : [COUNTER, PAIRS]) {
    for (let iteration = 1; iteration <= trial.iterations.length; iteration++) {
      const [mine, theirs] = [sign.of(trial, iteration), sign.of(other, iteration)];
      if (mine && theirs && mine !== theirs)
        return `To tell it apart, ${sign.advice} iteration ${iteration}: this has ${mine}, where ${otherTitle} has ${theirs}.`;
    }
  }
  return `Its counters and pair counts are those of ${otherTitle} on this graph, so only your code can tell them apart.`;
}

function findingOf({ settings }: Trial, usualOrder: IdOrder, iteration: number, text: string): Finding {
  return { settings, title: describeSettings(settings, usualOrder), iteration, text };
}

/** Gathers the fitting trials by explanation: the counter that is logged, the id order and the reading. */
function matchesOf(trials: Trial[], figures: Figures, usualOrder: IdOrder): Match[] {
  const fitting = trials.flatMap((trial) => {
    const fit = trial.finished ? fitOf(trial.logs, figures) : undefined;
    return fit ? { trial, fit, doubt: trial.doubt + READING_DOUBT[fit.reading] } : [];
  });
  fitting.sort((a, b) => a.doubt - b.doubt);
  const leaders = new Map<string, { trial: Trial; match: Match }>();
  for (const { trial, fit } of fitting) {
    const { reading } = fit;
    const { logs } = algorithmNamed(trial.settings.algorithm);
    const keyIn = (order: IdOrder): string => [logs.map(({ name }) => name), order, reading].join();
    // Where the usual order fits too, the other is no explanation of its own.
    const key = keyIn(leaders.has(keyIn(usualOrder)) ? usualOrder : trial.settings.idOrder);
    const leader = leaders.get(key);
    const [likeliest] = leaders.values();
    const rival = leader ?? likeliest;
    const text = implications(trial, fit, figures, usualOrder) + withUsualOrder(trial, trials, usualOrder);
    const apart = rival && tellApart(trial, rival.trial, rival.match.title, figures);
    const match = {
      ...findingOf(trial, usualOrder, trial.iterations.length, text),
      reading,
      apart,
      variants: [],
    };
    if (leader) leader.match.variants.push(match);
    else leaders.set(key, { trial, match });
  }
  const [first, second] = leaders.values();
  if (second) first.match.apart = tellApart(first.trial, second.trial, second.match.title, figures);
  return [...leaders.values()].map(({ match }) => match);
}

function headlineOf({ iterations }: Figures, matches: Match[]): string {
  const given = iterations === undefined ? 'these figures' : counted(iterations, 'iteration');
  if (matches.length === 0) return `No algorithm ${iterations === undefined ? 'gives' : 'takes'} ${given}`;
  return `${matches.length === 1 ? matches[0].title : counted(matches.length, 'explanation')} ${matches.length === 1 ? 'fits' : 'fit'} ${given}`;
}

function adviceOn({ counts }: Figures, matches: Match[]): string | undefined {
  if (matches.length === 0) return `Make sure that this is the graph that your job read. ${ASK_FOR_PROGRAM}`;
  if (!counts)
    return `A number of iterations is weak evidence: a faulty job may take as many. ${ASK_FOR_PROGRAM}`;
  return matches.length > 1 ? `These figures alone cannot decide. ${ASK_FOR_PROGRAM}` : undefined;
}

function verdictOn(trials: Trial[], readings: LogReading[], usualOrder: IdOrder): FiguresVerdict {
  const tried = readings.map((read) => ({ read, matches: matchesOf(trials, read, usualOrder) }));
  const fitting = tried.filter(({ matches }) => matches.length > 0);
  const misses = readings.flatMap((read) => {
    const miss = fitting.length === 0 && read.counts && nearestTrial(trials, read.counts);
    return miss ? { read, ...miss } : [];
  });
  // Counters that fit are better evidence than a number of iterations that does.
  const { read, matches } = fitting.find(({ read }) => read.counts) ??
    fitting[0] ?? { read: misses[0]?.read ?? readings[0], matches: [] };
  const [miss] = misses;
  return {
    read,
    headline: headlineOf(read, matches),
    matches,
    nearest: miss && findingOf(miss.trial, usualOrder, miss.iteration, miss.text),
    advice: adviceOn(read, matches),
  };
}

/** Finds the algorithms and options that give a job's figures on this graph, in any reading of its log. */
export function* diagnoseFigures(
  graph: Graph,
  readings: LogReading[],
  onProgress?: (share: number) => void,
): Work<FiguresVerdict> {
  const orders = idOrdersOf(graph);
  const [usualOrder] = orders;
  const trials: Trial[] = [];
  for (const order of orders) {
    const ranked = rankGraph(graph, order);
    const candidates = candidatesIn(order, order === usualOrder);
    for (const candidate of candidates) {
      trials.push(yield* tryCandidate(ranked, candidate, readings));
      onProgress?.(trials.length / (candidates.length * orders.length));
    }
  }
  return verdictOn(trials, readings, usualOrder);
}
