import { InputError } from '../graph/input-error';
import { counted, formatNumber, shorten } from '../common/wording';

const MOST_LINES = 100;

/** The user's own text, fit to stand in a message. */
export function cite(text: string): string {
  return `"${shorten(text, 40).replace(/\p{Cc}/gu, ' ')}"`;
}

/** @param problem The rest of a sentence that starts "Line 5". */
export function lineError(line: number, problem: string): InputError {
  return new InputError(`Line ${formatNumber(line)} ${problem}`, [line]);
}

/** Gathers faulty lines, so that one refusal can name them all. */
export class Faults {
  private readonly lines: number[] = [];
  private firstProblem = '';

  add(line: number, problem: string): void {
    if (this.lines.length === 0) this.firstProblem = problem;
    if (this.lines.at(-1) !== line) this.lines.push(line);
    if (this.lines.length === MOST_LINES) this.throwIfAny();
  }

  throwIfAny(): void {
    const { lines } = this;
    if (lines.length === 0) return;
    const others = counted(lines.length - 1, 'more line is', 'more lines are');
    const more =
      lines.length === 1 ? '' : ` ${lines.length === MOST_LINES ? 'At least ' : ''}${others} faulty.`;
    throw new InputError(lineError(lines[0], this.firstProblem).message + more, lines);
  }
}
