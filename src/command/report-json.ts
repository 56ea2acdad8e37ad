import type { Report } from '../engine/analysis/report';
import { namedPairs, type Pairs } from '../engine/common/pairs';
import { sortPairs } from '../engine/sorting/sorting';

const CELLS_PER_PIECE = 2 ** 16;

function* pairsJson(pairs: Pairs, ids: string[]): Generator<string> {
  const sorted = sortPairs(pairs, ids.length, 'keep');
  for (let from = 0; from < sorted.length; from += CELLS_PER_PIECE) {
    const named = namedPairs(sorted.subarray(from, from + CELLS_PER_PIECE), ids);
    yield (from > 0 ? ',' : '') + JSON.stringify(named).slice(1, -1);
  }
}

function withoutClosingBrace(value: object): string {
  return JSON.stringify(value).slice(0, -1);
}

/** The report with each job's pairs, in pieces: whole, it can be longer than a string may be. */
export function* reportWithPairs(
  { iterations, ...rest }: Report,
  outputs: Pairs[][],
  ids: string[],
): Generator<string> {
  yield `${withoutClosingBrace(rest)},"iterations":[`;
  for (const [i, { jobs }] of iterations.entries()) {
    yield `${i > 0 ? ',' : ''}{"jobs":[`;
    for (const [place, job] of jobs.entries()) {
      yield `${place > 0 ? ',' : ''}${withoutClosingBrace(job)},"pairs":[`;
      yield* pairsJson(outputs[i][place], ids);
      yield ']}';
    }
    yield ']}';
  }
  yield ']}\n';
}
