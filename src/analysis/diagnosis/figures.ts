import { algorithmNamed } from '../../algorithms';
import { describeSettings, type Settings } from '../../algorithms/settings';
import type { Graph } from '../../graph/graph';
import type { IdOrder } from '../../graph/id-order';
import { rankGraph } from '../../graph/ranked';
import { counted, formatNumber } from '../../common/wording';
import type { Work } from '../../common/work';
import { candidatesIn, idOrdersOf } from './candidates';
import type { Figures } from './log';
import { tryCandidate, type CountReading, type Logged, type Trial } from './trial';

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
  /** Likeliest first. */
  matches: Match[];
  nearest?: Finding;
}

const READING_DOUBT: Record<CountReading, number> = { exact: 0, 'without-last': 1, cumulative: 1.2 };

const READING_MEANS: Record<CountReading, string> = {
  exact: '',
  'without-last':
    'It does not count the last iteration, the one that changes nothing; that is harmless, but it reports one fewer.',
  cumulative:
    'It never resets its counter, so each figure includes the earlier ones. Start every iteration from 0.',
};

function implications({ settings, reading = 'exact' }: Trial, usualOrder: IdOrder): string {
  return [
    algorithmNamed(settings.algorithm).diagnosis,
    settings.idOrder !== usualOrder &&
      'It compares ids as text, so 10 comes before 9. Convert them to integers when you split each line.',
    settings.asGiven &&
      'It starts from the file’s edges as they stand, with any repeats, reversed copies and self-loops.',
    !settings.dedup &&
      'It does not remove duplicates between iterations: CCF-Dedup, or distinct(), is missing.',
    READING_MEANS[reading],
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

function tellApart(trial: Trial, other: Trial, otherTitle: string): string {
  const against = (mine: string, theirs: string): string => `${mine}, where ${otherTitle} has ${theirs}.`;
  const [log, otherLog] = [trial.logs[0], other.logs[0]];
  const at = log.findIndex((entry, i) => otherLog[i] && entry.value !== otherLog[i].value);
  if (at >= 0) {
    const { counter, iteration, value } = log[at];
    return against(
      `To tell it apart, print the counter: in iteration ${iteration} this has ${counter} ${formatNumber(value)}`,
      formatNumber(otherLog[at].value),
    );
  }
  for (const [i, { jobs }] of trial.iterations.entries()) {
    const [mine, theirs] = [jobs, other.iterations[i]?.jobs].map((list) => list?.at(-1)?.pairsOut);
    if (mine === undefined || theirs === undefined || mine === theirs) continue;
    return against(
      `To tell it apart, count the pairs after iteration ${i + 1}: this has ${formatNumber(mine)}`,
      formatNumber(theirs),
    );
  }
  return `Its counters and pair counts are those of ${otherTitle} on this graph, so only your code can tell them apart.`;
}

function findingOf(trial: Trial, usualOrder: IdOrder, iteration: number, text: string): Finding {
  const { settings } = trial;
  const title = describeSettings(
    settings.idOrder === usualOrder ? { ...settings, idOrder: 'auto' } : settings,
  );
  return { settings, title, iteration, text };
}

/** Gathers the fitting trials by explanation: the counter that is logged, the id order and the reading. */
function matchesOf(trials: Trial[], usualOrder: IdOrder): Match[] {
  const fitting = trials.flatMap((trial) => (trial.reading ? [{ trial, reading: trial.reading }] : []));
  fitting.sort((a, b) => a.trial.doubt + READING_DOUBT[a.reading] - b.trial.doubt - READING_DOUBT[b.reading]);
  const leaders = new Map<string, { trial: Trial; match: Match }>();
  for (const { trial, reading } of fitting) {
    const key = [
      algorithmNamed(trial.settings.algorithm).logs.map(({ name }) => name),
      trial.settings.idOrder,
      reading,
    ].join();
    const leader = leaders.get(key);
    const [likeliest] = leaders.values();
    const rival = leader ?? likeliest;
    const text = implications(trial, usualOrder) + withUsualOrder(trial, trials, usualOrder);
    const finding = findingOf(trial, usualOrder, trial.iterations.length, text);
    const match = {
      ...finding,
      reading,
      apart: rival && tellApart(trial, rival.trial, rival.match.title),
      variants: [],
    };
    if (leader) leader.match.variants.push(match);
    else leaders.set(key, { trial, match });
  }
  const [first, second] = leaders.values();
  if (second) first.match.apart = tellApart(first.trial, second.trial, second.match.title);
  return [...leaders.values()].map(({ match }) => match);
}

/** Where a trial parts from the figures. The lower `distance`, the nearer it came. */
interface Miss {
  trial: Trial;
  distance: number;
  iteration: number;
  text: string;
}

function missOfCounts(trial: Trial, log: Logged[], counts: number[]): Miss {
  let at = 0;
  while (at < log.length && log[at].value === counts[at]) at++;
  const agreed = at > 0 ? `It gives your first ${at === 1 ? 'figure' : `${at} figures`}. ` : '';
  if (at === log.length) {
    const iteration = trial.iterations.length;
    return {
      trial,
      distance: 1 - at,
      iteration,
      text: `${agreed}It ends after iteration ${iteration}, but your job goes on.`,
    };
  }
  const { iteration, counter, value } = log[at];
  const yours =
    at < counts.length
      ? `your job has ${formatNumber(counts[at])}`
      : 'your figures have ended: the job may have stopped early';
  const gap = at < counts.length ? Math.abs(value - counts[at]) / (value + counts[at] + 1) : 0;
  // Once some figures agree, how near the next one comes says little; the likelier candidate wins.
  const distance = at > 0 ? -at : gap;
  return {
    trial,
    distance,
    iteration,
    text: `${agreed}In iteration ${iteration} it has ${counter} ${formatNumber(value)}, where ${yours}.`,
  };
}

function missesOf(trial: Trial, { counts, iterations = 0 }: Figures): Miss[] {
  if (counts) return trial.logs.map((log) => missOfCounts(trial, log, counts));
  const taken = trial.iterations.length;
  const text = `It takes ${trial.finished ? '' : 'more than '}${counted(taken, 'iteration')}, where your job took ${formatNumber(iterations)}.`;
  return [
    {
      trial,
      distance: Math.abs(taken - iterations) + (trial.finished ? 0 : 1),
      iteration: Math.min(taken, iterations + 1),
      text,
    },
  ];
}

/** Finds the algorithms and options that give a job's figures on this graph. */
export function* diagnoseFigures(
  graph: Graph,
  figures: Figures,
  onProgress?: (share: number) => void,
): Work<FiguresVerdict> {
  const orders = idOrdersOf(graph);
  const [usualOrder] = orders;
  const trials: Trial[] = [];
  for (const order of orders) {
    const ranked = rankGraph(graph, order);
    const candidates = candidatesIn(order, order === usualOrder);
    for (const candidate of candidates) {
      trials.push(yield* tryCandidate(ranked, candidate, figures));
      onProgress?.(trials.length / (candidates.length * orders.length));
    }
  }
  const matches = matchesOf(trials, usualOrder);
  if (matches.length > 0) return { matches };
  const misses = trials.flatMap((trial) => missesOf(trial, figures));
  const [{ trial, iteration, text }] = misses.sort(
    (a, b) => a.distance - b.distance || a.trial.doubt - b.trial.doubt,
  );
  return { matches, nearest: findingOf(trial, usualOrder, iteration, text) };
}
