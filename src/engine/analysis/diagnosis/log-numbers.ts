const SPACED = String.raw`[1-9]\d{0,2}(?:[,_'’ \u00a0\u202f]\d{3})+`;
const DOTTED = String.raw`[1-9]\d{0,2}(?:\.\d{3})+`;
/** Not the start of a longer number, or of a rounded one such as 7.2M or 1e6. */
const END = String.raw`(?!\d|\.\d|e[+-]?\d|[kM]\b)`;

/** A number that is whole beyond doubt. */
export const PLAIN_NUMBER = String.raw`(${SPACED}|\d+)(?:\.0+)?${END}`;
/** Where only a counter can stand, 1.318 is whole too. */
export const COUNTER = String.raw`(${DOTTED}|${SPACED}|\d+)(?:\.0+)?${END}`;

const WHOLE_COUNTER = new RegExp(`^${COUNTER}$`);
/** Between a list's numbers, surest first: the later ones may also group thousands. */
const LIST_SEPARATORS = [/\s*(?:[\r\n;→]|->|,\s)\s*/, /,?\s+|;/, /[\s,;]+/];

export function toNumber(digits: string): number {
  return Number(digits.replace(/\D/g, ''));
}

/** Undefined unless every cell is a counter. */
export function countersOf(cells: string[]): number[] | undefined {
  const digits = cells.map((cell) => WHOLE_COUNTER.exec(cell)?.[1] ?? '');
  // "018" is the tail of a number that was split at its thousands.
  return digits.every((cell) => /^(0$|[1-9])/.test(cell)) ? digits.map(toNumber) : undefined;
}

/** Beside 0.000, the figure 4.000 is four and not four thousand. */
export function withoutZeroDecimals(text: string): string {
  return /(?<![\d.])0\.000(?!\d)/.test(text) ? text.replace(/(?<=\d)\.000(?![\d.])/g, '') : text;
}

/** Reads "4, 9, 4, 0", "[4,9,4,0]", "4 → 9" or "170,938 33,256". Undefined if the text holds anything else. */
export function readNumberList(text: string): number[] | undefined {
  const bare = withoutZeroDecimals(text)
    .replace(/[[\]()]/g, ' ')
    .trim()
    .replace(/[,.]$/, '');
  if (!/^\d/.test(bare)) return undefined;
  const splits = LIST_SEPARATORS.map((separator) => bare.split(separator).filter(Boolean));
  return splits
    .filter((cells, at) => cells.length > 1 || at === splits.length - 1)
    .map(countersOf)
    .find(Boolean);
}

const ANY_NUMBER = new RegExp(String.raw`(?<![\d.\p{L}_])${PLAIN_NUMBER}`, 'gu');
const MOST_NUMBERS_A_LINE = 8;

/** The numbers that stand in one place of a line that a log repeats. */
export interface Series {
  counts: number[];
  /** Where each stands, counted from 1. */
  lines: number[];
}

function countsUp(counts: number[]): boolean {
  return counts.every((count, at) => (at > 0 && count === counts[at - 1] + 1) || count <= 1);
}

/** Cuts a series after each 0, where a run ends and the next begins. */
export function runsOf({ counts, lines }: Series): Series[] {
  const starts = [...counts.keys()].filter((at) => at === 0 || (counts[at - 1] === 0 && counts[at] > 0));
  return starts.map((start, run) => ({
    counts: counts.slice(start, starts[run + 1]),
    lines: lines.slice(start, starts[run + 1]),
  }));
}

/** Whatever might be a counter under a name that is not known. Those that fall to 0, as a counter does, come first. */
export function repeatedNumbers(lines: string[]): Series[] {
  const byPlace = new Map<string, Series>();
  for (const [at, line] of lines.entries()) {
    const numbers = [...line.matchAll(ANY_NUMBER)];
    if (numbers.length > MOST_NUMBERS_A_LINE) continue;
    // "1 pair" and "2 pairs" are one wording.
    const wording = line.replace(/s\b|\P{L}/gu, '');
    numbers.forEach((match, place) => {
      const key = `${wording} ${place} ${numbers.length}`;
      const series = byPlace.get(key) ?? { counts: [], lines: [] };
      series.counts.push(toNumber(match[1]));
      series.lines.push(at + 1);
      byPlace.set(key, series);
    });
  }
  return [...byPlace.values()]
    .filter(({ counts }) => new Set(counts).size > 1 && !countsUp(counts))
    .sort((a, b) => Number(b.counts.at(-1) === 0) - Number(a.counts.at(-1) === 0));
}
