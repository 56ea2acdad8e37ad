import { sameCells } from '../../common/pairs';
import type { Figures } from './log';

export type CountReading = 'exact' | 'without-last' | 'cumulative' | 'recomputed';

/** One number that a job would print. */
export interface Logged {
  iteration: number;
  counter: string;
  value: number;
}

/** How often Spark ran the step that counts: in its own round, and again in the next. */
export interface Repeats {
  now: number;
  later: number;
}

/** How a run's true counters turn into a job's figures. */
export interface Fit {
  reading: CountReading;
  /** Absent when only the number of iterations is known. */
  repeats?: Repeats;
  isCumulative?: boolean;
}

const ONCE: Repeats = { now: 1, later: 0 };
/** Each action runs an uncached step again, and a sort starts two jobs of its own. */
const REPEATS: Repeats[] = [0, 1, 2].flatMap((later) => [1, 2, 3].map((now) => ({ now, later })));

function valuesOf(log: Logged[]): number[] {
  return log.map(({ value }) => value);
}

function runningTotals(values: number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

function repeated(values: number[], { now, later }: Repeats): number[] {
  return values.map((value, i) => now * value + later * (values[i - 1] ?? 0));
}

function withoutZeroRound(log: Logged[]): Logged[] {
  const last = log.at(-1)?.iteration;
  const isZeroRound = log.every(({ iteration, value }) => iteration !== last || value === 0);
  return isZeroRound ? log.filter(({ iteration }) => iteration !== last) : log;
}

function plainReading(whole: number[], shortened: number[], counts: number[]): CountReading | undefined {
  if (sameCells(whole, counts)) return 'exact';
  if (sameCells(shortened, counts)) return 'without-last';
  // A counter that is never reset never reaches 0, so the job may run on for any number of rounds.
  const totals = runningTotals(shortened);
  const repeatsTotal = counts.slice(totals.length).every((count) => count === totals.at(-1));
  return sameCells(totals, counts.slice(0, totals.length)) && repeatsTotal ? 'cumulative' : undefined;
}

/** Only a log with one figure an iteration can be recomputed by the round. */
function repeatsFor(log: Logged[]): Repeats[] {
  return log.length === log.at(-1)?.iteration ? REPEATS : [ONCE];
}

function fitOfCounts(log: Logged[], counts: number[]): Fit | undefined {
  const reading = plainReading(valuesOf(log), valuesOf(withoutZeroRound(log)), counts);
  if (reading) return { reading };
  if (log.at(-1)?.value !== 0) return undefined;
  for (const repeats of repeatsFor(log).slice(1)) {
    const shown = repeated([...valuesOf(log), ...(repeats.later > 0 ? [0] : [])], repeats);
    const plain = plainReading(shown, shown.slice(0, -1), counts);
    if (plain) return { reading: 'recomputed', repeats, isCumulative: plain === 'cumulative' };
  }
  return undefined;
}

/** How a finished run, logged in one of these ways, gives the figures. */
export function fitOf(logs: Logged[][], { counts, iterations }: Figures): Fit | undefined {
  if (counts) {
    const fits = logs.flatMap((log) => fitOfCounts(log, counts) ?? []);
    return fits.find(({ reading }) => reading !== 'recomputed') ?? fits[0];
  }
  const lengthOf = (log: Logged[]): number => log.at(-1)?.iteration ?? 0;
  if (lengthOf(logs[0]) === iterations) return { reading: 'exact' };
  if (lengthOf(withoutZeroRound(logs[0])) === iterations) return { reading: 'without-last' };
  const endsAtZero = logs[0].length > 1 && logs[0].at(-1)?.value === 0 && repeatsFor(logs[0]) === REPEATS;
  return endsAtZero && lengthOf(logs[0]) + 1 === iterations ? { reading: 'recomputed' } : undefined;
}

/** Whether a run that has logged this much could still end with the counts. */
export function mayFit(log: Logged[], counts: number[]): boolean {
  const agrees = (values: number[]): boolean =>
    values.every((value, i) => value === counts[i] || (i >= counts.length && log[i].value === 0));
  return repeatsFor(log)
    .map((repeats) => repeated(valuesOf(log), repeats))
    .some((shown) => agrees(shown) || agrees(runningTotals(shown)));
}

/** Whether each figure so far is within a tenth of the job's, as when the two read slightly different edges. */
export function staysClose(log: Logged[], counts: number[]): boolean {
  return log.every(({ value }, i) => Math.abs(value - (counts[i] ?? 0)) <= value / 10);
}
