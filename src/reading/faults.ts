import { InputError, TooLargeError } from '../engine/graph/input-error';
import { MAX_EDGES, USE_SPARK } from '../engine/graph/limits';
import { counted, formatNumber, shorten } from '../engine/common/wording';

const MOST_LINES = 100;
/** A JavaScript Map holds 2²⁴ entries at most. */
const MAX_NODES = 16_000_000;
export const MAX_NESTING = 100;

/** The user's own text, fit to stand in a message. */
export function cite(text: string): string {
  return `"${shorten(text, 40).replace(/\p{Cc}/gu, ' ')}"`;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++)
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
  return line;
}

export function refuse(message: string, ...lines: number[]): never {
  throw new InputError(message, lines);
}

/** @param problem The rest of a sentence that starts "Line 5". */
export function refuseLine(line: number, problem: string): never {
  refuse(`Line ${formatNumber(line)} ${problem}`, line);
}

/** A refusal whose `lines` are only the first of `all` the faulty ones. */
export class BadLines extends InputError {
  constructor(
    readonly all: number[],
    problem: string,
  ) {
    const more = all.length > 1 && ` ${counted(all.length - 1, 'more line is', 'more lines are')} faulty.`;
    super(`Line ${formatNumber(all[0])} ${problem}${more || ''}`, all.slice(0, MOST_LINES));
  }
}

/** Refuses all the faulty lines at once. `walk` reports what reading each line gave, and text is a problem. */
export function gatherFaults(walk: (report: (line: number, outcome: unknown) => void) => void): void {
  const lines: number[] = [];
  let first = '';
  walk((line, outcome) => {
    if (typeof outcome !== 'string' || lines.at(-1) === line) return;
    if (lines.push(line) === 1) first = outcome;
  });
  if (lines.length > 0) throw new BadLines(lines, first);
}

function limitOf(most: number, things: string): (count: number, subject?: string) => void {
  return (count, subject = 'The file has') => {
    if (count <= most) return;
    throw new TooLargeError(
      `${subject} more than the limit of ${formatNumber(most)} ${things}. ${USE_SPARK}`,
    );
  };
}

export const checkEdgeCount = limitOf(MAX_EDGES, 'edges');
export const checkNodeCount = limitOf(MAX_NODES, 'nodes');

export function checkNesting(depth: number, format: string): void {
  if (depth > MAX_NESTING) refuse(`The ${format} is nested more than ${MAX_NESTING} levels deep.`);
}
