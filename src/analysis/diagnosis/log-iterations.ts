const ITERATION = String.raw`it[eé]ra(?:tion|ci[oó]n|zione)|iter|round`;
const NUMBER_AFTER = String.raw`s?['"]?\s*(?:n[o°]\.?|number)?\s*[#:=]?\s*(\d+)(?:\s*(?:\/|of)\s*\d+)?`;
const ORDINAL = /\b(\d+)(?:st|nd|rd|th|[eè]re|[eè]me)\s+(it[eé]ration|round)\b/gi;
const SO_FAR = /\bafter\s+\d+\s+(?:iterations?|rounds?)\b/i;
const TOTAL =
  /(\d+)\s+(?:it[eé]rations?|rounds?)\b(?!\s*[:=]\s*\d)|\b(?:it[eé]rations|rounds)\s*[:=]?\s*(\d+)/i;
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

/** Where each run starts among the lines: a notebook's cell is often run twice. */
export function runStarts(lines: string[]): number[] {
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
  return starts;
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

/** How many iterations a log says it took, or else numbers. */
export function iterationCount(lines: string[]): number | undefined {
  const total = lines.map((line) => TOTAL.exec(line)).findLast(Boolean);
  if (total) return Number(total[1] ?? total[2]);
  const tags = [...new Set(lines.flatMap((line) => ITERATION_TAG.exec(line)?.[1] ?? []).map(Number))];
  // One number alone is the last iteration's, as in "Converged at iteration 4".
  return tags.length === 1 ? Math.max(tags[0], 1) : tags.length || undefined;
}
