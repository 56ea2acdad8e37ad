import { namedCounters, type Counters } from './log-counters';
import { firstGap, ITERATION_TAG, iterationCount, runStarts, withPlainTags } from './log-iterations';
import { linesAfterCode, linesBetween, ownLines } from './log-lines';
import { COUNTER, PLAIN_NUMBER, readNumberList, toNumber, withoutZeroDecimals } from './log-numbers';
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

const MOST_RUNS_TRIED = 3;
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

function withNotes({ counts, skipped }: Counters, run: string[], start: number | undefined): LogReading {
  const gap = firstGap(run);
  const notes = [
    start !== undefined && `The log holds several runs. The one from line ${start + 1} was read.`,
    skipped &&
      `Line ${skipped.line} gives the counter as ${skipped.text}, which is not exact, so it was left out.`,
    gap && `Line ${gap.line} goes from iteration ${gap.from} to ${gap.to}, so counters may be missing.`,
  ].filter((note) => typeof note === 'string');
  return notes.length > 0 ? { counts, notes } : { counts };
}

/** Finds a job's figures in its log, in a list of counters, or in a lone number of iterations. */
export function readLog(text: string): LogReading {
  const list = numberedColumn(text) ?? readNumberList(text);
  if (list) return list.length === 1 && list[0] > 0 ? { iterations: list[0] } : { counts: list };

  const lines = withoutZeroDecimals(ownLines(text).join('\n')).split('\n').map(withPlainTags);
  const starts = runStarts(lines);
  const runs = starts
    .map((start, at) => ({ start, end: starts[at + 1] }))
    .slice(-MOST_RUNS_TRIED)
    .reverse();
  const findNamed = (run: string[]): Counters | undefined =>
    namedCounters(linesAfterCode(run)) ?? namedCounters(run);
  for (const find of [findNamed, unnamedCounters]) {
    for (const { start, end } of runs) {
      const run = linesBetween(lines, start, end);
      const counters = find(run);
      if (counters) return withNotes(counters, run, starts.length > 1 ? start : undefined);
    }
  }
  const iterations = iterationCount(lines);
  return iterations === undefined ? {} : { iterations };
}
