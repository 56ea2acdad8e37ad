const ITERATION = String.raw`it[eé]ra(?:tion|ci[oó]n|zione)|iter|round`;
const NUMBER_AFTER = String.raw`s?['"]?\s*(?:n[o°]\.?|number)?\s*[#:=]?\s*(\d+)(?:\s*(?:\/|of)\s*\d+)?`;
const ORDINAL = /\b(\d+)(?:st|nd|rd|th|[eè]re|[eè]me)\s+(it[eé]ration|round)\b/gi;
const SO_FAR = /\bafter\s+\d+\s+(?:iterations?|rounds?)\b/i;
const ROUNDS = String.raw`it[eé]ra(?:tion|cion|zion)(?:s|es|i|en|\(s\))?|iters?|rounds?|loops?|passes|supersteps?`;
/** "4 iterations", or "iterations" and then a few words before the number: "the number of iterations is: 4". */
const TOTAL = new RegExp(
  String.raw`(?<![\d.])(\d+)\s+(?:CCF\s+)?(?:${ROUNDS})(?!\p{L}|\s*[:=#]?\s*\d)|` +
    String.raw`(?:(?:number of|nombre d.|\b(?:nb|num|n|total))[\s_]*(?:${ROUNDS})|(?<!\p{L})(?:it[eé]rations|iteraciones|iterazioni|iterationen|iters|rounds|iteration[\s_]count))` +
    String.raw`(?:(?:[\s_]+\p{L}+){0,4}['"]?\s*[:=]+|(?:\s+(?:is|was|est))?)\s*(\d+)(?!\.?\d)`,
  'iu',
);
const LIMIT = /\b(?:max|maximum|limit)[\p{L}\s_.]{0,25}[:=]?\s*\d+|\b(?:at most|up to)\s+\d+/giu;
/** Steps and passes may be parts of an iteration, and start again in each. */
const OUTER_TAG = new RegExp(String.raw`\b(?:${ITERATION})(?!s)${NUMBER_AFTER}`, 'i');

export const ITERATION_TAG = new RegExp(String.raw`\b(?:${ITERATION}|step|loop|pass)${NUMBER_AFTER}`, 'i');

/** Writes "1st iteration" as "iteration 1". */
export function withPlainTags(line: string): string {
  return line.replace(ORDINAL, '$2 $1');
}

export function withoutTag(line: string): string {
  return line.replace(SO_FAR, ' ').replace(ITERATION_TAG, ' ');
}

/** Where each run lies among the lines: a notebook's cell is often run twice. */
export function runSpans(lines: string[]): { start: number; end?: number }[] {
  const starts = [0];
  let first: number | undefined;
  let previous = 0;
  lines.forEach((line, at) => {
    const tag = Number(OUTER_TAG.exec(line)?.[1]);
    if (Number.isNaN(tag)) return;
    first ??= tag;
    if (tag === first && tag < previous) starts.push(at);
    previous = tag;
  });
  return starts.map((start, at) => ({ start, end: starts[at + 1] }));
}

/** The first place where the iterations' numbers leap. */
export function firstGap(lines: string[]): { line: number; from: number; to: number } | undefined {
  let from = NaN;
  for (const [at, line] of lines.entries()) {
    const to = Number(OUTER_TAG.exec(line)?.[1]);
    if (to > from + 1) return { line: at + 1, from, to };
    if (!Number.isNaN(to)) from = to;
  }
  return undefined;
}

/** Each line that says how many iterations a run took. A limit that was set is not one. */
export function iterationTotals(lines: string[]): { iterations: number; line: number }[] {
  return lines.flatMap((line, at) => {
    const total = TOTAL.exec(line.replace(LIMIT, ' '));
    return total ? { iterations: Number(total[1] ?? total[2]), line: at + 1 } : [];
  });
}

/** How many iterations the lines number. */
export function iterationsNumbered(lines: string[]): number | undefined {
  const numbered = lines.flatMap((line) => ITERATION_TAG.exec(line.replace(LIMIT, ' '))?.[1] ?? []);
  const tags = [...new Set(numbered.map(Number))];
  // One number alone is the last iteration's, as in "Converged at iteration 4".
  return tags.length === 1 ? Math.max(tags[0], 1) : tags.length || undefined;
}
