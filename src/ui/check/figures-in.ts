import { readNumberList, type Figures } from '../../analysis/diagnosis/log';
import { InputError } from '../../graph/input-error';
import { MAX_ITERATIONS } from '../../graph/limits';
import { formatNumber } from '../../common/wording';
import type { CheckState } from '../../store/program';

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
