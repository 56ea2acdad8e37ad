/** What a student's job printed: its counter in each iteration, or only how many iterations it took. */
export interface Figures {
  counts?: number[];
  iterations?: number;
}

const NUMBER = String.raw`(\d{1,3}(?:[,_\u00a0\u202f]\d{3})+(?!\d)|\d+)(?:\.0+)?(?!\d|\.\d)`;
const GROUPED = /^\d{1,3}(?:[,_]\d{3})*$|^\d+$/;
const TIMESTAMP = /\d{2,4}[/-]\d{2}[/-]\d{2,4}|\d{1,2}:\d{2}:\d{2}(?:[.,]\d+)?/g;
const DURATION = /\d+(?:[.,]\d+)?\s*(?:ms|s|secs?|seconds?|secondes?|min|minutes?)\b/gi;
const ITERATION_TAG =
  /\b(?:it[eé]ration|iter|round|step|loop|pass)s?\s*(?:n[o°]\.?|number)?\s*[#:=]?\s*(\d+)(?:\s*(?:\/|of)\s*\d+)?/i;
const ITERATION_TOTAL = /(\d+)\s+(?:it[eé]rations?|rounds?)\b|\b(?:it[eé]rations|rounds)\s*[:=]?\s*(\d+)/i;
const FRAMEWORK_LINE = /\b(?:INFO|WARN|DEBUG)\s+(?:[a-z]+\.)*[A-Z][a-z]*[A-Z]\w*:|\[Stage \d+/;
const LONGEST_LINE = 1000;

/** What logs call the counter, surest first. The first name that a log uses is the only one read from it. */
const COUNTER_NAMES = [
  String.raw`new[\s_-]*pairs?|nouvelles?[\s_]+paires?`,
  String.raw`change[sd]?|update[sd]?`,
  String.raw`counter|compteur|accumulator`,
].map((name) => ({
  after: new RegExp(String.raw`(?:${name})[\p{L}\s_()'"-]{0,30}?[\s:=>|]*${NUMBER}`, 'giu'),
  before: new RegExp(String.raw`(?<![\d.])${NUMBER}\s+(?:\p{L}+\s+)?(?:${name})(?!\p{L}*\s*[:=])`, 'giu'),
}));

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

function namedCounts(lines: string[]): number[] {
  for (const { after, before } of COUNTER_NAMES) {
    const counts = lines.flatMap((line) => {
      const rest = line.replace(ITERATION_TAG, ' ');
      const leading = numbersIn(rest, before);
      return leading.length > 0 ? leading : numbersIn(rest, after);
    });
    if (counts.length > 0) return counts;
  }
  return [];
}

/** Finds a job's figures in its log, in a list of counters, or in a lone number of iterations. */
export function readLog(text: string): Figures {
  const list = readNumberList(text);
  if (list) return list.length === 1 && list[0] > 0 ? { iterations: list[0] } : { counts: list };

  const lines = text
    .split(/\r\n?|\n/)
    .filter((line) => line.length <= LONGEST_LINE)
    .filter((line) => !FRAMEWORK_LINE.test(line) || ITERATION_TAG.test(line) || /new[\s_-]*pair/i.test(line))
    .map((line) => line.replace(TIMESTAMP, ' ').replace(DURATION, ' '));
  for (const line of lines) {
    const listed = readNumberList(
      /(?:pair|count|change|update)[^[]*(\[[^\]]*,[^\]]*\])/i.exec(line)?.[1] ?? '',
    );
    if (listed) return { counts: listed };
  }
  const named = namedCounts(lines);
  if (named.length > 0) return { counts: named };

  const tagged = lines.filter((line) => ITERATION_TAG.test(line));
  const beside = tagged.map((line) =>
    numbersIn(line.replace(ITERATION_TAG, ' '), new RegExp(String.raw`(?<![\d.])${NUMBER}`, 'g')),
  );
  const single = beside.filter((numbers) => numbers.length === 1).flat();
  if (single.length > 0 && 2 * single.length >= tagged.length) return { counts: single };

  const total = lines.map((line) => ITERATION_TOTAL.exec(line)).findLast(Boolean);
  if (total) return { iterations: Number(total[1] ?? total[2]) };
  const tags = new Set(tagged.map((line) => ITERATION_TAG.exec(line)?.[1]));
  return tags.size > 0 ? { iterations: tags.size } : {};
}
