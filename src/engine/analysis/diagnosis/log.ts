import { namedCounters, type Counters } from './log-counters';
import {
  firstGap,
  ITERATION_TAG,
  iterationsNumbered,
  iterationTotals,
  runSpans,
  withPlainTags,
} from './log-iterations';
import { linesAfterCode, linesBetween, ownLines } from './log-lines';
import {
  COUNTER,
  PLAIN_NUMBER,
  readNumberList,
  repeatedNumbers,
  runsOf,
  toNumber,
  withoutZeroDecimals,
} from './log-numbers';
import { numberedColumn } from './log-table';

export { readNumberList };

/** What a student's job printed: its counter in each iteration, or only how many iterations it took. */
export interface Figures {
  counts?: number[];
  iterations?: number;
}

export interface LogReading extends Figures {
  /** What was left out of the counters, or may be missing from them. */
  notes?: string[];
}

const MOST_READINGS = 40;
const [ANY_PLAIN, ANY_COUNTER] = [PLAIN_NUMBER, COUNTER].map(
  (number) => new RegExp(String.raw`(?<![\d.])${number}`, 'g'),
);

/** Counters without a name: the only number beside each iteration's own. */
function unnamedCounters(lines: string[]): Counters | undefined {
  const tagged = lines
    .filter((line) => ITERATION_TAG.test(line))
    .map((line) => line.replace(ITERATION_TAG, ' '));
  const numbersIn = (line: string, pattern: RegExp): number[] =>
    [...line.matchAll(pattern)].map((match) => toNumber(match[1]));
  const plain = tagged.map((line) => numbersIn(line, ANY_PLAIN));
  // Unless a whole number stands in its place on another line, 1.318 is a time.
  const wordings = tagged.map((line) => line.replace(/[\d.\s]/g, ''));
  const counting = new Set(wordings.filter((_, at) => plain[at].length === 1));
  const counts = plain
    .map((numbers, at) =>
      counting.has(wordings[at]) && numbers.length === 0 ? numbersIn(tagged[at], ANY_COUNTER) : numbers,
    )
    .filter((numbers) => numbers.length === 1)
    .flat();
  return counts.length > 1 && 2 * counts.length >= tagged.length ? { counts } : undefined;
}

function withNotes({ counts, skipped }: Counters, run: string[], remark?: string): LogReading {
  const gap = firstGap(run);
  const notes = [
    remark,
    skipped &&
      `Line ${skipped.line} gives the counter as ${skipped.text}, which is not exact, so it was left out.`,
    gap && `Line ${gap.line} goes from iteration ${gap.from} to ${gap.to}, so counters may be missing.`,
  ].filter((note) => typeof note === 'string');
  return notes.length > 0 ? { counts, notes } : { counts };
}

/** The last run comes first. */
function lastRuns(lines: string[]): ReturnType<typeof runSpans> {
  return runSpans(lines).slice(-MOST_READINGS).reverse();
}

function severalRuns(line: number): string {
  return `The log holds several runs. The one from line ${line} was read.`;
}

/** Runs whose iterations have no numbers can still be told apart, since each ends at 0. */
function untaggedRuns(reading: LogReading): LogReading[] {
  const runs = runsOf({ counts: reading.counts ?? [], lines: [] }).filter(({ counts }) => counts.length > 1);
  if (runs.length < 2) return [];
  const notesOn = (at: number): string[] => [
    ...(reading.notes ?? []),
    `The log holds ${runs.length} runs. Run ${at + 1} was read.`,
  ];
  return runs.map(({ counts }, at) => ({ counts, notes: notesOn(at) })).reverse();
}

/** Counters that the log names, or that stand beside an iteration's number. */
function sureReadings(lines: string[]): LogReading[] {
  const runs = lastRuns(lines);
  const findNamed = (run: string[]): Counters | undefined =>
    namedCounters(linesAfterCode(run)) ?? namedCounters(run);
  for (const find of [findNamed, unnamedCounters]) {
    const readings = runs.flatMap(({ start, end }) => {
      const run = linesBetween(lines, start, end);
      const counters = find(run);
      return counters ? withNotes(counters, run, runs.length > 1 ? severalRuns(start + 1) : undefined) : [];
    });
    if (readings.length > 0) return readings.flatMap((reading) => [reading, ...untaggedRuns(reading)]);
  }
  return [];
}

/** Numbers that only the graph can show to be the counter. */
function guessedReadings(lines: string[]): LogReading[] {
  return repeatedNumbers(lines).flatMap((series) => {
    const runs = runsOf(series).reverse();
    return [...(runs.length > 1 ? runs : []), series]
      .filter(({ counts }) => counts.length > 2 || (counts.length === 2 && counts[1] === 0))
      .map((run) => ({
        counts: run.counts,
        notes: [
          `The counter was taken to be the number on line ${run.lines[0]} and on the lines like it.`,
          ...(run === series ? [] : [severalRuns(run.lines[0])]),
        ],
      }));
  });
}

function iterationReadings(lines: string[]): LogReading[] {
  const totals = iterationTotals(lines);
  if (totals.length > 0) {
    const differ = new Set(totals.map(({ iterations }) => iterations)).size > 1;
    return totals
      .map(({ iterations, line }) => ({ iterations, ...(differ && { notes: [severalRuns(line)] }) }))
      .reverse();
  }
  return lastRuns(lines).flatMap(({ start, end }, _, runs) => {
    const iterations = iterationsNumbered(lines.slice(start, end));
    if (iterations === undefined) return [];
    return { iterations, ...(runs.length > 1 && { notes: [severalRuns(start + 1)] }) };
  });
}

/**
 * The ways to read a job's figures from its log, from a list of counters, or from a lone number of iterations.
 * The surest comes first. A log may hold several runs, or name its counter oddly, and then the graph decides.
 */
export function readingsOfLog(text: string): LogReading[] {
  const list = numberedColumn(text) ?? readNumberList(text);
  if (list?.length === 1 && list[0] > 0) return [{ iterations: list[0] }];
  if (list) return [{ counts: list }, ...untaggedRuns({ counts: list })];

  const lines = withoutZeroDecimals(ownLines(text).join('\n')).split('\n').map(withPlainTags);
  const sure = sureReadings(lines);
  const guessed = guessedReadings(lines);
  // A number that never falls to 0 is weaker evidence than the log's own count of iterations.
  const falling = guessed.filter(({ counts }) => counts?.at(-1) === 0);
  const unnamed = sure.length === 0 && falling.length === 0;
  const readings = [...sure, ...(unnamed ? iterationReadings(lines) : []), ...guessed];
  const keys = readings.map(({ counts, iterations }) => `${counts} ${iterations}`);
  return readings.filter((_, at) => keys.indexOf(keys[at]) === at).slice(0, MOST_READINGS);
}
