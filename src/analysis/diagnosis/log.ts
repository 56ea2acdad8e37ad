import { linesAfterCode, ownLines } from './log-lines';
import { columnNamed, numberedColumn } from './log-table';

/** What a student's job printed: its counter in each iteration, or only how many iterations it took. */
export interface Figures {
  counts?: number[];
  iterations?: number;
}

const NUMBER = String.raw`(\d{1,3}(?:[,_ \u00a0\u202f]\d{3})+(?!\d)|\d+)(?:\.0+)?(?!\d|\.\d)`;
const ANY_NUMBER = new RegExp(String.raw`(?<![\d.])${NUMBER}`, 'g');
const GROUPED = /^\d{1,3}(?:[,_]\d{3})*$|^\d+$/;
const ITERATION_TAG =
  /\b(?:it[eé]ration|iter|round|step|loop|pass)s?['"]?\s*(?:n[o°]\.?|number)?\s*[#:=]?\s*(\d+)(?:\s*(?:\/|of)\s*\d+)?/i;
const ITERATIONS_SO_FAR = /\bafter\s+\d+\s+(?:iterations?|rounds?)\b/i;
const ITERATION_TOTAL =
  /(\d+)\s+(?:it[eé]rations?|rounds?)\b(?!\s*[:=]\s*\d)|\b(?:it[eé]rations|rounds)\s*[:=]?\s*(\d+)/i;

/** What logs call the counter, surest first. The first name that a log uses is the only one read from it. */
const COUNTER_NAMES = [
  String.raw`new[\s_-]*pairs?|nouvelles?[\s_]+paires?`,
  String.raw`(?<!ex)change[sd]?|update[sd]?`,
  String.raw`counter|compteur|accumulator`,
].map((name) => ({
  alone: new RegExp(name, 'iu'),
  /** Where a line's number may stand, surest first: closing the line after the name, before the name, or after it. */
  places: [
    String.raw`(?:${name})[\s:=]+${NUMBER}(?=[\s.]*$)`,
    String.raw`(?<![\d.])${NUMBER}\s+(?:\p{L}+\s+)?(?:${name})(?!\p{L}*\s*[:=])`,
    String.raw`(?:${name})[\p{L}\s_()'"-]{0,30}?[\s:=>|]*${NUMBER}`,
  ].map((place) => new RegExp(place, 'giu')),
}));
const OTHER_LIST_NAMES = /count|history|per iteration/i;

function toNumber(digits: string): number {
  return Number(digits.replace(/\D/g, ''));
}

function numbersIn(line: string, pattern: RegExp): number[] {
  return [...line.matchAll(pattern)].map((match) => toNumber(match[1]));
}

/** Reads "4, 9, 4, 0", "[4,9,4,0]" or "170,938 33,256". Undefined if the text holds anything else. */
export function readNumberList(text: string): number[] | undefined {
  const bare = text
    .replace(/[[\]()]/g, ' ')
    .trim()
    .replace(/,$/, '');
  if (!/^\d[\d\s,;_]*$/.test(bare)) return undefined;
  const spaced = bare.split(/,\s+|[\s;]+/).filter(Boolean);
  const grouped = spaced.length > 1 && spaced.every((token) => GROUPED.test(token));
  return (grouped ? spaced : bare.split(/[\s,;]+/).filter(Boolean)).map(toNumber);
}

/** The last list of numbers that follows the name: a list that is printed as it grows is then whole. */
function listNamed(lines: string[], name: RegExp): number[] {
  const lists = lines.map((line) => {
    const [, label = '', list = ''] =
      /^([^[]*?)(\[[\d\s,_]*,[\d\s_]*\]|(?<=[:=] ?)\d+(?:, \d+){2,})\s*$/.exec(line) ?? [];
    return name.test(label) ? readNumberList(list) : undefined;
  });
  return lists.findLast(Boolean) ?? [];
}

function countsByLine(lines: string[], places: RegExp[]): number[] {
  const counts: number[] = [];
  const wordings = new Set<string>();
  for (const line of lines) {
    const rest = line.replace(ITERATIONS_SO_FAR, ' ').replace(ITERATION_TAG, ' ');
    const [closing, before, after] = places.map((place) => numbersIn(rest, place));
    const found = before.length > 0 && closing.length === 0 ? before : after;
    const wording = rest.replace(/\P{L}/gu, '');
    // After the zero round, a line in new words sums the run up.
    if (found.length === 0 || (counts.length > 1 && counts.at(-1) === 0 && !wordings.has(wording))) continue;
    wordings.add(wording);
    counts.push(...found);
  }
  return counts;
}

function namedCounts(lines: string[]): number[] | undefined {
  return COUNTER_NAMES.flatMap(({ alone, places }) => [
    listNamed(lines, alone),
    columnNamed(lines, alone),
    countsByLine(lines, places),
  ])
    .concat([listNamed(lines, OTHER_LIST_NAMES)])
    .find((counts) => counts.length > 0);
}

/** Finds a job's figures in its log, in a list of counters, or in a lone number of iterations. */
export function readLog(text: string): Figures {
  const list = numberedColumn(text) ?? readNumberList(text);
  if (list) return list.length === 1 && list[0] > 0 ? { iterations: list[0] } : { counts: list };

  const lines = ownLines(text);
  const named = namedCounts(linesAfterCode(lines)) ?? namedCounts(lines);
  if (named) return { counts: named };

  const tagged = lines.filter((line) => ITERATION_TAG.test(line));
  const beside = tagged.map((line) => numbersIn(line.replace(ITERATION_TAG, ' '), ANY_NUMBER));
  const single = beside.filter((numbers) => numbers.length === 1).flat();
  if (single.length > 1 && 2 * single.length >= tagged.length) return { counts: single };

  const total = lines.map((line) => ITERATION_TOTAL.exec(line)).findLast(Boolean);
  if (total) return { iterations: Number(total[1] ?? total[2]) };
  const tags = [...new Set(tagged.map((line) => Number(ITERATION_TAG.exec(line)?.[1])))];
  // One number alone is the last iteration's, as in "Converged at iteration 4".
  return tags.length > 0 ? { iterations: tags.length === 1 ? Math.max(tags[0], 1) : tags.length } : {};
}
