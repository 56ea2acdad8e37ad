import { create } from 'zustand';
import type { FiguresVerdict } from '../../analysis/diagnosis/figures';
import { readLog, readNumberList, type Figures } from '../../analysis/diagnosis/log';
import { InputError } from '../../graph/input-error';
import { MAX_ITERATIONS } from '../../graph/limits';
import { formatNumber } from '../../common/wording';
import type { OutputCheck } from '../../worker/check';

export interface CheckResult {
  figures?: FiguresVerdict;
  output?: OutputCheck;
}

/** Outlives the view, so that following an answer to its step and coming back loses nothing. */
interface CheckState {
  log: string;
  /** What was guessed in reading the log. */
  notes?: string[];
  counts: string;
  iterations: string;
  outputs: File[];
  /** With the graph that it is true of. */
  result?: CheckResult & { graph: unknown };
}

export const useCheck = create<CheckState>(() => ({ log: '', counts: '', iterations: '', outputs: [] }));

export function changeCheck(change: Partial<CheckState>): void {
  useCheck.setState({ ...change, result: undefined });
}

export function setLog(log: string): void {
  const { counts, iterations, notes } = readLog(log);
  changeCheck({ log, notes, counts: counts?.join(', ') ?? '', iterations: String(iterations ?? '') });
}

export function figuresIn({ counts, iterations }: CheckState): Figures | undefined {
  if (counts.trim()) {
    const list = readNumberList(counts);
    if (!list) throw new InputError('The counters must be whole numbers, such as 4, 9, 4, 0.');
    return { counts: list };
  }
  if (!iterations.trim()) return undefined;
  if (/^\d+$/.test(iterations.trim()) && Number(iterations) <= MAX_ITERATIONS)
    return { iterations: Number(iterations) };
  throw new InputError(`The iterations must be a whole number up to ${formatNumber(MAX_ITERATIONS)}.`);
}
